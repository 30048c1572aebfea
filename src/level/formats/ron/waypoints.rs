//! The fields `waypoints` and `links`. The rules that they keep are in [`crate::level::checks`].

use std::{collections::HashMap, ops::Range};

use serde::Deserialize;

use super::outline::{self, Outline};
use crate::{
    grid::Cell,
    level::{
        model::{Link, LinkAction, Waypoint},
        text::{Diagnostic, Source, shortened},
    },
};

#[derive(Deserialize)]
#[serde(rename = "Waypoint", deny_unknown_fields)]
pub(super) struct WaypointItem {
    name: String,
    cell: Cell,
    estimate: Option<f64>,
}

#[derive(Deserialize)]
#[serde(rename = "Link", deny_unknown_fields)]
pub(super) struct LinkItem {
    from: String,
    to: String,
    cost: Option<f64>,
    #[serde(default)]
    one_way: bool,
    action: Option<LinkAction>,
}

impl From<WaypointItem> for Waypoint {
    fn from(WaypointItem { name, cell, estimate }: WaypointItem) -> Self {
        Self { name, cell, estimate }
    }
}

pub(super) fn links(
    source: &Source,
    outline: &Outline,
    items: &[LinkItem],
    points: &[Waypoint],
) -> Result<Vec<Link>, Diagnostic> {
    let indices: HashMap<&str, usize> = points.iter().map(|point| &*point.name).zip(0..).collect();
    let resolved = |(item, span): (&LinkItem, Range<usize>)| {
        let end = |field, name: &str| {
            indices.get(name).copied().ok_or_else(|| {
                unknown(source, outline::value_offset(&source.text, &span, field), name, points)
            })
        };
        let LinkItem { cost, one_way, action, .. } = *item;
        Ok(Link { from: end("from", &item.from)?, to: end("to", &item.to)?, cost, one_way, action })
    };
    items.iter().zip(outline.items(&source.text, "links")).map(resolved).collect()
}

fn unknown(source: &Source, offset: usize, name: &str, points: &[Waypoint]) -> Diagnostic {
    // Any short name is one typo away from any other, so it is suggested only if just the case
    // differs.
    let could_be_meant = |known: &&str| known.len() > 2 || known.eq_ignore_ascii_case(name.trim());
    let known: Vec<&str> = points.iter().map(|point| &*point.name).filter(could_be_meant).collect();
    source
        .error_at(offset, format!("there is no waypoint called `{}`", shortened(name)))
        .with_help("each end of a link is the `name` of one of the `waypoints`")
        .guessing(name, &known)
}

/// Writes `, field: value`, or nothing for `None`.
fn optional(field: &str, value: Option<impl std::fmt::Debug>) -> String {
    value.map(|value| format!(", {field}: {value:?}")).unwrap_or_default()
}

pub(super) fn waypoint_text(point: &Waypoint, quoted: impl Fn(&str) -> String) -> String {
    let estimate = optional("estimate", point.estimate);
    format!("(name: {}, cell: {}{estimate})", quoted(&point.name), point.cell)
}

pub(super) fn link_text(link: &Link, [from, to]: [String; 2]) -> String {
    let (cost, action) = (optional("cost", link.cost), optional("action", link.action));
    let one_way = optional("one_way", link.one_way.then_some(true));
    format!("(from: {from}, to: {to}{cost}{one_way}{action})")
}
