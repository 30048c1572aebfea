//! The choices that make up a search, and what they promise.

use clap::ValueEnum;

use crate::grid::Tiling;

/// The largest weight or turn penalty. It keeps every sum finite.
const LARGEST_FACTOR: f64 = 1e9;
const USUAL_MEMORY: usize = 1_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Algorithm {
    #[default]
    #[value(name = "astar")]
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

impl Algorithm {
    pub const ALL: [Self; 11] = [
        Self::AStar,
        Self::Dijkstra,
        Self::BreadthFirst,
        Self::DepthFirst,
        Self::Greedy,
        Self::Bidirectional,
        Self::Ida,
        Self::Jps,
        Self::Theta,
        Self::Hierarchical,
        Self::Sma,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::AStar => "astar",
            Self::Dijkstra => "dijkstra",
            Self::BreadthFirst => "breadth-first",
            Self::DepthFirst => "depth-first",
            Self::Greedy => "greedy",
            Self::Bidirectional => "bidirectional",
            Self::Ida => "ida",
            Self::Jps => "jps",
            Self::Theta => "theta",
            Self::Hierarchical => "hierarchical",
            Self::Sma => "sma",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::AStar => "A*",
            Self::Dijkstra => "Dijkstra",
            Self::BreadthFirst => "Breadth-first",
            Self::DepthFirst => "Depth-first",
            Self::Greedy => "Greedy best-first",
            Self::Bidirectional => "Bidirectional",
            Self::Ida => "IDA*",
            Self::Jps => "Jump point",
            Self::Theta => "Theta*",
            Self::Hierarchical => "Hierarchical",
            Self::Sma => "SMA*",
        }
    }

    pub fn works_on(self, tiling: Tiling) -> bool {
        self != Self::Jps || tiling == Tiling::Square
    }

    /// Whether it works only on cells, and so not on a network. These skip no dead ends.
    pub fn needs_grid(self) -> bool {
        matches!(self, Self::Jps | Self::Theta | Self::Hierarchical)
    }

    /// The others step over cells, and so take no notice of single ones.
    pub fn can_skip_dead_ends(self) -> bool {
        !self.needs_grid()
    }

    pub fn uses_heuristic(self) -> bool {
        !matches!(self, Self::Dijkstra | Self::BreadthFirst | Self::DepthFirst)
    }

    /// Whether it finds the cheapest path only so long as its heuristic never overestimates.
    fn trusts_heuristic(self) -> bool {
        matches!(self, Self::AStar | Self::Bidirectional | Self::Ida | Self::Jps | Self::Sma)
    }
}

/// When a diagonal step is allowed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Diagonals {
    #[default]
    Never,
    NoCorners,
    OneCorner,
    Always,
}

impl Diagonals {
    pub const ALL: [Self; 4] = [Self::Never, Self::NoCorners, Self::OneCorner, Self::Always];

    pub fn name(self) -> &'static str {
        match self {
            Self::Never => "never",
            Self::NoCorners => "no-corners",
            Self::OneCorner => "one-corner",
            Self::Always => "always",
        }
    }

    pub fn works_on(self, tiling: Tiling) -> bool {
        self == Self::Never || tiling == Tiling::Square
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Heuristic {
    Manhattan,
    Octile,
    Euclidean,
    Chebyshev,
    Zero,
}

impl Heuristic {
    pub const ALL: [Self; 5] =
        [Self::Manhattan, Self::Octile, Self::Euclidean, Self::Chebyshev, Self::Zero];

    pub fn name(self) -> &'static str {
        match self {
            Self::Manhattan => "manhattan",
            Self::Octile => "octile",
            Self::Euclidean => "euclidean",
            Self::Chebyshev => "chebyshev",
            Self::Zero => "zero",
        }
    }

    /// On any tiling, Manhattan distance is the number of steps over open ground.
    pub fn works_on(self, tiling: Tiling) -> bool {
        !matches!(self, Self::Octile | Self::Chebyshev) || tiling == Tiling::Square
    }

    fn is_admissible(self, diagonals: Diagonals) -> bool {
        self != Self::Manhattan || diagonals == Diagonals::Never
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Options {
    pub algorithm: Algorithm,
    /// `None` for the tightest admissible one.
    pub heuristic: Option<Heuristic>,
    /// The factor on the heuristic.
    pub weight: f64,
    /// The cost of turning by 90 degrees.
    pub turn_penalty: f64,
    /// With no goal in reach, go to the cell nearest to one.
    pub closest: bool,
    /// The most nodes that SMA* may hold.
    pub memory: usize,
    /// Stay out of the dead ends that hold neither the start nor a goal.
    pub skip_dead_ends: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::AStar,
            heuristic: None,
            weight: 1.0,
            turn_penalty: 0.0,
            closest: false,
            memory: USUAL_MEMORY,
            skip_dead_ends: false,
        }
    }
}

impl Options {
    pub fn promises_cheapest(&self, diagonals: Diagonals) -> bool {
        match self.algorithm {
            Algorithm::Dijkstra => true,
            // The cheapest path may not fit.
            Algorithm::Sma => false,
            other => other.trusts_heuristic() && self.warning(diagonals).is_none(),
        }
    }

    /// Says so if the heuristic or the weight forfeits the cheapest path.
    pub fn warning(&self, diagonals: Diagonals) -> Option<String> {
        let heuristic = self.heuristic_under(diagonals);
        if !self.algorithm.trusts_heuristic() || heuristic == Heuristic::Zero {
            None
        } else if !heuristic.is_admissible(diagonals) {
            let name = heuristic.name();
            Some(format!(
                "the {name} heuristic overestimates diagonal steps, so the path may not be the cheapest"
            ))
        } else {
            let weight = self.weight;
            (weight > 1.0).then(|| {
                format!(
                    "with a weight of {weight} the path may cost up to {weight} times the cheapest"
                )
            })
        }
    }

    /// The heuristic that the search really uses.
    pub(super) fn heuristic_under(&self, diagonals: Diagonals) -> Heuristic {
        match (self.algorithm, self.heuristic, diagonals) {
            (algorithm, ..) if !algorithm.uses_heuristic() => Heuristic::Zero,
            (_, Some(chosen), _) => chosen,
            (Algorithm::Theta, ..) => Heuristic::Euclidean,
            (.., Diagonals::Never) => Heuristic::Manhattan,
            _ => Heuristic::Octile,
        }
    }

    /// Fails for a choice that means nothing on this tiling.
    pub fn check_tiling(&self, tiling: Tiling, diagonals: Diagonals) -> Result<(), String> {
        let heuristic = self.heuristic_under(diagonals);
        if !self.algorithm.works_on(tiling) {
            Err("jump point search works only on squares; A* works on every tiling".into())
        } else if !diagonals.works_on(tiling) {
            let name = diagonals.name();
            Err(format!("only squares have diagonal steps, so diagonals must be never, not {name}"))
        } else if !heuristic.works_on(tiling) {
            let name = heuristic.name();
            Err(format!(
                "the {name} heuristic works only on squares; manhattan and euclidean work on every tiling"
            ))
        } else {
            Ok(())
        }
    }

    pub(super) fn check(&self) -> Result<(), String> {
        for (name, value) in [("weight", self.weight), ("turn penalty", self.turn_penalty)] {
            if !(0.0..=LARGEST_FACTOR).contains(&value) {
                return Err(format!("the {name} must be from 0 to {LARGEST_FACTOR}, not {value}"));
            }
        }
        if self.memory == 0 {
            return Err("the memory must hold at least 1 node".into());
        }
        Ok(())
    }
}
