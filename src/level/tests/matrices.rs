//! Matrices as programs and spreadsheets write them, and the `num` files that resemble them.

use super::{
    blocks::{choices, drawn, note},
    errors::assert_error,
    samples::document,
};
use crate::{
    grid::{Cell, Grid},
    level::{Document, Drawing, Format, Level, text::ReadOptions},
};

/// The cost of each cell, with 0 for a solid one.
fn costs(level: &Level) -> Vec<f64> {
    let grid = &level.grid;
    grid.cells().map(|cell| if grid.is_solid(cell) { 0.0 } else { grid.cost(cell) }).collect()
}

#[test]
fn every_spelling_gives_the_same_walls() {
    for text in [
        "010\n001",
        "0,1,0,\n0,0,1,",
        "\"0\",\"1\",\"0\"\n\"0\",\"0\",\"1\"",
        "My maze,,\n,,\n0,1,0\n0,0,1\n,,",
        "A,B,C\n0,1,0\n0,0,1",
        ",0,1,2\n0,0,1,0\n1,0,0,1",
        "2 3\n0 1 0\n0 0 1\n0 0\n1 1",
        ";1;\n;;1",
        "\t0 1 0\n\t0 0 1",
        "2 3\n010\n001",
        "2\n3\n010\n001",
        "3 2\n0 0\n1 1\n0 1 0\n0 0 1",
        "[[0 1 0]\n [0 0 1]]",
        "[[0. 1.\n  0.]\n [0. 0.\n  1.]]",
        "[0, 1, 0]\n[0, 0, 1]",
        "[0 1 0; 0 0 1]",
        "Maze\n-----\n0 1 0\n0 0 1\n=====",
        "maze = [[0, 1, 0],\n [0, 0, 1]]\nstart = (0, 0)\nprint(solve(maze))",
        "grid = [\n '010',\n '001',\n]\nn = 10",
        "int map[] = {\n 0, 1, 0,\n 0, 0, 1\n};\nint main() {}",
        "[[0, 1, 0], [0, 0, 1]] is the maze",
        "[\"010\", \"001\"]",
        "[\n [\n  0,\n  1,\n  0\n ],\n [\n  0,\n  0,\n  1\n ]\n]",
        "[[false, true, false], [false, false, true]]",
        "{\n \"start\": [0, 0],\n \"maze\": [[0,1,0],[0,0,1]],\n \"name\": \"a\"\n}",
        "import numpy as np\nmaze = np.array([\n [0, 1, 0], # top\n [0, 0, 1],\n], dtype=int)",
        "array([[0, 1, 0],\n       [0, 0, 1]])",
        "0.000e+00 1.000e+00 0.000e+00\n0.000e+00 0.000e+00 1.000e+00",
        "#define N 3\nint maze[2][N] =\n{\n\t{0, 1, 0}, /* top */\n\t{0, 0, 1}\n};",
        "int maze[] = {\n 0, 1, 0,\n 0, 0, 1\n};",
    ] {
        let level = document(text).level;
        assert_eq!(
            (level.grid.width(), costs(&level)),
            (3, vec![1., 0., 1., 1., 1., 0.]),
            "{text}"
        );
        assert!(note(text).contains("1 is solid"), "{text}");
    }
}

#[test]
fn ends_come_from_marks_or_gaps_and_walls_can_be_inverted() {
    assert_eq!(drawn(&document("S 1 0\n0 0 E").level), "S#. ..G");
    assert_eq!(drawn(&document("S10\n00G").level), "S#. ..G");
    let options = ReadOptions { invert: true, ..ReadOptions::default() };
    let inverted = Document::read("maze", b"00010\n01110\n01000".into(), &options).unwrap();
    assert_eq!(drawn(&inverted.level), "###S# #...# #G###");
}

#[test]
fn other_numbers_are_costs_even_under_the_ends() {
    for text in ["519\n012", "5, 1, 9\n0, 1, 2", "2 3\n5 1 9\n0 1 2", "5,0;1,0;9,0\n0,0;1,0;2,0"] {
        assert_eq!(costs(&document(text).level), [5., 1., 9., 0., 1., 2.], "{text}");
    }
    let level = document("5 10 2.5\n7 10 7").level;
    assert_eq!(costs(&level), [5., 10., 2.5, 7., 10., 7.]);
    assert_eq!(Format::RON.losses(&level), ["the terrain under the start and the goals"]);
    let stored = document(Format::RON.write(&level).unwrap()).level;
    assert_eq!(costs(&stored), [1., 10., 2.5, 7., 10., 1.]);
}

#[test]
fn picked_ends_avoid_costs_so_that_ron_holds_them_all() {
    let level = document("91777\n77777\n77719").level;
    assert_eq!(Format::RON.losses(&level), [""; 0]);
    assert_eq!(costs(&document(Format::RON.write(&level).unwrap()).level), costs(&level));
}

#[test]
fn numbered_columns_are_labels() {
    assert_eq!(drawn(&document("0,1,2,3\n0,1,1,1\n0,1,1,1").level).matches('#').count(), 6);
}

#[test]
fn a_first_row_that_counts_could_be_labels_or_costs() {
    for (text, expected) in [
        ("0,1,2\n1,0,1\n1,0,1", ["#.# #.#", "#.. .#. .#."]),
        ("1,2,3,4\n1,0,1,1\n1,0,0,1", ["#.## #..#", ".... .#.. .##."]),
        ("0,1,2,3\n5,0,5,5\n5,5,5,5", [".#.. ....", "#... .#.. ...."]),
    ] {
        assert_eq!(choices(text).join("|").replace(['S', 'G'], "."), expected.join("|"));
    }
    assert_eq!(costs(&document("1,2,3,4\n1,1,1,1").level)[..4], [1., 2., 3., 4.]);
}

#[test]
fn two_numbers_in_a_walled_maze_could_be_its_ends() {
    let readings = choices("11111\n12001\n10101\n10031\n11111");
    assert_eq!(readings[0], "##### #S..# #.#.# #..G# #####");
    assert_eq!(readings[1].matches('#').count(), 6);
}

#[test]
fn mistakes_in_a_matrix() {
    assert_error("0,1,0\n0,‸1\n0,0,0", "do not line up", "every cell");
    assert_error("0,1,0\n0,‸,1", "empty", "every cell");
    assert_error("0 1 0\n0 0 0\n0 ‸l 1", "`l` is not a number", "");
    assert_error("‸#REF!,1,0\n0,0,0\n0,0,1", "not a number", "");
    assert_error("0‸l00\n0000\n0010", "not a number", "");
    assert_error("‸4 5\n0 1 0\n0 0 1", "2 rows of 3", "remove");
    assert_error("[[0, 1, 0],\n [0, 0, 1]‸", "not closed", "bracket");
    assert_error("[[0 1 ‸... 0]\n [0 0 ... 1]]", "not a number", "savetxt");
    assert_error("1 2 3\n4 ‸-1 6", "above 0", "write 0");
    assert_error("‸2 3\n1 5\n4 2", "list of numbers", "--read-as costs");
    assert_error("‸111\n111", "no open cell", "--invert");
    assert_error(&format!("{}‸0\n{0}0", "0".repeat(2048)), "limit is 2048", "");
    assert_error(&format!("{}‸010", "010\n".repeat(2048)), "limit is 2048", "");
    let counting: Vec<String> = (1..=99).map(|cost| cost.to_string()).collect();
    let text = format!("{0}\n{0}", counting.join(" "));
    assert!(
        Document::from_bytes("a", text.into()).unwrap_err().message.contains("different costs")
    );
}

#[test]
fn results_and_programs_are_no_levels() {
    for text in [
        "moves,turns,visited\n7,7,6\n9,8,7",
        "maze,moves,turns\na.txt,7,7\nb.txt,9,8",
        "{\"level\":\"a.ron\",\"trail\":[[0,1],[1,1],[2,1]]}",
        "[[0,1],[1,1],[2,1]]",
        "kernel = [[0,1,0],[1,1,1],[0,1,0]]\nprint(blur(kernel))",
        "int colour_map[2][3] = {{255, 0, 0}, {0, 9, 0}};\nint main() {}",
        "sizes = [1, 2, 3]\nprint(sizes)",
        "1.5\n2.5\n3.5",
    ] {
        assert!(Document::from_bytes("results", text.into()).is_err(), "{text}");
    }
}

#[test]
fn six_columns_alone_do_not_make_a_num_file() {
    for text in [
        "0 0 1 0 0 0\n0 1 1 0 1 0",
        "0 0 0 0 0 0\n0 1 1 1 1 0\n1 0 0 0 0 0\n1 1 1 1 1 0",
        "1,1,1,1,1,1\n1,0,0,0,0,1\n1,0,1,1,0,1\n1,0,0,0,0,1\n1,1,1,1,1,1",
        "1 2 3 1 1 0\n0 1 5 5 1 1\n4 1 1 1 1 1",
    ] {
        assert_eq!(document(text).level.grid.width(), 6, "{text}");
    }
    assert_eq!(document("0 0 0 1 1 1\n0 1 1 1 0 1").format(), Format::MMS_NUM);
}

#[test]
fn a_num_file_that_mms_would_misread_earns_a_warning() {
    for (width, height, is_misread) in [(5, 5, true), (9, 3, true), (4, 5, false), (11, 11, false)]
    {
        let level = Level::new(Drawing::Walls, Grid::new(width, height), Cell::new(0, 0));
        assert_eq!(Format::MMS_NUM.caution(&level).is_some(), is_misread, "{width}x{height}");
    }
}
