//! A texture with eight bytes for each cell of the level, and for a rim of cells around it.
//! Its upper half holds the first four, and its lower half the rest.

use bevy::{
    asset::RenderAssetUsages,
    prelude::*,
    render::render_resource::{Extent3d, TextureDimension, TextureFormat},
};

use crate::grid::{Cell, Grid};

pub(super) type Texel = [u8; 8];

pub(super) struct CellTexture {
    pub image: Handle<Image>,
    format: TextureFormat,
    width: i32,
    height: i32,
    texels: Vec<Texel>,
    is_dirty: bool,
}

impl CellTexture {
    pub fn new(images: &Assets<Image>, format: TextureFormat) -> Self {
        let image = images.reserve_handle();
        Self { image, format, width: 1, height: 1, texels: vec![[0; 8]], is_dirty: true }
    }

    pub fn fits(&self, grid: &Grid) -> bool {
        (self.width, self.height) == (grid.width() + 2, grid.height() + 2)
    }

    pub fn clear(&mut self, grid: &Grid) {
        (self.width, self.height) = (grid.width() + 2, grid.height() + 2);
        self.texels = vec![[0; 8]; (self.width * self.height) as usize];
        self.is_dirty = true;
    }

    /// Every cell that has a texel, in the order of [`Self::index`].
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width;
        (-1..self.height - 1).flat_map(move |y| (-1..width - 1).map(move |x| Cell::new(x, y)))
    }

    pub fn index(&self, cell: Cell) -> Option<usize> {
        let (x, y) = (cell.x + 1, cell.y + 1);
        let is_inside = (0..self.width).contains(&x) && (0..self.height).contains(&y);
        is_inside.then(|| (y * self.width + x) as usize)
    }

    pub fn texels(&self) -> &[Texel] {
        &self.texels
    }

    pub fn set(&mut self, index: usize, texel: Texel) {
        self.is_dirty |= std::mem::replace(&mut self.texels[index], texel) != texel;
    }

    /// Sends the texels to the GPU, if any changed.
    pub fn upload(&mut self, images: &mut Assets<Image>) -> Result {
        if std::mem::take(&mut self.is_dirty) {
            let size =
                Extent3d { width: self.width as u32, height: 2 * self.height as u32, ..default() };
            let half =
                |half: usize| self.texels.iter().map(move |texel| texel.as_chunks::<4>().0[half]);
            let bytes = half(0).chain(half(1)).collect::<Vec<_>>().into_flattened();
            let usage = RenderAssetUsages::RENDER_WORLD;
            images.insert(
                &self.image,
                Image::new(size, TextureDimension::D2, bytes, self.format, usage),
            )?;
        }
        Ok(())
    }
}
