//! A search recorded step by step, for the lab to replay.

use super::found::Found;
use crate::{
    grid::Cell,
    search::{
        algorithm_table::Algorithm,
        algorithms::observer::Observer,
        graph::node::{Node, NodeLabel},
    },
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Recording<P = Cell> {
    pub found: Found<P>,
    pub steps: Vec<RecordedStep<P>>,
}

/// One expansion.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RecordedStep<P = Cell> {
    pub expanded: Visit<P>,
    /// The nodes that this step opened, or found a better path to.
    pub opened: Vec<Visit<P>>,
    /// The nodes that this step of SMA* dropped to make room.
    pub forgotten: Vec<P>,
    /// Whether IDA* or SMA* begins a new round here, which voids the earlier steps.
    pub restarts: bool,
}

/// What the search knew of one place at one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Visit<P = Cell> {
    pub cell: P,
    pub parent: Option<P>,
    pub g: f64,
    /// The heuristic times the weight, or 0 if the search uses none.
    pub h: f64,
    /// The key in the open list, which gives out the lowest first.
    pub order: f64,
    pub is_backward: bool,
}

pub(crate) struct Recorder<P, F> {
    steps: Vec<RecordedStep<P>>,
    expanded: usize,
    most_steps: usize,
    restarts: bool,
    place: F,
}

impl<P, F: Fn(Node) -> P> Recorder<P, F> {
    pub fn new(place: F, most_steps: usize) -> Self {
        Self { steps: Vec::new(), expanded: 0, most_steps, restarts: false, place }
    }

    pub fn finish(self, found: Found<P>) -> Recording<P> {
        Recording { found, steps: self.steps }
    }

    fn visit(&self, NodeLabel { node, parent, g, h, order, is_backward }: NodeLabel) -> Visit<P> {
        let parent = (parent != node).then(|| (self.place)(parent));
        Visit { cell: (self.place)(node), parent, g, h, order, is_backward }
    }
}

impl<P, F: Fn(Node) -> P> Observer for &mut Recorder<P, F> {
    fn expanded(&self) -> usize {
        self.expanded
    }

    fn expand(&mut self, state: impl FnOnce() -> NodeLabel) {
        self.expanded += 1;
        if self.expanded <= self.most_steps {
            let restarts = std::mem::take(&mut self.restarts);
            self.steps.push(RecordedStep {
                expanded: self.visit(state()),
                opened: Vec::new(),
                forgotten: Vec::new(),
                restarts,
            });
        }
    }

    fn open(&mut self, state: impl FnOnce() -> NodeLabel) {
        if self.expanded <= self.most_steps {
            let visit = self.visit(state());
            self.steps[self.expanded - 1].opened.push(visit);
        }
    }

    fn forget(&mut self, node: Node) {
        if self.expanded <= self.most_steps {
            self.steps[self.expanded - 1].forgotten.push((self.place)(node));
        }
    }

    fn restart(&mut self) {
        self.restarts = true;
    }
}

impl<P> RecordedStep<P> {
    /// A step that neither forgets nor restarts.
    #[cfg(feature = "game")]
    pub fn new(expanded: Visit<P>, opened: Vec<Visit<P>>) -> Self {
        Self { expanded, opened, forgotten: Vec::new(), restarts: false }
    }

    /// Why `algorithm` took this step's node, given its F, G and H as they are to be shown.
    pub fn reason(&self, algorithm: Algorithm, [f, g, h]: &[String; 3]) -> String {
        let lab = &algorithm.facts().lab;
        let reason = (lab.backward_reason.filter(|_| self.expanded.is_backward))
            .or(lab.restart_reason.filter(|_| self.restarts))
            .unwrap_or(lab.reason);
        reason.replace("{f}", f).replace("{g}", g).replace("{h}", h)
    }
}

#[cfg(feature = "game")]
impl<P> Recording<P> {
    /// Converts every place in the recording with `name`.
    pub async fn map<Q>(
        self,
        name: impl Fn(P) -> Q + Copy,
        budget: &crate::work::Budget,
    ) -> Recording<Q> {
        let visit = |Visit { cell, parent, g, h, order, is_backward }| Visit {
            cell: name(cell),
            parent: parent.map(name),
            g,
            h,
            order,
            is_backward,
        };
        let mut steps = Vec::with_capacity(self.steps.len());
        for step in self.steps {
            steps.push(RecordedStep {
                expanded: visit(step.expanded),
                opened: step.opened.into_iter().map(visit).collect(),
                forgotten: step.forgotten.into_iter().map(name).collect(),
                restarts: step.restarts,
            });
            budget.spend(1).await;
        }
        let Found { path, cost, expanded, reaches_goal } = self.found;
        Recording {
            found: Found {
                path: path.into_iter().map(name).collect(),
                cost,
                expanded,
                reaches_goal,
            },
            steps,
        }
    }
}
