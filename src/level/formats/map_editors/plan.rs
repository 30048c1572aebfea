//! What every map editor's file comes down to: a layer of solid cells, and objects that mark ends.

use super::names::{Names, Role, wall_rank};
use crate::{
    grid::{Cell, Grid},
    level::{
        drawing::with_ends,
        formats::interface::{Format, Parsed},
        model::{Drawing, Goals, limits},
        text::{Diagnostic, ReadOptions, Source},
    },
};

/// The most layers in a map or a level, of all kinds.
const LAYERS: usize = 1024;
/// The most objects that mark a start or a goal.
const MARKERS: usize = 1 << 16;
/// The most layers that are unpacked to see whether the choice between them matters.
const MOST_COMPARED: usize = 3;

/// A layer's cells.
#[derive(PartialEq)]
pub(super) struct Plan {
    pub width: usize,
    /// Row by row from the top. There is at least one.
    pub filled: Vec<bool>,
    /// The top left corner of the first cell, in the editor's pixels.
    pub corner: [f64; 2],
    /// The width and height of a cell, in the editor's pixels.
    pub cell_size: [f64; 2],
}

/// An object that stands for a start or a goal.
pub(super) struct Marker {
    pub role: Role,
    /// A point of the cell that it is in, in the editor's pixels.
    pub point: [f64; 2],
    /// Where it is in the file's text.
    pub at: usize,
}

pub(super) fn check_layers(source: &Source, count: usize, at: usize) -> Result<(), Diagnostic> {
    check_count(source, "layers", count, LAYERS, at)
}

pub(super) fn check_markers(source: &Source, count: usize, at: usize) -> Result<(), Diagnostic> {
    check_count(source, "starts and goals", count, MARKERS, at)
}

pub(super) fn check_count(
    source: &Source,
    things: &str,
    count: usize,
    limit: usize,
    at: usize,
) -> Result<(), Diagnostic> {
    if count <= limit {
        return Ok(());
    }
    Err(source.error_at(at, format!("there are more {things} than the limit of {limit}")))
}

/// A stated width and height, if a level can have them.
pub(super) fn checked_size(
    source: &Source,
    [width, height]: [i64; 2],
    at: usize,
) -> Result<[usize; 2], Diagnostic> {
    let fault = if width.max(height) > limits::SIDE as i64 {
        format!("is past the limit of {} a side", limits::SIDE)
    } else if width.min(height) < 1 {
        "holds no cell".to_owned()
    } else {
        return Ok([width as usize, height as usize]);
    };
    Err(source.error_at(at, format!("the map is {width}x{height} cells, which {fault}")))
}

/// Where `part`, a slice of the file's text, starts.
pub(super) fn offset_of(source: &Source, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(source.text.as_ptr().addr())
}

/// Picks the layer of walls among those of a `kind`, such as "tile layer". Gives its place and its
/// cells, which `unpack` makes.
pub(super) fn choose_layer(
    source: &Source,
    options: &ReadOptions,
    kind: &str,
    names: &Names,
    unpack: impl Fn(usize) -> Result<Plan, Diagnostic>,
) -> Result<(usize, Plan), Diagnostic> {
    if names.0.is_empty() {
        return Err(Diagnostic::error(
            &source.name,
            format!("there is no {kind} to read walls from"),
        )
        .with_help("add one named `Walls`, and draw the walls in it"));
    }
    let ranks: Vec<_> = names.0.iter().map(|name| wall_rank(name)).collect();
    let best = ranks.iter().flatten().min().copied();
    let candidates = match &options.layer {
        Some(wanted) => vec![names.find(source, kind, wanted)?],
        None => (0..ranks.len()).filter(|&at| ranks[at] == best).collect(),
    };
    if candidates.len() <= MOST_COMPARED {
        let plan = unpack(candidates[0])?;
        if candidates[1..].iter().all(|&other| unpack(other).is_ok_and(|other| other == plan)) {
            return Ok((candidates[0], plan));
        }
    }
    let message = format!("more than one {kind} could hold the walls: {}", names.list(&candidates));
    let error = Diagnostic::error(&source.name, message).with_help("pick one with `--layer NAME`");
    Err(names.shown(&candidates).fold(error, |error, name| {
        let layer = Some(name.to_owned());
        error.with_choice(format!("Layer {name}"), ReadOptions { layer, ..options.clone() })
    }))
}

impl Plan {
    /// The level, with the ends that the markers give. `layer` is the plan's name.
    pub fn into_parsed(
        self,
        source: &Source,
        options: &ReadOptions,
        format: Format,
        layer: &str,
        markers: &[Marker],
    ) -> Result<Parsed, Diagnostic> {
        let mut grid = Grid::new(self.width as i32, (self.filled.len() / self.width) as i32);
        for (cell, &filled) in grid.cells().zip(&self.filled) {
            grid.set_solid(cell, filled != options.invert);
        }
        let no_ground = || {
            Diagnostic::error(&source.name, format!("the layer `{layer}` has no open cell")).with_help(
                "whatever is drawn in it is solid: pick another with `--layer NAME`, or swap with `--invert`",
            )
        };
        if !self.filled.contains(&options.invert) {
            return Err(no_ground());
        }
        let mut warnings = Vec::new();
        let starts = self.place(source, &mut grid, markers, false, &mut warnings);
        let goals = self.place(source, &mut grid, markers, true, &mut warnings);
        let start = starts.first().copied();
        let goals: Goals = goals.into_iter().filter(|&goal| Some(goal) != start).collect();
        let (level, ends) = with_ends(Drawing::Blocks, grid, start, goals).ok_or_else(no_ground)?;
        let kind = if options.invert { "open" } else { "solid" };
        let inferred = vec![format!("what is drawn in the layer `{layer}` is {kind}")];
        Ok(Parsed { warnings, inferred, ends, ..Parsed::new(level, format) })
    }

    /// The cells of the surest markers of one end. A misplaced marker earns only a warning, since
    /// flags can replace the ends of a file that reads.
    fn place(
        &self,
        source: &Source,
        grid: &mut Grid,
        markers: &[Marker],
        is_goal: bool,
        warnings: &mut Vec<Diagnostic>,
    ) -> Vec<Cell> {
        let own = || markers.iter().filter(|marker| marker.role.is_goal == is_goal);
        let best = own().map(|marker| marker.role.rank).min();
        let end = if is_goal { "goal" } else { "start" };
        let (mut cells, mut faults) = (Vec::new(), Vec::new());
        for marker in own().filter(|marker| Some(marker.role.rank) == best) {
            let along =
                |axis: usize| (marker.point[axis] - self.corner[axis]) / self.cell_size[axis];
            let cell = Cell::new(along(0).floor() as i32, along(1).floor() as i32);
            let fault = if !grid.contains(cell) {
                "is outside the map, and is passed over"
            } else if !is_goal && cells.first().is_some_and(|&first| first != cell) {
                "is not the first, and is passed over"
            } else {
                cells.push(cell);
                if grid.is_open(cell) {
                    continue;
                }
                grid.set_solid(cell, false);
                "is in a wall, which is opened there"
            };
            // Pointing at a place takes a pass over the file, so each fault is told once.
            if !faults.contains(&fault) {
                faults.push(fault);
                let warning = source.error_at(marker.at, format!("the {end} at {cell} {fault}"));
                warnings.push(
                    warning.with_help(format!("move it, or give `--{end} X,Y`")).into_warning(),
                );
            }
        }
        cells
    }
}
