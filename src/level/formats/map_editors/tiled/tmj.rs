//! Reads a Tiled map in JSON.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{
    chunk::Encoding,
    layer::{Chunk, TileLayer},
    map::{Frame, Map},
};
use crate::level::{
    formats::map_editors::json,
    text::{Diagnostic, Source},
};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Root<'file> {
    #[serde(borrow)]
    orientation: Cow<'file, str>,
    width: i64,
    height: i64,
    tilewidth: f64,
    tileheight: f64,
    infinite: bool,
    tilesets: Option<&'file RawValue>,
    layers: Option<&'file RawValue>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Tileset<'file> {
    firstgid: u32,
    #[serde(borrow)]
    objectalignment: Cow<'file, str>,
    tiles: Option<&'file RawValue>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Tile<'file> {
    id: u32,
    #[serde(rename = "type", alias = "class", borrow)]
    class: Cow<'file, str>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Layer<'file> {
    #[serde(rename = "type", borrow)]
    kind: Cow<'file, str>,
    #[serde(borrow)]
    name: Cow<'file, str>,
    offsetx: f64,
    offsety: f64,
    width: Option<i64>,
    height: Option<i64>,
    encoding: Option<Cow<'file, str>>,
    compression: Option<Cow<'file, str>>,
    data: Option<&'file RawValue>,
    chunks: Option<&'file RawValue>,
    objects: Option<&'file RawValue>,
    layers: Option<&'file RawValue>,
}

#[derive(Deserialize)]
struct PackedChunk<'file> {
    x: i32,
    y: i32,
    width: u32,
    height: u32,
    #[serde(borrow)]
    data: &'file RawValue,
}

pub(super) fn recognises(source: &Source) -> bool {
    json::object_text(source).is_some_and(|text| text.contains("\"tilewidth\""))
}

pub(super) fn read(source: &Source) -> Result<Map<'_>, Diagnostic> {
    let root: Root = json::root(source)?;
    let Some(layers) = root.layers else {
        return Err(Diagnostic::error(
            &source.name,
            "this is no Tiled map, since it has no `layers`",
        )
        .with_help("if it is a tileset, open the map that uses it"));
    };
    let (size, cell_size) = ([root.width, root.height], [root.tilewidth, root.tileheight]);
    let at = source.text.rfind("\"orientation\"").unwrap_or_default();
    let mut map = Map::new(source, &root.orientation, size, cell_size, root.infinite, at)?;
    json::each(source, root.tilesets, |tileset: Tileset, at| {
        map.tilesets.add(tileset.firstgid, &tileset.objectalignment);
        // Versions before 1.2 wrote an object here, which has no classes worth reading.
        let tiles = tileset.tiles.filter(|tiles| tiles.get().starts_with('['));
        json::each(source, tiles, |tile: Tile, at| {
            map.tilesets.add_class(tileset.firstgid.saturating_add(tile.id), &tile.class);
            map.check_tilesets(at)
        })?;
        map.check_tilesets(at)
    })?;
    read_group(source, Some(layers), &mut map, &Frame::default(), size)?;
    Ok(map)
}

fn read_group<'file>(
    source: &'file Source,
    layers: Option<&'file RawValue>,
    map: &mut Map<'file>,
    group: &Frame,
    size: [i64; 2],
) -> Result<(), Diagnostic> {
    json::each(source, layers, |layer: Layer, at| {
        let frame = map.frame(group, &layer.name, [layer.offsetx, layer.offsety], at)?;
        match &*layer.kind {
            "group" => read_group(source, layer.layers, map, &frame, size),
            "objectgroup" => {
                map.add_object_layer(&frame);
                json::each(source, layer.objects, |object, at| map.add_object(&frame, &object, at))
            }
            "tilelayer" => {
                read_tiles(source, &layer, frame, size, at).map(|tiles| map.layers.push(tiles))
            }
            _ => Ok(()),
        }
    })
}

fn read_tiles<'file>(
    source: &'file Source,
    layer: &Layer<'file>,
    Frame { name, offset, .. }: Frame,
    [width, height]: [i64; 2],
    at: usize,
) -> Result<TileLayer<'file>, Diagnostic> {
    let unquoted = |data: &'file RawValue| data.get().trim_matches('"');
    let (encoding, compression) = (layer.encoding.as_deref(), layer.compression.as_deref());
    let mut tiles = TileLayer {
        name,
        offset,
        encoding: Encoding::named(
            source,
            encoding.unwrap_or("csv"),
            compression.unwrap_or(""),
            at,
        )?,
        size: [layer.width.unwrap_or(width), layer.height.unwrap_or(height)],
        data: layer.data.map_or(&source.text[at..at], unquoted),
        chunks: Vec::new(),
        at,
    };
    json::each(source, layer.chunks, |PackedChunk { x, y, width, height, data }, _| {
        tiles.add_chunk(
            source,
            Chunk { corner: [x, y], size: [width, height], data: unquoted(data) },
        )
    })?;
    Ok(tiles)
}
