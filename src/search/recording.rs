//! A search written down step by step, to be replayed.

use super::{
    Found,
    graph::{Node, Observer, Sighting},
};
use crate::grid::Cell;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Recording {
    pub found: Found,
    pub steps: Vec<Step>,
}

/// One node taken from the open list.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    pub expanded: Visit,
    /// Added or improved by this step.
    pub opened: Vec<Visit>,
    /// IDA* begins a new round, and earlier steps are forgotten.
    pub restarts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Visit {
    pub cell: Cell,
    pub parent: Option<Cell>,
    pub g: f64,
    /// With the weight. 0 where none is used.
    pub h: f64,
    /// The open list takes the lowest first.
    pub order: f64,
    pub is_backward: bool,
}

pub(super) struct Recorder {
    pub steps: Vec<Step>,
    pub expanded: usize,
    most_steps: usize,
    restarts: bool,
    width: i32,
    height: i32,
}

impl Recorder {
    pub fn new(width: i32, height: i32, most_steps: usize) -> Self {
        Self { steps: Vec::new(), expanded: 0, most_steps, restarts: false, width, height }
    }

    fn visit(&self, Sighting { node, parent, g, h, order, is_backward }: Sighting) -> Visit {
        // With a turn penalty the cells repeat, once for each heading.
        let cell = |node: Node| {
            Cell::new(node as i32 % self.width, node as i32 / self.width % self.height)
        };
        Visit {
            cell: cell(node),
            parent: (parent != node).then(|| cell(parent)),
            g,
            h,
            order,
            is_backward,
        }
    }
}

impl Observer for Recorder {
    fn expand(&mut self, sighting: impl FnOnce() -> Sighting) {
        self.expanded += 1;
        if self.expanded <= self.most_steps {
            let restarts = std::mem::take(&mut self.restarts);
            self.steps.push(Step {
                expanded: self.visit(sighting()),
                opened: Vec::new(),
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

    fn restart(&mut self) {
        self.restarts = true;
    }
}
