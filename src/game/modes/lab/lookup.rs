//! Follows a next-hop table, and records the look-ups as if they were the steps of a search.

use crate::search::{Found, NextHopTables, Node, Query, RecordedStep, Recording, Visit};

/// The path to the cheapest goal. It is empty if no goal can be reached.
pub(super) fn path(tables: &NextHopTables, query: &Query) -> Vec<Node> {
    let priced =
        query.goals.iter().filter_map(|&goal| Some((tables.cost(query.start, goal)?, goal)));
    let nearest = priced.min_by(|one, other| one.0.total_cmp(&other.0));
    nearest.map(|(_, goal)| tables.path(query.start, goal)).unwrap_or_default()
}

/// Records one step for each look-up. H is the exact remaining cost from the table.
pub(super) fn record(tables: &NextHopTables, query: &Query) -> Recording<Node> {
    let path = path(tables, query);
    let cost_from = |node: Node| tables.cost(node, *path.last()?);
    let cost = cost_from(query.start);
    let visit = |index: usize| {
        let (cell, order) = (*path.get(index)?, cost?);
        let (h, parent) = (cost_from(cell)?, index.checked_sub(1).map(|before| path[before]));
        Some(Visit { cell, parent, g: order - h, h, order, is_backward: false })
    };
    let step = |index: usize| {
        Some(RecordedStep::new(visit(index)?, visit(index + 1).into_iter().collect()))
    };
    let steps = (0..path.len()).filter_map(step).collect();
    Recording { found: Found { path, cost, expanded: 0, reaches_goal: cost.is_some() }, steps }
}
