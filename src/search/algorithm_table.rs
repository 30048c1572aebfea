//! The list of algorithms, and the one table of what is true of each.
//!
//! The searchers, the terminal and the lab all read this table. To add an algorithm, write its
//! file in `algorithms`, give it a variant and a row here, and start it in `algorithms/mod.rs`.

use clap::{ValueEnum, builder::PossibleValue};
use strum::{EnumCount, VariantArray};

use crate::grid::Tiling;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumCount, VariantArray)]
pub(crate) enum Algorithm {
    #[default]
    AStar,
    Dijkstra,
    BreadthFirst,
    DepthFirst,
    Greedy,
    Bidirectional,
    Ida,
    Jps,
    Theta,
    Hierarchical,
    Sma,
}

/// One row of the table.
#[expect(clippy::struct_excessive_bools, reason = "each is an independent column")]
pub(crate) struct Facts {
    /// The name in flags and JSON.
    pub name: &'static str,
    /// The name in headings and menus.
    pub title: &'static str,
    /// The name within a sentence.
    pub phrase: &'static str,
    pub promise: Promise,
    pub needs: Needs,
    pub edges: Edges,
    pub uses_heuristic: bool,
    /// Whether a turn penalty changes the path that it finds, and not only that path's cost.
    pub weighs_turns: bool,
    /// Whether it also searches from the goals toward the start.
    pub searches_backward: bool,
    /// Whether it holds no more nodes than `Options::memory`.
    pub limits_memory: bool,
    /// A quicker implementation for one goal on plain squares.
    pub integer_form: Option<IntegerForm>,
    #[cfg_attr(
        not(any(feature = "game", test)),
        expect(dead_code, reason = "only the window has a lab")
    )]
    pub lab: LabFacts,
}

/// What an algorithm promises of its path. A promise of the cheapest holds only while the
/// heuristic, times its weight, never overestimates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Promise {
    Cheapest,
    /// The cheapest of the paths that have no more nodes than its memory.
    CheapestThatFits,
    FewestSteps,
    SomePath,
}

/// What an algorithm needs of the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Needs {
    /// A grid or a network.
    AnyGraph,
    /// A grid of any tiling, and no turn penalty.
    Grid,
    /// Squares with no terrain, portals or thin walls, and no turn penalty.
    PlainSquares,
}

/// What joins one node of an algorithm's path to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edges {
    /// The map's own steps and portals.
    Steps,
    /// Jumps between jump points.
    Jumps,
    /// Straight lines at any angle. The path lists only its corners, and may graze a wall's.
    AnyAngle,
    /// Stored paths between the entrances of clusters.
    Entrances,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IntegerForm {
    AStar,
    Jps,
}

/// How the lab presents an algorithm.
///
/// A reason says why a node was expanded, and completes the sentence "It took (2, 3), …". In it,
/// `{f}`, `{g}` and `{h}` stand for the node's costs.
#[cfg_attr(
    not(any(feature = "game", test)),
    expect(dead_code, reason = "only the window has a lab")
)]
pub(crate) struct LabFacts {
    pub reason: &'static str,
    /// The reason for a step of the search from the goals, if it differs.
    pub backward_reason: Option<&'static str>,
    /// The reason for the first step of a new round, if it differs.
    pub restart_reason: Option<&'static str>,
    /// Whether the lab has a field for the weight on the heuristic.
    pub offers_weight: bool,
}

impl LabFacts {
    const fn because(reason: &'static str) -> Self {
        Self { reason, backward_reason: None, restart_reason: None, offers_weight: false }
    }
}

const LOWEST_F: LabFacts = LabFacts::because("whose F was lowest: G {g} + H {h} = {f}");

/// The row that the others state their differences from.
const BEST_FIRST: Facts = Facts {
    name: "",
    title: "",
    phrase: "",
    promise: Promise::SomePath,
    needs: Needs::AnyGraph,
    edges: Edges::Steps,
    uses_heuristic: true,
    weighs_turns: true,
    searches_backward: false,
    limits_memory: false,
    integer_form: None,
    lab: LOWEST_F,
};

impl Algorithm {
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    #[inline]
    #[expect(clippy::too_many_lines, reason = "it is one table")]
    pub const fn facts(self) -> &'static Facts {
        match self {
            Self::AStar => &Facts {
                name: "astar",
                title: "A*",
                phrase: "A*",
                promise: Promise::Cheapest,
                integer_form: Some(IntegerForm::AStar),
                lab: LabFacts { offers_weight: true, ..LOWEST_F },
                ..BEST_FIRST
            },
            Self::Dijkstra => {
                &const {
                    Facts {
                        name: "dijkstra",
                        title: "Dijkstra",
                        phrase: "Dijkstra's search",
                        promise: Promise::Cheapest,
                        uses_heuristic: false,
                        integer_form: Some(IntegerForm::AStar),
                        lab: LabFacts::because("the cheapest to reach, at G {g}"),
                        ..BEST_FIRST
                    }
                }
            }
            Self::BreadthFirst => {
                &const {
                    Facts {
                        name: "breadth-first",
                        title: "Breadth-first",
                        phrase: "breadth-first search",
                        promise: Promise::FewestSteps,
                        uses_heuristic: false,
                        weighs_turns: false,
                        lab: LabFacts::because("which had waited longest"),
                        ..BEST_FIRST
                    }
                }
            }
            Self::DepthFirst => {
                &const {
                    Facts {
                        name: "depth-first",
                        title: "Depth-first",
                        phrase: "depth-first search",
                        promise: Promise::SomePath,
                        uses_heuristic: false,
                        weighs_turns: false,
                        lab: LabFacts::because("the last one found"),
                        ..BEST_FIRST
                    }
                }
            }
            Self::Greedy => {
                &const {
                    Facts {
                        name: "greedy",
                        title: "Greedy best-first",
                        phrase: "greedy best-first search",
                        promise: Promise::SomePath,
                        weighs_turns: false,
                        lab: LabFacts::because("which looked nearest, at H {h}"),
                        ..BEST_FIRST
                    }
                }
            }
            Self::Bidirectional => {
                &const {
                    Facts {
                        name: "bidirectional",
                        title: "Bidirectional",
                        phrase: "bidirectional search",
                        promise: Promise::Cheapest,
                        searches_backward: true,
                        lab: LabFacts {
                            backward_reason: Some("searching back from the goal"),
                            ..LabFacts::because("searching from the start")
                        },
                        ..BEST_FIRST
                    }
                }
            }
            Self::Ida => {
                &const {
                    Facts {
                        name: "ida",
                        title: "IDA*",
                        phrase: "IDA*",
                        promise: Promise::Cheapest,
                        lab: LabFacts {
                            restart_reason: Some("beginning again with a higher limit on F"),
                            ..LabFacts::because("whose F of {f} is within this round's limit")
                        },
                        ..BEST_FIRST
                    }
                }
            }
            Self::Jps => &Facts {
                name: "jps",
                title: "Jump point",
                phrase: "jump point search",
                promise: Promise::Cheapest,
                needs: Needs::PlainSquares,
                edges: Edges::Jumps,
                integer_form: Some(IntegerForm::Jps),
                ..BEST_FIRST
            },
            Self::Theta => &Facts {
                name: "theta",
                title: "Theta*",
                phrase: "Theta*",
                promise: Promise::SomePath,
                needs: Needs::Grid,
                edges: Edges::AnyAngle,
                ..BEST_FIRST
            },
            Self::Hierarchical => &Facts {
                name: "hierarchical",
                title: "Hierarchical",
                phrase: "hierarchical search",
                promise: Promise::SomePath,
                needs: Needs::Grid,
                edges: Edges::Entrances,
                ..BEST_FIRST
            },
            Self::Sma => &Facts {
                name: "sma",
                title: "SMA*",
                phrase: "SMA*",
                promise: Promise::CheapestThatFits,
                limits_memory: true,
                ..BEST_FIRST
            },
        }
    }

    pub fn name(self) -> &'static str {
        self.facts().name
    }

    pub fn title(self) -> &'static str {
        self.facts().title
    }

    pub fn works_on(self, tiling: Tiling) -> bool {
        self.facts().needs != Needs::PlainSquares || tiling == Tiling::Square
    }

    /// Whether it works only on cells, and so not on a network.
    pub fn needs_grid(self) -> bool {
        self.facts().needs != Needs::AnyGraph
    }

    /// Only an algorithm that goes step by step can stay out of single cells.
    pub fn can_skip_dead_ends(self) -> bool {
        self.facts().edges == Edges::Steps
    }

    pub fn uses_heuristic(self) -> bool {
        self.facts().uses_heuristic
    }

    pub fn limits_memory(self) -> bool {
        self.facts().limits_memory
    }

    pub fn is_any_angle(self) -> bool {
        self.facts().edges == Edges::AnyAngle
    }
}

#[cfg(any(feature = "game", test))]
impl Algorithm {
    pub fn uses_clusters(self) -> bool {
        self.facts().edges == Edges::Entrances
    }

    pub fn offers_weight(self) -> bool {
        self.facts().lab.offers_weight
    }

    /// What the nodes that an expansion opens are called.
    pub fn successor_noun(self) -> &'static str {
        match self.facts().edges {
            Edges::Steps | Edges::AnyAngle => "neighbour",
            Edges::Jumps => "jump point",
            Edges::Entrances => "entrance",
        }
    }
}

impl ValueEnum for Algorithm {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(self.name().into())
    }
}
