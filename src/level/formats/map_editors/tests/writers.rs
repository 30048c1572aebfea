//! Writes a maze as Tiled and `LDtk` do.

use std::{fmt::Write as _, io::Write as _};

use base64::{Engine, engine::general_purpose::STANDARD};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};
use serde_json::{Value, json};

use crate::level::formats::testing::{Rows, zlib};

/// Each `encoding` with its `compression`. Only XML has the first.
pub(super) const ENCODINGS: [(&str, &str); 6] = [
    ("", ""),
    ("csv", ""),
    ("base64", ""),
    ("base64", "gzip"),
    ("base64", "zlib"),
    ("base64", "zstd"),
];

pub(super) fn base64(bytes: &[u8], compression: &str) -> String {
    STANDARD.encode(match compression {
        "gzip" => {
            let mut encoder =
                flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
            encoder.write_all(bytes).unwrap();
            encoder.finish().unwrap()
        }
        "zlib" => zlib(bytes),
        "zstd" => compress_to_vec(bytes, CompressionLevel::Fastest),
        _ => bytes.to_vec(),
    })
}

fn bytes_of(tiles: &[u32]) -> Vec<u8> {
    tiles.iter().flat_map(|tile| tile.to_le_bytes()).collect()
}

/// The tiles of a rectangle, flipped in every way. The maze's corner is at `origin`.
fn tiles(maze: &Rows, origin: i32, [left, top, width, height]: [i32; 4]) -> Vec<u32> {
    let tile = |(x, y): (i32, i32)| {
        let row = maze.get((y - origin) as usize);
        let is_wall = row.and_then(|row| row.get((x - origin) as usize)) == Some(&b'#');
        if is_wall { (x as u32) << 28 | 256 } else { 0 }
    };
    (top..top + height).flat_map(|y| (left..left + width).map(move |x| (x, y))).map(tile).collect()
}

/// Chunks that cover any maze whose corner is within 8 cells of (0, 0).
fn chunks() -> impl Iterator<Item = [i32; 4]> {
    [-16, 0, 16].into_iter().flat_map(|y| [-16, 0, 16].map(|x| [x, y, 16, 16]))
}

fn cell_of(maze: &Rows, mark: u8) -> [i32; 2] {
    let at = maze.concat().iter().position(|&cell| cell == mark).unwrap();
    [(at % maze[0].len()) as i32, (at / maze[0].len()) as i32]
}

/// The ends as a point, a rectangle or a tile, in cells of 16 by 8 pixels.
fn objects(maze: &Rows, origin: i32, shape: usize) -> [Value; 2] {
    [(b'S', "name", "Player"), (b'G', "type", "exit")].map(|(mark, key, name)| {
        let [x, y] = cell_of(maze, mark).map(|along| along + origin);
        match shape {
            0 => json!({key: name, "x": 16 * x + 3, "y": 8 * y + 7}),
            1 => json!({key: name, "x": 16 * x, "y": 8 * y, "width": 16, "height": 8}),
            _ => {
                json!({key: name, "x": 16 * x, "y": 8 * y + 8, "width": 16, "height": 24, "gid": 7})
            }
        }
    })
}

/// The map is infinite if it has an `origin`.
pub(super) fn tmx(
    maze: &Rows,
    (encoding, compression): (&str, &str),
    origin: Option<i32>,
    shape: usize,
) -> String {
    let (width, height) = (maze[0].len() as i32, maze.len() as i32);
    let data =
        |area| {
            let tiles = tiles(maze, origin.unwrap_or(0), area);
            let each = |show: fn(&u32) -> String| tiles.iter().map(show).collect::<Vec<_>>();
            match encoding {
                "" => each(|tile| {
                    if *tile == 0 { "<tile/>".into() } else { format!("<tile gid=\"{tile}\"/>") }
                })
                .join("\n"),
                "csv" => each(u32::to_string).join(",\n"),
                _ => base64(&bytes_of(&tiles), compression),
            }
        };
    let chunk = |area @ [x, y, ..]: [i32; 4]| {
        format!("<chunk x='{x}' y='{y}' width='16' height='16'>\n{}\n</chunk>", data(area))
    };
    let data =
        if origin.is_some() { chunks().map(chunk).collect() } else { data([0, 0, width, height]) };
    let mut ends = String::new();
    for object in objects(maze, origin.unwrap_or(0), shape) {
        ends += "<object";
        for (key, value) in object.as_object().unwrap() {
            write!(ends, " {key}='{}'", value.to_string().trim_matches('"')).unwrap();
        }
        ends += "/>\n";
    }
    let infinite = u8::from(origin.is_some());
    format!(
        "<?xml version='1.0'?>\n<map orientation='orthogonal' width='{width}' height='{height}' \
         tilewidth='16' tileheight='8' infinite='{infinite}'>\n<layer name='Floor'/>\n\
         <layer name='Walls'>\n<data encoding='{encoding}' compression='{compression}'>\n{data}\n\
         </data>\n</layer>\n<objectgroup>\n{ends}</objectgroup>\n</map>\n"
    )
}

pub(super) fn tmj(
    maze: &Rows,
    (encoding, compression): (&str, &str),
    origin: Option<i32>,
    shape: usize,
) -> String {
    let (width, height) = (maze[0].len() as i32, maze.len() as i32);
    let data = |area| {
        let tiles = tiles(maze, origin.unwrap_or(0), area);
        if encoding == "csv" { json!(tiles) } else { json!(base64(&bytes_of(&tiles), compression)) }
    };
    let mut walls = json!({"type": "tilelayer", "name": "Tile Layer 1", "encoding": encoding, "compression": compression});
    let chunk = |area @ [x, y, ..]: [i32; 4]| json!({"x": x, "y": y, "width": 16, "height": 16, "data": data(area)});
    match origin {
        Some(_) => walls["chunks"] = chunks().map(chunk).collect(),
        None => walls["data"] = data([0, 0, width, height]),
    }
    let ends = json!({"type": "objectgroup", "objects": objects(maze, origin.unwrap_or(0), shape)});
    let map = json!({"width": width, "height": height, "tilewidth": 16, "tileheight": 8, "infinite": origin.is_some(), "layers": [walls, ends]});
    format!("{map:#}\n")
}

/// A level's own file, a project, or a project with worlds, as `nesting` rises.
pub(super) fn ldtk(maze: &Rows, nesting: usize) -> String {
    let cells: Vec<u8> = maze.concat().iter().map(|&cell| u8::from(cell == b'#')).collect();
    let ends = [(b'S', "Start"), (b'G', "Goal")]
        .map(|(mark, name)| json!({"__identifier": name, "__grid": cell_of(maze, mark)}));
    let level = json!({"identifier": "Level_0", "layerInstances": [
        {"__identifier": "Entities", "__type": "Entities", "__gridSize": 16, "entityInstances": ends},
        {"__identifier": "Wall_tiles", "__type": "AutoLayer", "intGridCsv": []},
        {"__identifier": "Maze", "__type": "IntGrid", "__gridSize": 16, "__cWid": maze[0].len(), "__cHei": maze.len(), "intGridCsv": cells},
    ]});
    let file = match nesting {
        0 => level,
        1 => json!({"levels": [level], "worlds": []}),
        _ => json!({"levels": [], "worlds": [{"identifier": "World", "levels": [level]}]}),
    };
    format!("{file:#}\n")
}
