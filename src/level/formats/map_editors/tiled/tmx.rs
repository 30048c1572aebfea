//! Reads a Tiled map in XML.

use super::{
    chunk::Encoding,
    layer::{Chunk, TileLayer},
    map::{Frame, Map},
    object::Object,
    xml::{Elements, Event},
};
use crate::level::text::{Diagnostic, Source, content_lines, shortened};

const OPENINGS: [&str; 7] = ["<?xml", "<!--", "<!DOCTYPE", "<map", "<tileset", "<template", "<svg"];

/// The text from the first tag. A title may come first. Other XML is claimed too, so that the
/// error can say what it is.
pub(super) fn document(source: &Source) -> Option<&str> {
    let mut lines =
        content_lines(source).take(2).map(|(offset, _)| source.text[offset..].trim_start());
    lines.find(|rest| OPENINGS.iter().any(|opening| rest.starts_with(opening)))
}

pub(super) fn read<'file>(
    source: &'file Source,
    document: &'file str,
) -> Result<Map<'file>, Diagnostic> {
    let mut xml = Elements::of_document(source, document);
    match xml.next() {
        Ok(Some(Event::Open("map"))) => {}
        // Drawing programs declare entities in their SVG.
        Err(_) if document.contains("<svg") => return Err(not_a_map(source, "svg")),
        Ok(Some(Event::Open(root))) => return Err(not_a_map(source, root)),
        Ok(_) => return Err(Diagnostic::error(&source.name, "this XML file holds no Tiled map")),
        Err(error) => return Err(error),
    }
    if xml.raw("width").is_empty() && xml.raw("tilewidth").is_empty() {
        return Err(
            source.error_at(xml.at, "this XML file is not a Tiled map, whose `<map>` has a size")
        );
    }
    let (size, cell_size) = (xml.pair("width", "height")?, xml.pair("tilewidth", "tileheight")?);
    let is_infinite = matches!(xml.raw("infinite"), "1" | "true");
    let mut map = Map::new(source, xml.raw("orientation"), size, cell_size, is_infinite, xml.at)?;
    read_group(source, &mut xml, &mut map, &Frame::default(), size)?;
    Ok(map)
}

fn not_a_map(source: &Source, root: &str) -> Diagnostic {
    let error =
        |what: &str| Diagnostic::error(&source.name, format!("this is {what}, not a level"));
    match root {
        "svg" => error("an SVG picture").with_help("export it as a PNG, with dark walls"),
        "tileset" | "template" => {
            error(&format!("a Tiled {root}")).with_help("open the `.tmx` map that uses it")
        }
        _ => error(&format!("XML that holds `<{}>`", shortened(root)))
            .with_help("of XML files, only Tiled's `.tmx` maps are read"),
    }
}

/// Calls `visit` on each child of the element that has just opened, and gives that element's content.
/// `visit` says whether it has read the child to its end.
fn children<'file>(
    xml: &mut Elements<'file>,
    mut visit: impl FnMut(&mut Elements<'file>, &str) -> Result<bool, Diagnostic>,
) -> Result<&'file str, Diagnostic> {
    loop {
        match xml.next()? {
            Some(Event::Open(name)) if visit(xml, name)? => {}
            Some(Event::Open(_)) => drop(content(xml)?),
            Some(Event::Close(content)) => return Ok(content),
            None => return Ok(""),
        }
    }
}

/// Passes over the element that has just opened, and gives its content.
fn content<'file>(xml: &mut Elements<'file>) -> Result<&'file str, Diagnostic> {
    let mut depth = 0;
    loop {
        match xml.next()? {
            Some(Event::Open(_)) => depth += 1,
            Some(Event::Close(content)) if depth == 0 => return Ok(content),
            Some(Event::Close(_)) => depth -= 1,
            None => return Ok(""),
        }
    }
}

fn read_group<'file>(
    source: &'file Source,
    xml: &mut Elements<'file>,
    map: &mut Map<'file>,
    group: &Frame,
    size: [i64; 2],
) -> Result<(), Diagnostic> {
    children(xml, |xml, name| {
        let mut frame =
            || map.frame(group, &xml.text("name"), xml.pair("offsetx", "offsety")?, xml.at);
        match name {
            "tileset" => read_tileset(xml, map)?,
            "group" => frame().and_then(|inner| read_group(source, xml, map, &inner, size))?,
            "objectgroup" => frame().and_then(|layer| read_objects(xml, map, &layer))?,
            "layer" => {
                let layer = frame()?;
                map.layers.push(read_tiles(source, xml, layer, size)?);
            }
            _ => return Ok(false),
        }
        Ok(true)
    })
    .map(drop)
}

/// Tiled 1.9 alone wrote `class`.
fn class_of<'file>(xml: &Elements<'file>) -> &'file str {
    if xml.raw("type").is_empty() { xml.raw("class") } else { xml.raw("type") }
}

fn read_tileset(xml: &mut Elements, map: &mut Map) -> Result<(), Diagnostic> {
    let first_tile: u32 = xml.number("firstgid")?.unwrap_or(1);
    map.tilesets.add(first_tile, xml.raw("objectalignment"));
    map.check_tilesets(xml.at)?;
    children(xml, |xml, name| {
        if name == "tile" {
            let tile = first_tile.saturating_add(xml.number("id")?.unwrap_or(0));
            map.tilesets.add_class(tile, class_of(xml));
        }
        map.check_tilesets(xml.at).map(|()| false)
    })
    .map(drop)
}

fn read_objects(xml: &mut Elements, map: &mut Map, layer: &Frame) -> Result<(), Diagnostic> {
    map.add_object_layer(layer);
    children(xml, |xml, name| {
        if name == "object" {
            let ([x, y], [width, height]) = (xml.pair("x", "y")?, xml.pair("width", "height")?);
            let object = Object {
                name: xml.text("name").into(),
                class: class_of(xml).into(),
                template: xml.raw("template").into(),
                gid: xml.number("gid")?.unwrap_or(0),
                rotation: xml.number("rotation")?.unwrap_or(0.0),
                x,
                y,
                width,
                height,
            };
            map.add_object(layer, &object, xml.at)?;
        }
        Ok(false)
    })
    .map(drop)
}

fn read_tiles<'file>(
    source: &'file Source,
    xml: &mut Elements<'file>,
    Frame { name, offset, .. }: Frame,
    [width, height]: [i64; 2],
) -> Result<TileLayer<'file>, Diagnostic> {
    let size = [xml.number("width")?.unwrap_or(width), xml.number("height")?.unwrap_or(height)];
    let (at, encoding) = (xml.at, Encoding::List);
    let data = &source.text[at..at];
    let mut layer = TileLayer { name, offset, encoding, size, data, chunks: Vec::new(), at };
    children(xml, |xml, name| {
        if name != "data" {
            return Ok(false);
        }
        layer.encoding =
            Encoding::named(source, xml.raw("encoding"), xml.raw("compression"), xml.at)?;
        layer.data = children(xml, |xml, name| {
            if name == "chunk" {
                let (corner, size) = (xml.pair("x", "y")?, xml.pair("width", "height")?);
                layer.add_chunk(source, Chunk { corner, size, data: content(xml)? })?;
            }
            Ok(name == "chunk")
        })?;
        Ok(true)
    })?;
    Ok(layer)
}
