//! The formats that list each cell's walls: `.maz`, C arrays and pyamaze's CSV.

use std::fmt::Write;

use proptest::prelude::*;

use super::{
    errors::assert_error,
    samples::document,
    wall_dialects::{encodings, perfect_maze},
};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{Document, ReadOptions, testing::seeded},
};

fn maz(grid: &Grid) -> Vec<u8> {
    let bits =
        [(Direction::North, 1), (Direction::East, 2), (Direction::South, 4), (Direction::West, 8)];
    let byte =
        |cell| bits.iter().filter(|(side, _)| grid.has_wall(cell, *side)).map(|(_, bit)| bit).sum();
    let column = |x| (0..grid.height()).rev().map(move |y| Cell::new(x, y));
    (0..grid.width()).flat_map(column).map(byte).collect()
}

fn literals(bytes: &[u8], literal: fn(&u8) -> String, between_rows: &str) -> String {
    let row = |row: &[u8]| row.iter().map(literal).collect::<Vec<_>>().join(", ");
    bytes.chunks(16).map(row).collect::<Vec<_>>().join(between_rows)
}

fn hex(bytes: &[u8]) -> String {
    literals(bytes, |byte| format!("0x{byte:02X}"), ",\n")
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_maze_of_bytes_reads_back(side in prop::sample::select(vec![16, 32]), seed: u64) {
        let grid = perfect_maze(side, side, seed);
        let bytes = maz(&grid);
        let texts = [
            format!("/* {{0x01}}\no---o\n|   |\no---o */\nint maze[] ={{\n{},\n}};\n", hex(&bytes)),
            format!("#include <a.h>\nchar maze[][16] = {{\n{{{}}}}};", literals(&bytes, u8::to_string, "},\n{")),
            format!("maze = [{}]\n", literals(&bytes, |byte| format!("{byte:#x}"), ", # a column\n")),
        ];
        let flagged = bytes.iter().map(|byte| byte | 0xf0).collect();
        for file in texts.iter().flat_map(|text| encodings(text)).chain([flagged, bytes]) {
            let read = document(file);
            prop_assert!(read.level.grid == grid && read.warnings.is_empty());
            prop_assert_eq!((read.level.start, read.level.goals.len()), (Cell::new(0, side - 1), 4));
        }
    }

    #[test]
    fn a_pyamaze_table_reads_back(width in 1..7, height in 2..7, seed: u64) {
        let grid = perfect_maze(width, height, seed);
        let mut text = "  cell  ,E,W,N,S\n".to_owned();
        for cell in grid.cells() {
            let sides = [Direction::East, Direction::West, Direction::North, Direction::South];
            let [e, w, n, s] = sides.map(|side| u8::from(!grid.has_wall(cell, side)));
            let _ = writeln!(text, "\"({}, {})\",{e},{w},{n},{s}", cell.y + 1, cell.x + 1);
        }
        let resaved = text.replace(',', ";").replace("; ", ", ").replace('"', "");
        for file in [&text, &resaved].into_iter().flat_map(|text| encodings(text)) {
            let read = document(file);
            prop_assert!(read.level.grid == grid && read.warnings.is_empty());
            prop_assert_eq!(read.level.start, Cell::new(width - 1, height - 1));
            prop_assert!(read.level.goals.cells().eq([Cell::new(0, 0)]));
        }
    }
}

#[test]
fn damaged_bytes_get_their_true_cause() {
    let bytes = maz(&perfect_maze(16, 16, 1));
    let message = |bytes: &[u8]| Document::from_bytes("a", bytes.into()).unwrap_err().message;
    assert!(message(&bytes[..255]).contains("255"));
    let transposed: Vec<u8> = (0..256).map(|at| bytes[at % 16 * 16 + at / 16]).collect();
    assert!(message(&transposed).contains("do not fit together"));
    for filler in [0, 0xff] {
        assert!(Document::from_bytes("a", vec![filler; 256]).is_err());
    }
    assert_error(&format!("int a[] = {{‸{}}};", hex(&bytes[1..])), "255", "256 bytes");
    assert_error(&format!("int a[] = {{{}, ‸0xG}};", hex(&bytes[1..])), "not a byte", "");
    assert_error(&format!("int a[] = {{{}‸", hex(&bytes)), "never closed", "");

    let mut one_sided = bytes.clone();
    one_sided[0] &= !4;
    let read = document(one_sided);
    assert_eq!(read.level, document(bytes).level);
    assert_eq!(
        read.warnings[0].message,
        "there is a gap in the outer wall, south of the cell (0, 15)"
    );
}

#[test]
fn one_of_several_arrays_is_picked_by_name() {
    let mazes = [1, 2].map(|seed| perfect_maze(16, 16, seed));
    let [first, second] = mazes.each_ref().map(|grid| hex(&maz(grid)));
    let text =
        format!("const char japan[N] PROGMEM = {{{first}}};\nstatic int uk[256] = {{{second}}};");
    let error = Document::from_bytes("a", text.clone().into()).unwrap_err();
    assert!(error.help.unwrap().contains("`--level NAME`, such as `japan`, `uk`"));
    let options = ReadOptions { level: Some("uk".to_owned()), ..ReadOptions::default() };
    assert_eq!(error.choices[1].options, options);
    assert_eq!(Document::read("a", text.into(), &options).unwrap().level.grid, mazes[1]);
}

#[test]
fn mistakes_in_a_pyamaze_table() {
    let bad = |lines: &str, message| assert_error(&format!("cell,E,W,N,S\n{lines}"), message, "");
    bad("\"(1, 1)\",0,0,0‸", "too few");
    bad("\"(1, 1)\",0,0,0,0,‸0", "more than");
    bad("\"(1, 1)\",0,‸2,0,0", "not 0 or 1");
    bad("\"(‸0, 1)\",0,0,0,0", "counted from 1");
    bad("\"(1, ‸99999999999999999999)\",0,0,0,0", "limit of 2048");
    bad("\"(1, 1)\",0,0,0,0\n‸\"(1, 1)\",0,0,0,0", "given twice");
    bad("\"(1, 2)\",0,0,0,0‸", "`(1, 1)` has no line");
}

#[test]
fn pyamaze_columns_go_by_their_names() {
    let plain = document("cell,E,W,N,S\n\"(1, 1)\",0,0,0,1\n\"(2, 1)\",0,0,1,0").level;
    let moved = ",S,N,cell,E,W,note\n0,1,0,\"(1, 1)\",0,0,a dead end\n1,0,1,\"(2, 1)\",0,0,";
    assert_eq!(document(moved).level, plain);
}
