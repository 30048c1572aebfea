mod blocks;
mod cell_dialects;
mod cell_walls;
mod challenge;
mod damage;
mod errors;
mod fingerprints;
mod formats;
mod fuzzing;
mod links;
mod matrices;
mod moving;
mod rewriting;
mod samples;
mod slips;
mod spellings;
mod terrain;
mod thin_walls;
mod tilings;
mod wall_dialects;
mod waypoints;

use super::{testing::level, *};
use crate::grid::{Cell, Direction};

const FROZEN_V1: &str = include_str!("../../../tests/samples/level-v1.ron");
const FROZEN_GROUND: &str = include_str!("../../../tests/samples/level-v1-ground.ron");
const FROZEN_HEX: &str = include_str!("../../../tests/samples/level-v1-hex.ron");
const FROZEN_TRIANGLE: &str = include_str!("../../../tests/samples/level-v1-triangle.ron");
const FROZEN_WAYPOINTS: &str = include_str!("../../../tests/samples/level-v1-waypoints.ron");

#[test]
fn the_frozen_version_1_sample_opens_whole() {
    let level = level(FROZEN_V1);
    assert_eq!(level.name, "Café loop");
    assert_eq!(level.description, "Every field, and both kinds of goal.");
    assert_eq!((level.facing, level.depth, level.start), (Direction::East, 2, Cell::new(0, 0)));
    let goals: Vec<_> = level.goals.cells().map(|cell| (cell, level.goals.mark(cell))).collect();
    assert_eq!(goals, [(Cell::new(2, 0), Some('G')), (Cell::new(2, 1), Some('2'))]);
    let inner_walls: Vec<_> = (level.grid.cells())
        .flat_map(|cell| [(cell, Direction::East), (cell, Direction::South)])
        .filter(|&(cell, side)| level.grid.contains(cell.neighbour(side)))
        .filter(|&(cell, side)| level.grid.has_wall(cell, side))
        .collect();
    assert_eq!(
        inner_walls,
        [(Cell::new(1, 0), Direction::East), (Cell::new(1, 0), Direction::South)]
    );
}

#[test]
fn only_the_map_is_required() {
    let level = level(r######"(map: ["#####", "#S.G#", "#####"])"######);
    assert_eq!((level.name.as_str(), level.facing, level.depth), ("test", Direction::North, 3));
    assert_eq!((level.drawing, level.start), (Drawing::Blocks, Cell::new(1, 1)));
}

#[test]
fn short_rows_of_blocks_are_filled_with_open_cells() {
    assert_eq!(
        level(r##"(map: ["S#     ", "", "#.G"])"##),
        level(r##"(map: ["S#.", "...", "#.G"])"##)
    );
}

#[test]
fn micromouse_text_defaults_to_a_corner_start_and_central_goals() {
    for (width, height, goals) in [(3, 3, 1), (4, 3, 2), (4, 4, 4)] {
        let posts = "o---".repeat(width) + "o\n";
        let level =
            level(&((posts.clone() + &"|   ".repeat(width) + "|\n").repeat(height) + &posts));
        assert_eq!(level.start, Cell::new(0, height as i32 - 1));
        assert_eq!(level.goals.len(), goals);
        assert_eq!(level.goals.cells().next(), Some(Cell::new(1, 1)));
    }
}

#[test]
fn a_gap_in_the_boundary_is_closed_with_a_warning() {
    let document =
        Document::from_bytes("gap.txt", b"+---+---+\n| S   G\n+---+---+".into()).unwrap();
    assert!(document.level.grid.has_wall(Cell::new(1, 0), Direction::East));
    let [warning] = document.warnings.as_slice() else { panic!("one warning") };
    assert_eq!((warning.location().as_str(), warning.severity), ("gap.txt:2:8", Severity::Warning));
}

#[test]
fn an_unreachable_goal_is_pointed_at() {
    let document = Document::from_bytes("a.ron", b"(map: [\n  \"S#G\",\n])".into()).unwrap();
    assert_eq!(document.lint()[0].location(), "a.ron:2:6");
}

#[test]
fn every_builtin_level_is_described_and_reads_without_warnings() {
    for builtin in builtin::all() {
        let document =
            Document::open(&Origin::Builtin(builtin), &crate::level::ReadOptions::default())
                .unwrap();
        assert!(document.warnings.is_empty() && !document.level.description.is_empty());
    }
}
