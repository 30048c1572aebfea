//! The drawings of hexagons and triangles.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{
    FROZEN_HEX, FROZEN_TRIANGLE,
    errors::assert_error,
    rewriting::{annotated, saved},
    samples::*,
    spellings::spellings,
};
use crate::{
    grid::{Cell, Direction::SouthEast, Tiling},
    level::{
        Drawing, Format, GoalRule, Level,
        testing::{any_tiled_level, level, seeded, with_any_ground},
    },
};

fn written(format: Format, level: &Level) -> String {
    String::from_utf8(format.write(level).unwrap()).unwrap()
}

/// Each wall as the two cells that it separates, in row-major order.
fn inner_walls(level: &Level) -> HashSet<[(i32, i32); 2]> {
    let grid = &level.grid;
    (grid.cells())
        .flat_map(|cell| grid.tiling().neighbours(cell).map(move |(side, to)| (cell, side, to)))
        .filter(|&(cell, _, to)| grid.contains(to) && grid.index(cell) < grid.index(to))
        .filter(|&(cell, side, _)| grid.has_wall(cell, side))
        .map(|(cell, _, to)| [cell.into(), to.into()])
        .collect()
}

#[test]
fn the_frozen_hexagons_open_whole() {
    let hive = level(FROZEN_HEX);
    let grid = &hive.grid;
    assert_eq!((grid.tiling(), grid.width(), grid.height()), (Tiling::Hex, 4, 3));
    assert_eq!((hive.facing, hive.depth, hive.diagonal_sensors), (SouthEast, 2, true));
    assert_eq!((hive.start, hive.goal_rule), (Cell::new(0, 0), GoalRule::InOrder));
    let goals: Vec<_> =
        hive.goals.cells().map(<(i32, i32)>::from).zip(hive.goals.marks()).collect();
    assert_eq!(goals, [((1, 1), '2'), ((0, 2), '1'), ((1, 2), 'G')]);
    assert!(grid.is_solid(Cell::new(3, 1)) && grid.cost(Cell::new(1, 0)) > 2.9);
    let walls = [
        [(1, 0), (0, 1)],
        [(1, 0), (1, 1)],
        [(1, 1), (1, 2)],
        [(3, 0), (3, 1)],
        [(2, 1), (3, 1)],
        [(3, 1), (2, 2)],
        [(3, 1), (3, 2)],
    ];
    assert_eq!(inner_walls(&hive), walls.into());
}

#[test]
fn the_frozen_triangles_open_whole() {
    let prism = level(FROZEN_TRIANGLE);
    let grid = &prism.grid;
    assert_eq!((grid.tiling(), grid.width(), grid.height()), (Tiling::Triangle, 5, 2));
    assert_eq!((prism.goal_rule, prism.rival), (GoalRule::All, Some(Cell::new(4, 1))));
    assert!(prism.goals.cells().eq([Cell::new(2, 0), Cell::new(2, 1)]));
    assert_eq!(inner_walls(&prism), [[(1, 0), (2, 0)], [(2, 0), (2, 1)]].into());
}

#[test]
fn blocks_suit_every_tiling() {
    let open = level(r#"(tiling: hex, terrain: {'_': (cost: 2)}, map: ["___", "S#G"])"#);
    assert_eq!((open.drawing, open.grid.tiling()), (Drawing::Blocks, Tiling::Hex));
    assert!(open.grid.is_solid(Cell::new(1, 1)));
}

#[test]
fn a_drawing_alone_tells_its_tiling_in_every_spelling() {
    for (text, tiling) in [(HEXAGONS, Tiling::Hex), (TRIANGLES, Tiling::Triangle)] {
        let clean = nameless(text);
        assert_eq!((clean.grid.tiling(), clean.grid.width(), clean.goals.len()), (tiling, 2, 1));
        assert_eq!(written(Format::MICROMOUSE, &clean).replace('o', "+"), text);
        let others = [
            format!("My first maze\n   {}", text.replace('\n', "\n   ")),
            text.replace('_', "-").replace('+', "o").to_lowercase(),
            annotated(text),
        ];
        for other in spellings(text).into_iter().chain(others.map(String::into_bytes)) {
            assert_eq!(nameless(other), clean);
        }
    }
}

#[test]
fn mistakes_in_a_drawing() {
    let bad = |tiling: &str, rows: &str, message, help| {
        let rows: Vec<_> = rows.split('\n').map(|row| format!("r\"{row}\"")).collect();
        assert_error(&format!("(tiling: {tiling}, map: [\n{}])", rows.join(",\n")), message, help);
    };
    bad("Hex", " ___\n/ S \\\n\\_‸ _/", "a wall here is `___`", "a hexagon is");
    bad("Hex", " ___\n/ S ‸/\n\\___/", "a wall here is `\\`", "a hexagon is");
    bad("Hex", " ___\n/ S‸\\\n\\___/", "a wall stands inside", "a hexagon is");
    bad("Hex", " ___\n/ S \\\n\\___‸", "lacks a `/`", "a hexagon is");
    bad("Hex", " ___\n/ S \\\n\\___/ ‸G", "outside the outer wall", "a hexagon is");
    bad("Hex", " ___\n/ S‸x\\\n\\___/", "unknown character", "walls are `___`");
    bad("Hex", " ___\n/#‸S \\\n\\___/", "two things", "");
    bad("Hex", " ___\n/ S \\___\n‸\\___    \\", "not closed", "a hexagon is");
    bad("Hex", "‸ ___\n/   \\\n\\___/", "no start", "`S`");
    bad("Triangle", "  +---+\n /S G/\n+---‸-", "a post", "triangle is");
    bad("Triangle", "  +---+\n /S‸/G/\n+---+", "a wall here is `\\`", "triangle is");
    bad("Triangle", "  +---+\n /S‸|G/\n+---+", "unknown character", "walls are `---`");
    bad("Triangle", "  +---+\n‸ /S G/", "not closed", "triangle is");
    bad("‸Triangle", " ___\n/ S \\\n\\___/", "in hexagons, not triangles", "`tiling: Hex`");
    bad("‸Hex", "+---+\n| S |\n+---+", "in squares, not hexagons", "`tiling: Square`");
    bad("‸Hexagon", "S", "unknown value", "`Square`, `Hex`, `Triangle`");
    assert_error(r#"(map: ‸["  +", r" /S\", "+---+"])"#, "in triangles", "`tiling: Triangle`");
    assert_error(r#"(tiling: Hex, map: [" ___", "/ S ‸\", "\___/"])"#, "escape", "an `r` before");
    assert_error(r#"(tiling: Hex, facing: ‸East, map: ["S"])"#, "face East", "`SouthEast`");
    assert_error(r#"(facing: ‸NorthEast, map: ["S"])"#, "among squares", "`East`");
}

#[test]
fn a_goal_that_is_cut_off_is_pointed_at() {
    for (text, place) in
        [(HEXAGONS.replace("_  G", "_/ G"), "3:7"), (TRIANGLES.replace("S G", "S\\G"), "2:5")]
    {
        assert_eq!(document(text).lint()[0].location(), format!("maze:{place}"));
    }
}

#[test]
fn a_save_keeps_the_style_of_the_drawing_and_of_its_strings() {
    let wall = |level: &mut Level| level.grid.set_wall(Cell::new(0, 0), SouthEast, true);
    let text = r#"(tiling: Hex, map: ["  ---", " /s..\\___", " \\___  . \\", "     \\___/"])"#;
    assert_eq!(saved(text, wall), text.replace("_  .", "_/ ."));
    assert_eq!(saved(FROZEN_HEX, wall), FROZEN_HEX.replace("  ~", "/ ~"));
}

#[test]
fn formats_for_squares_refuse_other_tilings() {
    for format in [Format::MMS_MAP, Format::MMS_NUM, Format::BLOCKS, Format::MOVING_AI] {
        assert!(
            format
                .write(&level(HEXAGONS))
                .unwrap_err()
                .to_string()
                .contains("only squares, not hexagons")
        );
        assert_eq!(format.losses(&level(TRIANGLES)), ["triangles"]);
    }
    assert!(
        document(BLOCKS).rewritten(&level(HEXAGONS)).unwrap_err().to_string().contains("as RON")
    );
}

/// Twice the area inside the first path of a picture, by the shoelace formula.
fn doubled_floor_area(svg: &str) -> f32 {
    let path = svg.split("<path d=\"").nth(1).unwrap().split('"').next().unwrap();
    let doubled = |outline: &str| {
        let numbers: Vec<f32> =
            outline[1..].split(['L', ' ']).map(|n| n.parse().unwrap()).collect();
        let corners = numbers.chunks(2);
        let edges = corners.clone().zip(corners.cycle().skip(1));
        edges.map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f32>()
    };
    path.split_terminator('z').map(doubled).sum()
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn a_level_reads_back_equal_unless_a_loss_is_named(level in any_tiled_level().prop_flat_map(with_any_ground)) {
        let level = Level { name: String::new(), ..level };
        for format in [Format::RON, Format::MICROMOUSE] {
            let read = nameless(written(format, &level));
            prop_assert_eq!(&read, &format.read_back(&level).unwrap());
            prop_assert_eq!(format.losses(&level).is_empty(), read == level);
            prop_assert!(format != Format::RON || read == level);
        }
    }

    #[test]
    fn one_changed_wall_is_one_changed_line(level in any_tiled_level(), pick: usize) {
        let mut level = level.redrawn_as(Drawing::Walls).unwrap();
        let text = annotated(&written(Format::RON, &level));
        let cell = level.grid.cells().nth(pick % level.grid.cell_count()).unwrap();
        let side = level.grid.tiling().sides(cell)[pick / 1000 % 3];
        let is_inner = level.grid.contains(level.grid.neighbour(cell, side));
        level.grid.set_wall(cell, side, !level.grid.has_wall(cell, side));
        let after = saved(&text, |old| *old = level);
        prop_assert_eq!(after.lines().zip(text.lines()).filter(|(a, b)| a != b).count(), usize::from(is_inner));
    }

    #[test]
    fn the_floor_of_a_picture_has_the_area_of_its_cells(level in any_tiled_level()) {
        let (tiling, count) = (level.grid.tiling(), level.grid.cell_count());
        prop_assume!(tiling != Tiling::Square);
        // Each side is half a unit from the centre.
        let doubled = 0.5 * tiling.side_length() * (count * tiling.sides(level.start).len()) as f32;
        prop_assert!((doubled_floor_area(&written(Format::SVG, &level)) / doubled - 1.0).abs() < 0.002);
    }
}
