//! A tile layer, which stays packed until it is chosen.

use super::chunk::{Encoding, TILE_BITS};
use crate::level::{
    formats::map_editors::plan::{self, Marker, Plan, offset_of},
    model::limits,
    text::{Diagnostic, Source},
};

/// The most chunks in a layer. The largest level takes half as many of the usual size.
const CHUNKS: usize = 1 << 15;
/// The most cells that a layer's chunks may span. Those at the edge are partly empty.
const CHUNKED_SIDE: i64 = limits::SIDE as i64 + 128;

pub(super) struct TileLayer<'file> {
    pub name: String,
    /// How far the layer is shifted, in pixels.
    pub offset: [f64; 2],
    pub encoding: Encoding,
    pub size: [i64; 2],
    /// The tiles of a finite map, as a slice of the file's text.
    pub data: &'file str,
    /// The tiles of an infinite map.
    pub chunks: Vec<Chunk<'file>>,
    pub at: usize,
}

pub(super) struct Chunk<'file> {
    pub corner: [i32; 2],
    pub size: [u32; 2],
    pub data: &'file str,
}

/// The least and the greatest x and y of some cells.
#[derive(Clone, Copy)]
struct Bounds([i64; 2], [i64; 2]);

impl Bounds {
    fn around(cells: impl Iterator<Item = [i64; 2]>) -> Option<Self> {
        cells.map(|cell| Self(cell, cell)).reduce(|Self(least, most), Self([x, y], _)| {
            Self([least[0].min(x), least[1].min(y)], [most[0].max(x), most[1].max(y)])
        })
    }

    fn size(self) -> [i64; 2] {
        [0, 1].map(|axis| self.1[axis] - self.0[axis] + 1)
    }
}

impl<'file> TileLayer<'file> {
    pub fn add_chunk(&mut self, source: &Source, chunk: Chunk<'file>) -> Result<(), Diagnostic> {
        let at = offset_of(source, chunk.data);
        self.chunks.push(chunk);
        plan::check_count(source, "chunks", self.chunks.len(), CHUNKS, at)
    }

    pub fn unpack_finite(&self, source: &Source, cell_size: [f64; 2]) -> Result<Plan, Diagnostic> {
        let size = plan::checked_size(source, self.size, self.at)?;
        let tiles = self.encoding.unpack(source, self.data, size)?;
        let filled = tiles.iter().map(|tile| tile & TILE_BITS != 0).collect();
        Ok(Plan { width: size[0], filled, corner: self.offset, cell_size })
    }

    /// An infinite map has no size, so the plan is the smallest that holds the tiles and the ends.
    pub fn unpack_infinite(
        &self,
        source: &Source,
        cell_size: [f64; 2],
        markers: &[Marker],
    ) -> Result<Plan, Diagnostic> {
        self.check_chunks(source)?;
        let mut cells: Vec<[i32; 2]> = Vec::new();
        for Chunk { corner: [left, top], size, data } in &self.chunks {
            let width = size[0] as usize;
            let tiles = self.encoding.unpack(source, data, [width, size[1] as usize])?;
            let filled = (0..tiles.len()).filter(|&index| tiles[index] & TILE_BITS != 0);
            cells.extend(filled.map(|index| {
                [
                    left.saturating_add((index % width) as i32),
                    top.saturating_add((index / width) as i32),
                ]
            }));
        }
        let ends = markers.iter().map(|marker| {
            [0, 1].map(|axis| {
                ((marker.point[axis] - self.offset[axis]) / cell_size[axis]).floor() as i32
            })
        });
        let all = cells.iter().copied().chain(ends).map(|[x, y]| [x.into(), y.into()]);
        let bounds = Bounds::around(all).ok_or_else(|| {
            source
                .error_at(self.at, "the map is infinite and the layer is empty, so it has no size")
        })?;
        let [width, height] = plan::checked_size(source, bounds.size(), self.at)?;
        let Bounds(first @ [left, top], _) = bounds;
        let mut filled = vec![false; width * height];
        for [x, y] in cells {
            filled[(i64::from(y) - top) as usize * width + (i64::from(x) - left) as usize] = true;
        }
        let corner = [0, 1].map(|axis| self.offset[axis] + first[axis] as f64 * cell_size[axis]);
        Ok(Plan { width, filled, corner, cell_size })
    }

    /// Refuses chunks that are too far apart or too many, before any is unpacked.
    fn check_chunks(&self, source: &Source) -> Result<(), Diagnostic> {
        let corners = self.chunks.iter().flat_map(|Chunk { corner, size, .. }| {
            let last = [0, 1].map(|axis| i64::from(corner[axis]) + i64::from(size[axis]) - 1);
            [corner.map(i64::from), last]
        });
        let Some(size) = Bounds::around(corners).map(Bounds::size) else { return Ok(()) };
        if size[0].max(size[1]) > CHUNKED_SIDE {
            plan::checked_size(source, size, self.at)?;
        }
        let area = |chunk: &Chunk| i64::from(chunk.size[0]) * i64::from(chunk.size[1]);
        if self.chunks.iter().map(area).sum::<i64>() > size[0] * size[1] {
            return Err(source
                .error_at(self.at, "the layer's chunks overlap")
                .with_help("save the map again from Tiled"));
        }
        Ok(())
    }
}
