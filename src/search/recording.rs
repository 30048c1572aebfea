//! What a search found, and the search written down step by step, to be replayed.

use super::graph::{Node, Observer, Sighting};
use crate::grid::Cell;

/// `P` is a place: a cell of a grid, or a node of a network.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Found<P = Cell> {
    /// Every place, both ends included, or the corners for Theta*. Empty if there is no path.
    pub path: Vec<P>,
    pub cost: Option<f64>,
    pub expanded: usize,
    /// False with no path, and for a path to the closest place.
    pub reaches_goal: bool,
}

impl<P> Default for Found<P> {
    fn default() -> Self {
        Self { path: Vec::new(), cost: None, expanded: 0, reaches_goal: false }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Recording<P = Cell> {
    pub found: Found<P>,
    pub steps: Vec<Step<P>>,
}

/// One node taken from the open list.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step<P = Cell> {
    pub expanded: Visit<P>,
    /// Added or improved by this step.
    pub opened: Vec<Visit<P>>,
    /// Dropped by this step of SMA*, to make room.
    pub forgotten: Vec<P>,
    /// IDA* or SMA* begins a new round, and earlier steps are forgotten.
    pub restarts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Visit<P = Cell> {
    pub cell: P,
    pub parent: Option<P>,
    pub g: f64,
    /// With the weight. 0 where none is used.
    pub h: f64,
    /// The open list takes the lowest first.
    pub order: f64,
    pub is_backward: bool,
}

pub(super) struct Recorder<P, F> {
    steps: Vec<Step<P>>,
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
        Recording { found: Found { expanded: self.expanded, ..found }, steps: self.steps }
    }

    fn visit(&self, Sighting { node, parent, g, h, order, is_backward }: Sighting) -> Visit<P> {
        let parent = (parent != node).then(|| (self.place)(parent));
        Visit { cell: (self.place)(node), parent, g, h, order, is_backward }
    }
}

impl<P, F: Fn(Node) -> P> Observer for Recorder<P, F> {
    fn expand(&mut self, sighting: impl FnOnce() -> Sighting) {
        crate::interrupt::checkpoint();
        self.expanded += 1;
        if self.expanded <= self.most_steps {
            let restarts = std::mem::take(&mut self.restarts);
            self.steps.push(Step {
                expanded: self.visit(sighting()),
                opened: Vec::new(),
                forgotten: Vec::new(),
                restarts,
            });
        }
    }

    fn open(&mut self, sighting: impl FnOnce() -> Sighting) {
        if self.expanded <= self.most_steps {
            let visit = self.visit(sighting());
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

impl<P> Step<P> {
    /// One that neither forgets nor restarts.
    pub fn new(expanded: Visit<P>, opened: Vec<Visit<P>>) -> Self {
        Self { expanded, opened, forgotten: Vec::new(), restarts: false }
    }
}

impl<P> Recording<P> {
    /// With each place named another way.
    pub fn map<Q>(self, name: impl Fn(P) -> Q + Copy) -> Recording<Q> {
        let visit = |Visit { cell, parent, g, h, order, is_backward }| Visit {
            cell: name(cell),
            parent: parent.map(name),
            g,
            h,
            order,
            is_backward,
        };
        let step = |step: Step<P>| Step {
            expanded: visit(step.expanded),
            opened: step.opened.into_iter().map(visit).collect(),
            forgotten: step.forgotten.into_iter().map(name).collect(),
            restarts: step.restarts,
        };
        let Found { path, cost, expanded, reaches_goal } = self.found;
        Recording {
            found: Found {
                path: path.into_iter().map(name).collect(),
                cost,
                expanded,
                reaches_goal,
            },
            steps: self.steps.into_iter().map(step).collect(),
        }
    }
}
