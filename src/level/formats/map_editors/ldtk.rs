//! Reads a level of an `LDtk` project, or the file of one such level.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{
    json,
    names::{self, Names, Role},
    plan::{self, Marker, Plan},
    values,
};
use crate::level::{
    formats::interface::{Format, Parsed},
    text::{Diagnostic, ReadOptions, Source, shortened},
};

/// The most levels in a project.
const LEVELS: usize = 1 << 14;

/// A project, a world or a level. A file can be the first or the last.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Node<'file> {
    #[serde(default, borrow)]
    identifier: Cow<'file, str>,
    worlds: Option<&'file RawValue>,
    levels: Option<&'file RawValue>,
    layer_instances: Option<&'file RawValue>,
    external_rel_path: Option<Cow<'file, str>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Layer<'file> {
    #[serde(rename = "__identifier", borrow)]
    name: Cow<'file, str>,
    #[serde(rename = "__type", borrow)]
    kind: Cow<'file, str>,
    #[serde(rename = "__cWid", default)]
    width: i64,
    #[serde(rename = "__cHei", default)]
    height: i64,
    #[serde(rename = "__gridSize")]
    cell_size: Option<f64>,
    #[serde(rename = "__pxTotalOffsetX", default)]
    left: f64,
    #[serde(rename = "__pxTotalOffsetY", default)]
    top: f64,
    int_grid_csv: Option<&'file RawValue>,
    /// Versions before 0.8 list only the filled cells.
    int_grid: Option<&'file RawValue>,
    entity_instances: Option<&'file RawValue>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct FilledCell {
    coord_id: usize,
}

#[derive(Deserialize)]
struct Entity<'file> {
    #[serde(rename = "__identifier", borrow)]
    name: Cow<'file, str>,
    #[serde(rename = "__grid")]
    cell: Option<[f64; 2]>,
    #[serde(default)]
    px: [f64; 2],
}

pub(super) fn recognises(source: &Source) -> bool {
    let keys = ["\"layerInstances\"", "\"jsonVersion\""];
    json::object_text(source).is_some_and(|text| keys.iter().any(|key| text.contains(key)))
}

pub(super) fn read(
    source: &Source,
    options: &ReadOptions,
    format: Format,
) -> Result<Parsed, Diagnostic> {
    let (level, which) = choose_level(source, options)?;
    if let (None, Some(path)) = (level.layer_instances, &level.external_rel_path) {
        let message =
            format!("the level `{}` is in a file of its own", shortened(&level.identifier));
        let path = names::path("", path);
        return Err(Diagnostic::error(&source.name, message)
            .with_help(format!("open `{path}`, from the project's folder")));
    }
    let (mut grids, mut markers, mut count) = (Vec::new(), Vec::new(), 0);
    json::each(source, level.layer_instances, |layer: Layer, at| {
        count += 1;
        plan::check_layers(source, count, at)?;
        layer.add_markers(source, &mut markers)?;
        if layer.kind == "IntGrid" {
            grids.push((names::path("", &layer.name), layer, at));
        }
        Ok(())
    })?;
    let names = Names::new(grids.iter().map(|(name, ..)| name.as_str()));
    let unpack = |place: usize| grids[place].1.unpack(source, grids[place].2);
    let (place, plan) = plan::choose_layer(source, options, "`IntGrid` layer", &names, unpack)?;
    let mut parsed = plan.into_parsed(source, options, format, &names.0[place], &markers)?;
    parsed.inferred.splice(0..0, which);
    Ok(parsed)
}

/// The level to read, and a clause that names it if there were others.
fn choose_level<'file>(
    source: &'file Source,
    options: &ReadOptions,
) -> Result<(Node<'file>, Option<String>), Diagnostic> {
    let root: Node = json::root(source)?;
    let mut levels = Vec::new();
    let mut add_levels = |world: &str, list| {
        json::each(source, list, |level: Node, at| {
            levels.push((names::path(world, &level.identifier), level));
            plan::check_count(source, "levels", levels.len(), LEVELS, at)
        })
    };
    add_levels("", root.levels)?;
    json::each(source, root.worlds, |world: Node, _| {
        add_levels(&names::path("", &world.identifier), world.levels)
    })?;
    if root.layer_instances.is_some() {
        levels.push((names::path("", &root.identifier), root));
    }
    let names = Names::new(levels.iter().map(|(name, _)| name.as_str()));
    let (place, clause) = match (&options.level, levels.len()) {
        (_, 0) => return Err(Diagnostic::error(&source.name, "the LDtk project has no level")),
        (Some(wanted), _) => (names.find(source, "level", wanted)?, None),
        (None, 1) => (0, None),
        (None, count) => {
            let first = &names.0[0];
            (
                0,
                Some(format!(
                    "`{first}` is the first of {count} levels, and `--level` picks another"
                )),
            )
        }
    };
    Ok((levels.swap_remove(place).1, clause))
}

impl Layer<'_> {
    fn cell_size(&self) -> f64 {
        self.cell_size.filter(|&size| size > 0.0).unwrap_or(1.0)
    }

    fn add_markers(&self, source: &Source, markers: &mut Vec<Marker>) -> Result<(), Diagnostic> {
        json::each(source, self.entity_instances, |entity: Entity, at| {
            let Some(role) = Role::of(&entity.name) else { return Ok(()) };
            // `px` is the entity's pivot, which often lies on the edge of its cell.
            let middle = |cell: [f64; 2]| cell.map(|along| (along + 0.5) * self.cell_size());
            let [x, y] = entity.cell.map_or(entity.px, middle);
            markers.push(Marker { role, point: [self.left + x, self.top + y], at });
            plan::check_markers(source, markers.len(), at)
        })
    }

    fn unpack(&self, source: &Source, at: usize) -> Result<Plan, Diagnostic> {
        let size @ [width, height] = plan::checked_size(source, [self.width, self.height], at)?;
        let filled = match (self.int_grid_csv, self.int_grid) {
            (Some(list), _) => {
                values::listed(source, list.get(), size)?.iter().map(|&value| value != 0).collect()
            }
            (None, None) => return Err(source.error_at(at, "the layer has no `intGridCsv`")),
            (None, cells) => {
                let mut filled = vec![false; width * height];
                json::each(source, cells, |cell: FilledCell, at| {
                    let outside = || source.error_at(at, "this cell is outside its layer");
                    *filled.get_mut(cell.coord_id).ok_or_else(outside)? = true;
                    Ok(())
                })?;
                filled
            }
        };
        Ok(Plan { width, filled, corner: [self.left, self.top], cell_size: [self.cell_size(); 2] })
    }
}
