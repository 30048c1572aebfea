//! Which searches are being compared, and under what rules.

use crate::{
    navigation::{Design, Representation, Smoothing},
    search::{Algorithm, Diagonals, Options},
};

pub(super) const MOST_PANES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Entrant {
    Search(Options),
    /// Looks the way up, in tables made beforehand.
    Table,
    PathDiscovery,
}

impl Entrant {
    pub fn of(algorithm: Algorithm) -> Self {
        // Little enough memory that SMA* can be seen to forget.
        Self::Search(Options { algorithm, memory: 400, ..Options::default() })
    }

    /// With its options at their defaults.
    pub fn kind(self) -> Self {
        if let Self::Search(options) = self { Self::of(options.algorithm) } else { self }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Search(options) => options.algorithm.title(),
            Self::Table => "Next-hop table",
            Self::PathDiscovery => "Path Discovery",
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::Search(options)
                if options.algorithm == Algorithm::AStar && options.weight > 1.0 =>
            {
                format!("A* × {}", options.weight)
            }
            _ => self.name().to_owned(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Bench {
    /// From one to [`MOST_PANES`].
    pub entrants: Vec<Entrant>,
    pub design: Design,
    pub smoothing: Smoothing,
    pub skip_dead_ends: bool,
    pub turn_penalty: f64,
    pub closest: bool,
    /// Shows costs as 10 for a straight step and 14 for a diagonal.
    pub in_tens: bool,
}

impl Bench {
    pub fn new(entrants: &[Entrant]) -> Self {
        Self {
            entrants: entrants.to_vec(),
            design: Design::default(),
            smoothing: Smoothing::None,
            skip_dead_ends: false,
            turn_penalty: 0.0,
            closest: false,
            in_tens: false,
        }
    }

    pub fn on(self, representation: Representation) -> Self {
        Self { design: Design { representation, ..self.design }, ..self }
    }

    pub fn with_diagonals(self) -> Self {
        Self { design: Design { diagonals: Diagonals::NoCorners, ..self.design }, ..self }
    }

    /// Otherwise the searches run on a graph that is built first.
    pub fn searches_cells(&self) -> bool {
        self.design.is_plain_grid()
    }

    /// A search's own options, with the rules that hold for all.
    pub fn rules_for(&self, options: Options) -> Options {
        Options {
            turn_penalty: if self.searches_cells() { self.turn_penalty } else { 0.0 },
            closest: self.closest,
            skip_dead_ends: self.skip_dead_ends,
            ..options
        }
    }
}
