//! The fields `terrain` and `portals`.

use std::{
    collections::{BTreeMap, HashSet},
    ops::Range,
};

use serde::Deserialize;

use super::outline::{self, Outline};
use crate::{
    grid::{Cell, Portal, Terrain, Tiling},
    level::{
        checks,
        drawing::Rows,
        model::{Drawing, Level, terrain},
        text::{Diagnostic, Source},
    },
};

const PORTAL_COST: f64 = 1.0;

#[derive(Deserialize)]
#[serde(rename = "Terrain", deny_unknown_fields)]
pub(super) struct TerrainItem {
    cost: f64,
}

#[derive(Deserialize)]
#[serde(rename = "Portal", deny_unknown_fields)]
pub(super) struct PortalItem {
    from: Cell,
    to: Cell,
    cost: Option<f64>,
    #[serde(default)]
    one_way: bool,
}

/// The key of an item of `terrain`.
pub(super) fn symbol_of(source: &Source, item: &Range<usize>) -> Option<char> {
    ron::from_str(&source.text[outline::tokens_in(&source.text, item.clone()).next()?]).ok()
}

pub(super) fn terrains(
    source: &Source,
    outline: &Outline,
    items: &BTreeMap<char, TerrainItem>,
) -> Result<Vec<Terrain>, Diagnostic> {
    let mut terrains: Vec<Terrain> = Vec::new();
    for span in outline.items(&source.text, "terrain") {
        let found = symbol_of(source, &span).and_then(|symbol| items.get_key_value(&symbol));
        let Some((&symbol, &TerrainItem { cost })) = found else {
            return Err(source.error_at(span.start, "expected a symbol, such as `'~'`"));
        };
        let error = |cause| source.error_at(span.start, format!("the symbol {symbol:?} {cause}"));
        if let Some(objection) = terrain::symbol_error(symbol) {
            return Err(error(objection).with_help("choose another, such as `~`, `:` or `%`"));
        }
        if terrains.iter().any(|terrain| terrain.symbol == symbol) {
            return Err(error("is given twice").with_help("remove one of them"));
        }
        terrains.push(Terrain { symbol, cost });
    }
    // Costs are checked last, because with a repeated symbol the map holds only the later cost.
    for (terrain, span) in terrains.iter().zip(outline.items(&source.text, "terrain")) {
        check_cost(source, &span, terrain.cost)?;
    }
    Ok(terrains)
}

/// Rewords an error in the drawing if it points at a symbol that `terrain` could declare.
pub(super) fn blame_undeclared(rows: &Rows, kind: Drawing, error: Diagnostic) -> Diagnostic {
    let is_declared = |symbol: char| rows.terrains.iter().any(|known| known.symbol == symbol);
    let is_undeclared = |symbol: char| {
        let is_stroke = kind == Drawing::Walls && matches!(symbol, '/' | '_');
        terrain::symbol_error(symbol).is_none() && !is_stroke && !is_declared(symbol)
    };
    let has_cells =
        |row: usize| kind == Drawing::Blocks || rows.tiling == Tiling::Hex || row % 2 == 1;
    let found =
        rows.texts.iter().enumerate().filter(|&(row, _)| has_cells(row)).find_map(|(row, text)| {
            Some((row, text.chars().enumerate().find(|&(_, c)| is_undeclared(c))?))
        });
    let Some((row, (column, symbol))) = found else {
        return error;
    };
    let message =
        format!("unknown character in the drawing: `{symbol}` is not declared in `terrain`");
    let undeclared = rows.source.error_at(rows.spans[row].offset_of(rows.source, column), message);
    if undeclared.place != error.place {
        return error;
    }
    let other_case = [symbol.to_ascii_lowercase(), symbol.to_ascii_uppercase()];
    let usual = match (kind, rows.tiling) {
        (Drawing::Walls, Tiling::Square) => "walls are `---` and `|`",
        (Drawing::Walls, Tiling::Hex) => "walls are `___`, `/` and `\\`",
        (Drawing::Walls, Tiling::Triangle) => "walls are `---`, `/` and `\\`",
        (Drawing::Blocks, _) => "`#` is solid and `.` is open",
    };
    undeclared.with_help(match other_case.into_iter().find(|&other| is_declared(other)) {
        Some(other) => format!("did you mean `{other}`?"),
        None => {
            format!("declare it, as in `terrain: {{{symbol:?}: (cost: 2.0)}}`. Otherwise, {usual}")
        }
    })
}

pub(super) fn portals(
    source: &Source,
    outline: &Outline,
    items: &[PortalItem],
    level: &Level,
) -> Result<Vec<Portal>, Diagnostic> {
    let mut ends = HashSet::new();
    let checked = |(item, span): (&PortalItem, Range<usize>)| {
        let PortalItem { from, to, cost, one_way } = *item;
        let error = |field, message| {
            source.error_at(outline::value_offset(&source.text, &span, field), message)
        };
        for (field, end) in [("from", from), ("to", to)] {
            if let Some(objection) = level.objection_to(end) {
                return Err(error(field, format!("the portal's end {objection}"))
                    .with_help(checks::COORDINATES));
            }
            if from == to {
                return Err(error("to", format!("both ends of the portal are {end}")));
            }
            if !ends.insert(end) {
                return Err(error(field, format!("{end} is already an end of another portal"))
                    .with_help(
                        "a cell holds one end, and a portal leads both ways unless `one_way`",
                    ));
            }
        }
        let cost = cost.unwrap_or(PORTAL_COST);
        check_cost(source, &span, cost)?;
        Ok(Portal { from, to, cost, one_way })
    };
    items.iter().zip(outline.items(&source.text, "portals")).map(checked).collect()
}

fn check_cost(source: &Source, item: &Range<usize>, cost: f64) -> Result<(), Diagnostic> {
    terrain::cost_error(cost).map_or(Ok(()), |objection| {
        Err(source.error_at(outline::value_offset(&source.text, item, "cost"), objection))
    })
}

pub(super) fn terrain_text(&Terrain { symbol, cost }: &Terrain) -> String {
    format!("{symbol:?}: (cost: {cost:?})")
}

/// The portal as RON, without the fields that have their default values.
pub(super) fn portal_text(&Portal { from, to, cost, one_way }: &Portal) -> String {
    let is_default = cost.total_cmp(&PORTAL_COST).is_eq();
    let cost = if is_default { String::new() } else { format!(", cost: {cost:?}") };
    format!("(from: {from}, to: {to}{cost}{})", if one_way { ", one_way: true" } else { "" })
}
