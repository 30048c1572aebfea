//! SMA*: A* that holds only so many nodes. To make room it forgets its worst leaf, and comes back
//! to it when all else has turned out worse.
//!
//! So that it finishes on graphs with loops, it drops a path when it holds one as cheap to the same
//! node. Once a path has proved too long to fit, it begins again, and keeps the dearer path too if
//! that has fewer nodes.

mod held;

use self::held::{Held, Slot, Tip};
use super::{
    breadth_first::BreadthFirst,
    frontier::Frontier,
    graph::{Counter, Graph, Node, Observer, Search, Sighting},
};

/// With little memory, the same nodes can be forgotten and found again almost without end.
/// It gives up after this many expansions, and so many more for each node of the graph.
const PATIENCE: usize = 1_000_000;
const PATIENCE_PER_NODE: usize = 2;

/// Leaves in `route` the cheapest path of at most `memory` nodes, or nothing if there is none.
pub(super) fn search(
    graph: &impl Graph,
    memory: usize,
    from: Node,
    frontier: &mut Frontier,
    observer: &mut impl Observer,
    route: &mut Vec<Node>,
) -> Result<(), String> {
    let patience = PATIENCE + PATIENCE_PER_NODE * graph.node_count();
    let mut sma = Sma::start(graph, memory, from, false);
    let mut is_known_to_fit = false;
    route.clear();
    for _ in 0..patience {
        let Some(slot) = sma.held.best() else { return Ok(()) };
        let &Tip { node, origin, g, f, .. } = sma.held.tip(slot);
        let parent = origin.map_or(node, |(parent, _)| sma.held.tip(parent).node);
        if sma.is_outdone(slot) {
            sma.held.change(slot, |tip| tip.branches.fill(f64::INFINITY));
            continue;
        }
        observer.expand(|| Sighting::new(node, parent, g, graph.estimate(node)).ordered(f));
        if graph.is_goal(node) {
            route.extend(sma.held.ancestry(slot));
            route.reverse();
            return Ok(());
        }
        sma.expand(slot, parent, observer);
        // To learn by itself that nothing fits, it would have to try every path that does.
        if !is_known_to_fit && (sma.was_too_deep || sma.held.len() == memory) {
            BreadthFirst::start(graph, frontier, from).finish(&mut Counter::default(), route);
            is_known_to_fit = (1..=memory).contains(&route.len());
            route.clear();
            if !is_known_to_fit {
                return Ok(());
            }
        }
        if sma.was_too_deep && !sma.minds_depth {
            sma = Sma::start(graph, memory, from, true);
            observer.restart();
        }
    }
    Err(format!(
        "SMA* gave up after {patience} steps: a path fits in a memory of {memory} nodes, \
         but it needs more memory to find the cheapest"
    ))
}

struct Sma<'a, G> {
    graph: &'a G,
    memory: usize,
    held: Held,
    minds_depth: bool,
    was_too_deep: bool,
    /// Of the tip being expanded: F, its place among the successors, the node and G.
    branches: Vec<(f64, usize, Node, f64)>,
}

impl<'a, G: Graph> Sma<'a, G> {
    fn start(graph: &'a G, memory: usize, node: Node, minds_depth: bool) -> Self {
        let (mut held, f) = (Held::default(), graph.estimate(node));
        held.add(Tip {
            node,
            origin: None,
            g: 0.0,
            depth: 1,
            f,
            branches: Vec::new(),
            children: 0,
        });
        Self { graph, memory, held, minds_depth, was_too_deep: false, branches: Vec::new() }
    }

    fn rivals(&self, node: Node, g: f64, depth: usize) -> impl Iterator<Item = Slot> {
        self.held.as_good(node, g, if self.minds_depth { depth } else { usize::MAX })
    }

    fn is_outdone(&self, slot: Slot) -> bool {
        let tip = self.held.tip(slot);
        self.rivals(tip.node, tip.g, tip.depth).any(|rival| rival != slot)
    }

    /// Takes in the best branch, and the others so far as they are better than what is held.
    fn expand(&mut self, slot: Slot, parent: Node, observer: &mut impl Observer) {
        let mut branches = std::mem::take(&mut self.branches);
        let (graph, tip) = (self.graph, self.held.tip(slot));
        let (from, depth) = (tip.node, tip.depth + 1);
        graph.successors(from, parent, |node, cost| {
            let (index, g) = (branches.len(), tip.g + cost);
            let remembered = tip.branches.get(index).copied();
            let f = remembered.unwrap_or_else(|| tip.f.max(g + graph.estimate(node)));
            branches.push((f, index, node, g));
        });
        let count = branches.len();
        self.held.change(slot, |tip| tip.branches = vec![f64::INFINITY; count]);
        branches.retain(|(f, ..)| f.is_finite());
        branches.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut is_first = true;
        for (f, index, node, g) in branches.drain(..) {
            if self.rivals(node, g, depth).next().is_some() {
                continue;
            }
            if depth + usize::from(!graph.is_goal(node)) > self.memory {
                self.was_too_deep = true;
            } else if self.make_room(slot, (!is_first).then_some(f), observer) {
                let origin = Some((slot, index));
                self.held.add(Tip { node, origin, g, depth, f, branches: Vec::new(), children: 0 });
                observer.open(|| Sighting::new(node, from, g, graph.estimate(node)).ordered(f));
                is_first = false;
            } else {
                self.held.change(slot, |tip| tip.branches[index] = f);
            }
        }
        self.branches = branches;
    }

    /// For a child of `slot`. Given the child's F, only a worse leaf gives way.
    fn make_room(&mut self, slot: Slot, f: Option<f64>, observer: &mut impl Observer) -> bool {
        if self.held.len() < self.memory {
            return true;
        }
        let is_worse = |&leaf: &Slot| f.is_none_or(|f| self.held.tip(leaf).f > f);
        let Some(leaf) = self.held.worst_leaf(slot).filter(is_worse) else { return false };
        let node = self.held.tip(leaf).node;
        self.held.forget(leaf);
        if !self.held.holds(node) {
            observer.forget(node);
        }
        true
    }
}
