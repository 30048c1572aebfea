//! SMA*: A* that holds only a given number of nodes. To make room it forgets its worst leaf, and
//! returns to it when everything else has turned out worse.
//!
//! It works on any graph whose costs are not negative. If the heuristic never overestimates, the
//! path is the cheapest of those that fit the memory. With little memory it may give up.
//!
//! To finish on graphs with loops, it drops a path when it holds one to the same node that is as
//! cheap. That is wrong if the cheaper path has too many nodes to fit. So once any path has proved
//! too long, it starts again, and then also keeps a costlier path that has fewer nodes.

mod tree;

use self::tree::{SearchTree, TreeNode, TreeSlot};
use crate::search::{
    algorithms::{
        breadth_first::BreadthFirst,
        observer::{Counter, Observer},
        stepping::SearchRunner,
    },
    error::SearchError,
    graph::{
        node::{Node, NodeLabel},
        traits::Graph,
    },
    queues::frontier::Frontier,
};

/// With little memory, the same nodes can be forgotten and found again almost without end. So the
/// search gives up after this many steps, plus [`MOST_STEPS_PER_NODE`] for each node of the graph.
const MOST_STEPS: usize = 1_000_000;
const MOST_STEPS_PER_NODE: usize = 2;
/// Roughly what it costs to keep the tree sorted during one expansion, in a budget's steps.
const TREE_STEPS: usize = 8;

/// Leaves in `route` the cheapest path of at most `memory` nodes, or nothing if there is none.
pub(crate) async fn search(
    graph: &impl Graph,
    memory: usize,
    from: Node,
    frontier: &mut Frontier,
    observer: &mut impl Observer,
    route: &mut Vec<Node>,
    driver: SearchRunner<'_>,
) -> Result<(), SearchError> {
    let most_steps = MOST_STEPS + MOST_STEPS_PER_NODE * graph.node_count();
    let mut sma = Sma::start(graph, memory, from, false);
    let mut is_known_to_fit = false;
    route.clear();
    let result = 'search: {
        for _ in 0..most_steps {
            driver.budget.spend(TREE_STEPS + driver.steps_per_expansion).await;
            let Some(slot) = sma.tree.best() else { break 'search Ok(()) };
            let &TreeNode { node, origin, g, f, .. } = sma.tree.tip(slot);
            let parent = origin.map_or(node, |(parent, _)| sma.tree.tip(parent).node);
            if sma.is_dominated(slot) {
                sma.tree.change(slot, |tip| tip.branches.fill(f64::INFINITY));
                continue;
            }
            observer.expand(|| NodeLabel::new(node, parent, g, graph.estimate(node)).ordered(f));
            if graph.is_goal(node) {
                route.extend(sma.tree.ancestry(slot));
                route.reverse();
                break 'search Ok(());
            }
            sma.expand(slot, parent, observer);
            // A breadth-first search tells whether any path fits. SMA* itself could only learn that
            // none does by trying every short path.
            if !is_known_to_fit && (sma.was_too_deep || sma.tree.len() == memory) {
                let fewest_steps = BreadthFirst::start(graph, frontier, from);
                driver.run(fewest_steps, &mut Counter::default(), route).await;
                is_known_to_fit = (1..=memory).contains(&route.len());
                route.clear();
                if !is_known_to_fit {
                    break 'search Ok(());
                }
            }
            if sma.was_too_deep && !sma.compares_depth {
                let old = std::mem::replace(&mut sma, Sma::start(graph, memory, from, true));
                old.tree.dismantle(driver.budget).await;
                observer.restart();
            }
        }
        Err(SearchError::GaveUp { steps: most_steps, memory })
    };
    sma.tree.dismantle(driver.budget).await;
    result
}

struct Sma<'a, G> {
    graph: &'a G,
    memory: usize,
    tree: SearchTree,
    /// Whether a path dominates another only if it also has no more nodes.
    compares_depth: bool,
    /// Whether some path has had too many nodes to fit the memory.
    was_too_deep: bool,
    /// The successors of the node being expanded, each as its F, its index among them, its node and
    /// its G.
    branches: Vec<(f64, usize, Node, f64)>,
}

impl<'a, G: Graph> Sma<'a, G> {
    fn start(graph: &'a G, memory: usize, node: Node, compares_depth: bool) -> Self {
        let (mut tree, f) = (SearchTree::default(), graph.estimate(node));
        tree.add(TreeNode {
            node,
            origin: None,
            g: 0.0,
            depth: 1,
            f,
            branches: Vec::new(),
            children: 0,
        });
        Self { graph, memory, tree, compares_depth, was_too_deep: false, branches: Vec::new() }
    }

    /// The held paths to `node` that make a path of this cost and depth needless.
    fn dominators(&self, node: Node, g: f64, depth: usize) -> impl Iterator<Item = TreeSlot> {
        self.tree.as_good(node, g, if self.compares_depth { depth } else { usize::MAX })
    }

    fn is_dominated(&self, slot: TreeSlot) -> bool {
        let tip = self.tree.tip(slot);
        self.dominators(tip.node, tip.g, tip.depth).any(|other| other != slot)
    }

    /// Adds the best successor to the tree, and each other one while there is room or a worse leaf
    /// to forget.
    fn expand(&mut self, slot: TreeSlot, parent: Node, observer: &mut impl Observer) {
        let mut branches = std::mem::take(&mut self.branches);
        let (graph, tip) = (self.graph, self.tree.tip(slot));
        let (from, depth) = (tip.node, tip.depth + 1);
        graph.successors(from, parent, |node, cost| {
            let (index, g) = (branches.len(), tip.g + cost);
            let remembered = tip.branches.get(index).copied();
            let f = remembered.unwrap_or_else(|| tip.f.max(g + graph.estimate(node)));
            branches.push((f, index, node, g));
        });
        let count = branches.len();
        self.tree.change(slot, |tip| tip.branches = vec![f64::INFINITY; count]);
        branches.retain(|(f, ..)| f.is_finite());
        branches.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut is_first = true;
        for (f, index, node, g) in branches.drain(..) {
            if self.dominators(node, g, depth).next().is_some() {
                continue;
            }
            if depth + usize::from(!graph.is_goal(node)) > self.memory {
                self.was_too_deep = true;
            } else if self.make_room(slot, (!is_first).then_some(f), observer) {
                let origin = Some((slot, index));
                self.tree.add(TreeNode {
                    node,
                    origin,
                    g,
                    depth,
                    f,
                    branches: Vec::new(),
                    children: 0,
                });
                observer.open(|| NodeLabel::new(node, from, g, graph.estimate(node)).ordered(f));
                is_first = false;
            } else {
                self.tree.change(slot, |tip| tip.branches[index] = f);
            }
        }
        self.branches = branches;
    }

    /// Makes room for a child of `slot`, and says whether it could. If the child's F is given, only
    /// a worse leaf is forgotten.
    fn make_room(&mut self, slot: TreeSlot, f: Option<f64>, observer: &mut impl Observer) -> bool {
        if self.tree.len() < self.memory {
            return true;
        }
        let is_worse = |&leaf: &TreeSlot| f.is_none_or(|f| self.tree.tip(leaf).f > f);
        let Some(leaf) = self.tree.worst_leaf(slot).filter(is_worse) else { return false };
        let node = self.tree.tip(leaf).node;
        self.tree.forget(leaf);
        if !self.tree.holds(node) {
            observer.forget(node);
        }
        true
    }
}
