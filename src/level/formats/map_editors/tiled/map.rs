//! A Tiled map, whether it came as XML or as JSON.

use super::{
    layer::TileLayer,
    object::{Object, Tilesets},
};
use crate::level::{
    formats::{
        interface::{Format, Parsed},
        map_editors::{
            names::{self, Names, Role},
            plan::{self, Marker},
        },
    },
    text::{Diagnostic, ReadOptions, Source, shortened},
};

/// The most tilesets, together with their tiles that stand for a start or a goal.
const TILESETS: usize = 1 << 16;

/// A layer of any kind, with what it takes from the groups around it.
#[derive(Clone, Default)]
pub(super) struct Frame {
    pub name: String,
    pub offset: [f64; 2],
    /// What a nameless object in the layer stands for.
    role: Option<Role>,
}

pub(super) struct Map<'file> {
    source: &'file Source,
    cell_size: [f64; 2],
    is_infinite: bool,
    pub tilesets: Tilesets,
    pub layers: Vec<TileLayer<'file>>,
    layer_count: usize,
    markers: Vec<Marker>,
    /// Where the first marker is whose cell depends on a template.
    unsure: Option<usize>,
    /// The first object layer that is named like walls.
    shapes: Option<String>,
}

impl<'file> Map<'file> {
    pub fn new(
        source: &'file Source,
        orientation: &str,
        size: [i64; 2],
        cell_size: [f64; 2],
        is_infinite: bool,
        at: usize,
    ) -> Result<Self, Diagnostic> {
        if !matches!(orientation, "" | "orthogonal") {
            let message = format!(
                "this Tiled map is {}, and only orthogonal ones are read",
                shortened(orientation)
            );
            return Err(source
                .error_at(at, message)
                .with_help("in Tiled, set Orientation to Orthogonal under Map Properties"));
        }
        if !is_infinite {
            plan::checked_size(source, size, at)?;
        }
        Ok(Self {
            source,
            cell_size,
            is_infinite,
            tilesets: Tilesets::default(),
            layers: Vec::new(),
            layer_count: 0,
            markers: Vec::new(),
            unsure: None,
            shapes: None,
        })
    }

    /// Counts a layer or a group that lies inside `parent`.
    pub fn frame(
        &mut self,
        parent: &Frame,
        name: &str,
        [x, y]: [f64; 2],
        at: usize,
    ) -> Result<Frame, Diagnostic> {
        self.layer_count += 1;
        plan::check_layers(self.source, self.layer_count, at)?;
        let offset = [parent.offset[0] + x, parent.offset[1] + y];
        Ok(Frame { name: names::path(&parent.name, name), offset, role: Role::of(name) })
    }

    pub fn add_object_layer(&mut self, layer: &Frame) {
        if names::wall_rank(&layer.name).is_some() {
            self.shapes.get_or_insert_with(|| layer.name.clone());
        }
    }

    pub fn check_tilesets(&self, at: usize) -> Result<(), Diagnostic> {
        plan::check_count(self.source, "tilesets", self.tilesets.len(), TILESETS, at)
    }

    pub fn add_object(
        &mut self,
        layer: &Frame,
        object: &Object,
        at: usize,
    ) -> Result<(), Diagnostic> {
        let Some(role) = object.role(&self.tilesets, layer.role) else { return Ok(()) };
        if !self.cell_size.iter().all(|&side| side > 0.0) {
            let message = "the map has no `tilewidth` and `tileheight` to place this object by";
            return Err(self.source.error_at(at, message));
        }
        if object.is_unsure(self.cell_size) {
            self.unsure.get_or_insert(at);
        }
        let [x, y] = object.point(&self.tilesets, self.cell_size);
        self.markers.push(Marker { role, point: [layer.offset[0] + x, layer.offset[1] + y], at });
        plan::check_markers(self.source, self.markers.len(), at)
    }

    pub fn into_parsed(self, options: &ReadOptions, format: Format) -> Result<Parsed, Diagnostic> {
        let source = self.source;
        let names = Names::new(self.layers.iter().map(|layer| layer.name.as_str()));
        let (place, plan) = plan::choose_layer(source, options, "tile layer", &names, |place| {
            let layer = &self.layers[place];
            if self.is_infinite || !layer.chunks.is_empty() {
                layer.unpack_infinite(source, self.cell_size, &self.markers)
            } else {
                layer.unpack_finite(source, self.cell_size)
            }
        })?;
        let [x, y] = [0, 1].map(|axis| {
            ((plan.corner[axis] - self.layers[place].offset[axis]) / self.cell_size[axis]).round()
                as i64
        });
        let name = &names.0[place];
        let mut parsed = plan.into_parsed(source, options, format, name, &self.markers)?;
        if self.is_infinite {
            parsed
                .inferred
                .push(format!("the infinite map is cut to what is drawn, from ({x}, {y})"));
        }
        if let Some(at) = self.unsure {
            let warning = source
                .error_at(at, "this object's shape is in a template, so it is taken for a tile")
                .with_help("if its cell is wrong, detach it from the template in Tiled");
            parsed.warnings.push(warning.into_warning());
        }
        if let Some(shapes) = self.shapes.filter(|_| names::wall_rank(name).is_none()) {
            let message =
                format!("the layer `{shapes}` holds objects, and only tiles are read as walls");
            let warning = Diagnostic::error(&source.name, message)
                .with_help("draw the walls in a tile layer");
            parsed.warnings.push(warning.into_warning());
        }
        Ok(parsed)
    }
}
