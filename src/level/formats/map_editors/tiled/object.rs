//! An object of a Tiled map: what it stands for, and which cell it is in.

use std::{borrow::Cow, collections::BTreeMap};

use serde::Deserialize;

use super::chunk::TILE_BITS;
use crate::level::formats::map_editors::names::Role;

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Object<'file> {
    #[serde(borrow)]
    pub name: Cow<'file, str>,
    /// Tiled 1.9 alone wrote `class`.
    #[serde(rename = "type", alias = "class", borrow)]
    pub class: Cow<'file, str>,
    #[serde(borrow)]
    pub template: Cow<'file, str>,
    /// The tile that the object shows, or 0.
    pub gid: i64,
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
    /// Clockwise, in degrees.
    pub rotation: f64,
}

/// What the tilesets inside the map say about objects that show their tiles.
#[derive(Default)]
pub(super) struct Tilesets {
    /// The point of an object that its position gives, by the first tile of each tileset.
    anchors: BTreeMap<u32, [f64; 2]>,
    roles: BTreeMap<u32, Role>,
}

impl Tilesets {
    const BOTTOM_LEFT: [f64; 2] = [0.0, 1.0];

    pub fn add(&mut self, first_tile: u32, alignment: &str) {
        let anchor = match alignment {
            "topleft" => [0.0, 0.0],
            "top" => [0.5, 0.0],
            "topright" => [1.0, 0.0],
            "left" => [0.0, 0.5],
            "center" => [0.5, 0.5],
            "right" => [1.0, 0.5],
            "bottom" => [0.5, 1.0],
            "bottomright" => [1.0, 1.0],
            _ => Self::BOTTOM_LEFT,
        };
        self.anchors.insert(first_tile, anchor);
    }

    pub fn add_class(&mut self, tile: u32, class: &str) {
        self.roles.extend(Role::of(class).map(|role| (tile, role)));
    }

    pub fn len(&self) -> usize {
        self.anchors.len() + self.roles.len()
    }
}

impl Object<'_> {
    fn tile(&self) -> u32 {
        self.gid as u32 & TILE_BITS
    }

    /// An object that is not named takes after its template, its tile or else its layer.
    pub fn role(&self, tilesets: &Tilesets, layer: Option<Role>) -> Option<Role> {
        let file = self.template.rsplit(['/', '\\']).next().unwrap_or_default();
        let template = file.split('.').next().unwrap_or_default();
        let names = [&self.name, &self.class, template];
        let inherited = || tilesets.roles.get(&self.tile()).copied();
        let is_nameless = names.iter().all(|name| name.is_empty());
        names.into_iter().find_map(Role::of).or_else(inherited).or(layer.filter(|_| is_nameless))
    }

    /// Whether the object's cell depends on its template, which is another file and is not opened.
    /// On a grid line, a tile is above its position and a rectangle is below it.
    pub fn is_unsure(&self, cell_size: [f64; 2]) -> bool {
        !self.template.is_empty() && self.gid == 0 && (self.y / cell_size[1]).fract() == 0.0
    }

    /// The middle of a shape, or the foot of a tile, which may be taller than its cell.
    pub fn point(&self, tilesets: &Tilesets, cell_size: [f64; 2]) -> [f64; 2] {
        let [across, down] = if self.gid == 0 && !self.is_unsure(cell_size) {
            [self.width / 2.0, self.height / 2.0]
        } else {
            let width = if self.width > 0.0 { self.width } else { cell_size[0] };
            let height = if self.height > 0.0 { self.height } else { cell_size[1] };
            let tileset = tilesets.anchors.range(..=self.tile()).next_back();
            let [left, top] = tileset.map_or(Tilesets::BOTTOM_LEFT, |(_, &anchor)| anchor);
            [(0.5 - left) * width, (1.0 - top) * height - height.min(cell_size[1]) / 2.0]
        };
        let (sin, cos) = self.rotation.to_radians().sin_cos();
        [self.x + across * cos - down * sin, self.y + across * sin + down * cos]
    }
}
