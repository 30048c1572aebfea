//! The rules that waypoints and links keep.

use std::collections::{HashMap, HashSet};

use super::problem::{FieldPath, Problem, check_cell};
use crate::level::model::{Level, Waypoint, limits, terrain, waypoints};

pub(in crate::level) fn check_points(level: &Level) -> Result<(), Problem> {
    let (mut names, mut cells) = (HashMap::new(), HashMap::new());
    for (index, Waypoint { name, cell, estimate }) in level.waypoints.points.iter().enumerate() {
        let part = |field| FieldPath::item("waypoints", index, field);
        if let Some(objection) = waypoints::name_error(name) {
            return Err(part("name").problem(
                format!("the waypoint's name {objection}"),
                "a letter or a short word will do, such as `\"A\"` or `\"gate\"`",
            ));
        }
        if let Some(other) = names.insert(name, cell) {
            return Err(part("name").problem(
                format!("the waypoint at {other} is already called `{name}`"),
                "links tell waypoints apart by name, so rename one of them",
            ));
        }
        check_cell(level, part("cell"), "waypoint", *cell)?;
        if let Some(other) = cells.insert(cell, name) {
            let message = format!("the waypoint `{other}` is already at {cell}");
            return Err(part("cell").problem(message, "a cell holds one waypoint"));
        }
        if let Some(estimate) = estimate.filter(|&estimate| !waypoints::is_estimate(estimate)) {
            return Err(part("estimate").problem(
                format!("the estimate is {estimate:?}, and must be from 0 to {}", limits::COST),
                "it is a guess at the cost from this waypoint to the goal",
            ));
        }
    }
    Ok(())
}

pub(super) fn check_links(level: &Level) -> Result<(), Problem> {
    let mut ways = HashSet::new();
    for (index, link) in level.waypoints.links.iter().enumerate() {
        let part = |field| FieldPath::item("links", index, field);
        let name = |point: usize| &level.waypoints.points[point].name;
        if link.from == link.to {
            let message = format!("both ends of the link are `{}`", name(link.to));
            return Err(part("to").problem(message, "a link joins two waypoints"));
        }
        if let Some((from, to)) = link.ways().find(|&way| !ways.insert(way)) {
            return Err(part("from").problem(
                format!("another link already leads from `{}` to `{}`", name(from), name(to)),
                "remove one of them: a link leads both ways unless `one_way`",
            ));
        }
        if let Some(objection) = link.cost.and_then(terrain::cost_error) {
            return Err(
                part("cost").problem(objection, "without a `cost`, a link costs its length")
            );
        }
    }
    Ok(())
}
