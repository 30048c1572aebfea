//! Which searches are being compared, and under what rules.

use crate::{
    navigation::{MapSpec, Representation, Smoothing},
    search::{Algorithm, Diagonals, Options},
};

pub(super) const MOST_PANES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Method {
    Search(Options),
    /// Looks the path up in precomputed next-hop tables.
    Table,
    PathDiscovery,
}

impl Method {
    pub fn of(algorithm: Algorithm) -> Self {
        // The memory limit is low, so that the user can see SMA* forget nodes.
        Self::Search(Options { algorithm, memory: 400, ..Options::default() })
    }

    pub fn algorithm(self) -> Option<Algorithm> {
        if let Self::Search(options) = self { Some(options.algorithm) } else { None }
    }

    /// The same method, with its options at their defaults.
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
            Self::Search(options) if options.algorithm.offers_weight() && options.weight > 1.0 => {
                format!("{} × {}", self.name(), options.weight)
            }
            _ => self.name().to_owned(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct LabSetup {
    /// The method of each pane. There are from one to [`MOST_PANES`].
    pub methods: Vec<Method>,
    pub spec: MapSpec,
    pub smoothing: Smoothing,
    pub skip_dead_ends: bool,
    pub turn_penalty: f64,
    pub closest: bool,
    /// Shows costs as 10 for a straight step and 14 for a diagonal.
    pub in_tens: bool,
}

impl LabSetup {
    pub fn new(methods: &[Method]) -> Self {
        Self {
            methods: methods.to_vec(),
            spec: MapSpec::default(),
            smoothing: Smoothing::None,
            skip_dead_ends: false,
            turn_penalty: 0.0,
            closest: false,
            in_tens: false,
        }
    }

    pub fn on(self, representation: Representation) -> Self {
        Self { spec: MapSpec { representation, ..self.spec }, ..self }
    }

    pub fn with_diagonals(self) -> Self {
        Self { spec: MapSpec { diagonals: Diagonals::NoCorners, ..self.spec }, ..self }
    }

    /// Whether the searches run on the grid itself, and not on a graph that is built first.
    pub fn searches_cells(&self) -> bool {
        self.spec.is_plain_grid()
    }

    /// One search's `options`, combined with the rules that all panes share.
    pub fn rules_for(&self, options: Options) -> Options {
        Options {
            turn_penalty: if self.searches_cells() { self.turn_penalty } else { 0.0 },
            closest: self.closest,
            skip_dead_ends: self.skip_dead_ends,
            ..options
        }
    }
}
