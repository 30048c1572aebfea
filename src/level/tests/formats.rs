//! Other people's formats: what they read as, and what survives being written in them.

use proptest::prelude::*;

use super::{FROZEN_V1, samples::*};
use crate::{
    grid::{Cell, Direction},
    level::{
        Drawing, Format, Goals, Level,
        testing::{any_level, any_level_with_ground, level, seeded},
    },
    search::Flood,
};

#[test]
fn each_format_is_told_by_its_content() {
    for (format, text) in SAMPLES {
        assert_eq!(document(text).format(), format, "{text}");
        assert_eq!(document(text).has_own_start(), format != Format::MOVING_AI);
    }
}

#[test]
fn both_mms_formats_read_as_the_same_maze_in_micromouse_text() {
    let maze = level("o---o---o---o\n|       |   |\no   o---o   o\n|           |\no---o---o---o");
    let shuffled: Vec<&str> = NUM.lines().rev().collect();
    for text in
        [NUM, MMS_MAP, &shuffled.join("\n"), &NUM.replace(' ', "\t"), &NUM.replace(' ', ",")]
    {
        assert_eq!(level(text), maze, "{text}");
    }
    assert_eq!(level(" ___ ___ ___\n!       !   !\n     ___\n!           !\n ___ ___ ___"), maze);
}

#[test]
fn blocks_with_a_start_are_never_taken_for_an_mms_map() {
    assert_eq!(document("#####\n#   #\n#S G#").format(), Format::BLOCKS);
}

#[test]
fn a_wall_that_only_one_cell_lists_stands_with_a_warning() {
    let one_sided = document(NUM.replace("1 0 1 0 1 0", "1 0 0 0 1 0"));
    assert_eq!(one_sided.level, document(NUM).level);
    assert_eq!(one_sided.warnings[0].location(), "maze:3:5");
}

#[test]
fn water_joins_only_water_and_the_ends_lie_far_apart_in_the_largest_region() {
    let Level { grid, start, goals, .. } = level(MOVING_AI);
    assert!(grid.can_step(Cell::new(3, 0), Direction::East));
    assert!(!grid.can_step(Cell::new(3, 0), Direction::West));
    assert!(grid.is_solid(Cell::new(1, 1)) && grid.is_open(Cell::new(0, 1)));
    assert_eq!((start, goals), (Cell::new(4, 2), Goals::from_iter([Cell::new(0, 2)])));
}

#[test]
fn losses_name_what_changes() {
    let frozen = level(FROZEN_V1);
    assert_eq!(Format::RON.losses(&frozen), [""; 0]);
    assert_eq!(
        Format::MMS_NUM.losses(&frozen),
        [
            "the name",
            "the description",
            "the start, which moves to the bottom left",
            "the facing, which becomes north",
            "the goals, which move to the centre",
            "the sensor depth, which becomes 3",
        ]
    );
    let aimless = Level { name: String::new(), ..level(r#"(map: ["+---+", "| S |", "+---+"])"#) };
    assert_eq!(Format::MICROMOUSE.losses(&aimless), ["having no goal: the centre becomes one"]);
    assert_eq!(
        Format::BLOCKS.losses(&aimless),
        ["thin walls, which become blocks in a level of 3x3"]
    );
}

#[test]
fn a_level_that_would_outgrow_the_limit_is_not_written() {
    let wide = level(&format!("S{}", ".".repeat(1023))).redrawn_as(Drawing::Walls).unwrap();
    assert!(Format::BLOCKS.write(&wide).unwrap_err().to_string().contains("2049 by 3"));
}

#[test]
fn a_picture_shows_a_name_as_text_and_nothing_more() {
    let level = Level { name: "<b>&\x1b\u{ffff}x".into(), ..level(FROZEN_V1) };
    let svg = String::from_utf8(Format::SVG.write(&level).unwrap()).unwrap();
    assert!(svg.contains("<title>&lt;b&gt;&amp;x</title>") && !svg.contains("<b>"), "{svg}");
    assert!(svg.contains("ZM1 1h1M2 0v1\""), "{svg}");
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn ron_holds_any_level(level in any_level_with_ground(), name in any_text(), description in any_text()) {
        let level = Level { name, description, ..level };
        prop_assert_eq!(document(Format::RON.write(&level).unwrap()).level, level);
    }

    #[test]
    fn redrawing_keeps_the_routes_and_can_be_undone(level in any_level()) {
        let walls = level.redrawn_as(Drawing::Walls).unwrap();
        let blocks = walls.redrawn_as(Drawing::Blocks).unwrap();
        let moves = |level: &Level| -> Vec<_> {
            let flood = Flood::new(&level.grid, level.start);
            level.goals.cells().map(|goal| flood.moves_to(goal)).collect()
        };
        let doubled: Vec<_> = moves(&walls).iter().map(|m| m.map(|moves| 2 * moves)).collect();
        prop_assert_eq!(moves(&blocks), doubled);
        if walls.grid.width() == level.grid.width() {
            prop_assert_eq!(moves(&walls), moves(&level));
        }
        prop_assert_eq!(blocks.redrawn_as(Drawing::Walls).unwrap(), walls);
    }
}
