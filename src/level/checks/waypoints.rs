//! The rules that waypoints and links keep.

use std::collections::{HashMap, HashSet};

use super::{Culprit, Fault, check_cell};
use crate::level::{Level, Waypoint, ground, limits, waypoints};

pub(in crate::level) fn check_points(level: &Level) -> Result<(), Fault> {
    let (mut names, mut cells) = (HashMap::new(), HashMap::new());
    for (index, Waypoint { name, cell, estimate }) in level.waypoints.points.iter().enumerate() {
        let part = |field| Culprit::item("waypoints", index, field);
        if let Some(objection) = waypoints::objection_to_name(name) {
            return Err(part("name").fault(
                format!("the waypoint's name {objection}"),
                "a letter or a short word will do, such as `\"A\"` or `\"gate\"`",
            ));
        }
        if let Some(other) = names.insert(name, cell) {
            return Err(part("name").fault(
                format!("the waypoint at {other} is already called `{name}`"),
                "links tell waypoints apart by name, so rename one of them",
            ));
        }
        check_cell(level, part("cell"), "waypoint", *cell)?;
        if let Some(other) = cells.insert(cell, name) {
            let message = format!("the waypoint `{other}` is already at {cell}");
            return Err(part("cell").fault(message, "a cell holds one waypoint"));
        }
        if let Some(estimate) = estimate.filter(|&estimate| !waypoints::is_estimate(estimate)) {
            return Err(part("estimate").fault(
                format!("the estimate is {estimate:?}, and must be from 0 to {}", limits::COST),
                "it is a guess at the cost from this waypoint to the goal",
            ));
        }
    }
    Ok(())
}

pub(super) fn check_links(level: &Level) -> Result<(), Fault> {
    let mut ways = HashSet::new();
    for (index, link) in level.waypoints.links.iter().enumerate() {
        let part = |field| Culprit::item("links", index, field);
        let name = |point: usize| &level.waypoints.points[point].name;
        if link.from == link.to {
            let message = format!("both ends of the link are `{}`", name(link.to));
            return Err(part("to").fault(message, "a link joins two waypoints"));
        }
        if let Some((from, to)) = link.ways().find(|&way| !ways.insert(way)) {
            return Err(part("from").fault(
                format!("another link already leads from `{}` to `{}`", name(from), name(to)),
                "remove one of them: a link leads both ways unless `one_way`",
            ));
        }
        if let Some(objection) = link.cost.and_then(ground::objection_to_cost) {
            return Err(part("cost").fault(objection, "without a `cost`, a link costs its length"));
        }
    }
    Ok(())
}

pub(super) fn doubts(level: &Level) -> impl Iterator<Item = Fault> {
    level.waypoints.blocked_links(&level.grid).map(|index| {
        let [from, to] = level.waypoints.ends(&level.waypoints.links[index]).map(|end| &end.name);
        Culprit::item("links", index, "from").fault(
            format!("the link from `{from}` to `{to}` cannot be walked: a wall is in its way"),
            "lead it around by another waypoint, or give it an `action`",
        )
    })
}
