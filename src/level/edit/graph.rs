//! Changes to the waypoints and their links.

use crate::{
    grid::Cell,
    level::model::{Level, Link, Waypoint, Waypoints, limits, terrain, waypoints},
};

/// A waypoint or a link, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    Waypoint(usize),
    Link(usize),
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    not(any(feature = "game", test)),
    expect(dead_code, reason = "only the editor makes these")
)]
pub(crate) enum GraphEdit {
    /// Adds a waypoint with the first free name.
    Add(Cell),
    Move(usize, Cell),
    Rename(usize, String),
    Estimate(usize, Option<f64>),
    /// Adds a walking link from a waypoint to the one in this cell. It is two-way unless a link
    /// already leads back.
    Join(usize, Cell),
    /// Replaces the link with this index, and removes any other that leads the same way.
    SetLink(usize, Link),
    /// Removes a link, or a waypoint together with its links.
    Remove(Part),
}

impl GraphEdit {
    /// Makes the change, unless it would break a rule.
    pub(super) fn apply(&self, level: &mut Level) {
        if !self.is_allowed(level) {
            return;
        }
        let graph = &mut level.waypoints;
        match *self {
            Self::Add(cell) => {
                graph.points.push(Waypoint { name: graph.free_name(), cell, estimate: None });
            }
            Self::Move(point, cell) => graph.points[point].cell = cell,
            Self::Rename(point, ref name) => graph.points[point].name.clone_from(name),
            Self::Estimate(point, estimate) => graph.points[point].estimate = estimate,
            Self::Join(from, cell) => {
                let is_new = |&to: &usize| to != from && graph.link_between(from, to).is_none();
                if let Some(to) = graph.index_at(cell).filter(is_new) {
                    let one_way = graph.link_between(to, from).is_some();
                    graph.links.push(Link { from, to, cost: None, one_way, action: None });
                }
            }
            Self::SetLink(index, link) => {
                graph.links[index] = link;
                let clashes = |other: &Link| other.ways().any(|way| link.leads(way));
                let mut indices = 0..;
                graph.links.retain(|other| indices.next() == Some(index) || !clashes(other));
            }
            Self::Remove(Part::Waypoint(point)) => graph.remove(point),
            Self::Remove(Part::Link(link)) => drop(graph.links.remove(link)),
        }
    }

    fn is_allowed(&self, level: &Level) -> bool {
        let graph = &level.waypoints;
        let is_free = |cell| level.grid.is_open(cell) && graph.index_at(cell).is_none();
        let has = |point| graph.has(Part::Waypoint(point));
        match *self {
            Self::Add(cell) => is_free(cell) && graph.points.len() < limits::WAYPOINTS,
            Self::Move(point, cell) => has(point) && is_free(cell),
            Self::Rename(point, ref name) => {
                has(point) && waypoints::name_error(name).is_none() && !graph.has_name(name)
            }
            Self::Estimate(point, estimate) => {
                has(point) && estimate.is_none_or(waypoints::is_estimate)
            }
            Self::Join(from, _) => has(from) && graph.links.len() < limits::LINKS,
            Self::SetLink(index, Link { from, to, cost, .. }) => {
                graph.has(Part::Link(index))
                    && has(from)
                    && has(to)
                    && from != to
                    && cost.is_none_or(terrain::is_cost)
            }
            Self::Remove(part) => graph.has(part),
        }
    }
}

/// Drops the waypoints that no longer stand on open ground.
pub(super) fn refit(level: &mut Level) {
    for point in (0..level.waypoints.points.len()).rev() {
        if !level.grid.is_open(level.waypoints.points[point].cell) {
            level.waypoints.remove(point);
        }
    }
}

impl Waypoints {
    pub fn has(&self, part: Part) -> bool {
        match part {
            Part::Waypoint(point) => point < self.points.len(),
            Part::Link(link) => link < self.links.len(),
        }
    }

    /// The index of the link that leads from one waypoint to the other.
    pub fn link_between(&self, from: usize, to: usize) -> Option<usize> {
        self.links.iter().position(|link| link.leads((from, to)))
    }

    fn has_name(&self, name: &str) -> bool {
        self.points.iter().any(|point| point.name == name)
    }

    /// The first unused name of `A` to `Z`, then `A2` to `Z2`, and so on.
    fn free_name(&self) -> String {
        let rounds = (2..=limits::WAYPOINTS).map(|round| round.to_string());
        let mut names = (std::iter::once(String::new()).chain(rounds))
            .flat_map(|round| ('A'..='Z').map(move |letter| format!("{letter}{round}")));
        names.find(|name| !self.has_name(name)).unwrap_or_default()
    }

    fn remove(&mut self, point: usize) {
        self.points.remove(point);
        self.links.retain(|link| link.from != point && link.to != point);
        for end in self.links.iter_mut().flat_map(|link| [&mut link.from, &mut link.to]) {
            *end -= usize::from(*end > point);
        }
    }
}
