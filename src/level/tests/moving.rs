//! Doors, rotors, the rival and guards in a file.

use proptest::prelude::*;

use super::{
    FROZEN_HEX, FROZEN_TRIANGLE, FROZEN_V1,
    errors::assert_error,
    rewriting::{LAYOUTS, annotated, saved},
    samples::*,
};
use crate::{
    grid::{Cell, Direction, Door, Rotor},
    level::{
        Format, GoalRule, Guard, Level,
        testing::{any_changing_level, level, seeded, with_any_ground},
    },
};

fn with_fields(fields: &str) -> String {
    format!(r#"({fields}, map: ["S..#G", "...#."])"#)
}

#[test]
fn the_frozen_sample_has_its_door_rotor_and_guard() {
    let Level { movers, guards, .. } = level(FROZEN_HEX);
    let door = Door { cell: Cell::new(0, 0), side: Direction::South, every: 3, open: true };
    let open = vec![Direction::North, Direction::SouthWest];
    assert_eq!(movers.doors, [door]);
    assert_eq!(movers.rotors, [Rotor { cell: Cell::new(2, 1), open, every: 4 }]);
    assert_eq!(guards, [Guard { patrol: vec![Cell::new(3, 0), Cell::new(2, 0)] }]);
}

#[test]
fn mistakes_in_the_fields() {
    let bad = |fields: &str, message, help| assert_error(&with_fields(fields), message, help);
    let door = "(cell: (0, 0), side: East)";
    bad("doors: [(cell: ‸(3, 0), side: East)]", "(3, 0) is solid", "counted from");
    bad("doors: [(cell: ‸(2147483647, 0), side: East)]", "outside", "counted from");
    bad("doors: [(cell: (0, 0), side: ‸NorthEast)]", "no NorthEast side", "`West`");
    bad("tiling: Triangle, doors: [(cell: (0, 0), side: ‸North)]", "no North side", "`South`");
    for every in ["0", "33", "-1", "4294967300"] {
        bad(&format!("doors: [(cell: (0, 0), side: East, every: ‸{every})]"), "1 to 32", "moves");
        bad(&format!("rotors: [(cell: (0, 0), open: [East], every: ‸{every})]"), "1 to 32", "");
    }
    bad("doors: [(cell: (0, 0), ‸sid: East)]", "unknown field", "`side`?");
    bad(&format!("doors: [{door}, (cell: (1, 0), side: ‸West)]"), "the door at (0, 0)", "");
    bad(&format!("doors: [{door}], rotors: [(cell: ‸(1, 0), open: [West])]"), "shares a wall", "");
    bad(&format!("doors: [{}‸{door}]", format!("{door},").repeat(256)), "limit of 256", "");
    bad("rotors: [(cell: (0, 0), open: ‸[])]", "no open side", "`North`");
    bad("rotors: [(cell: (0, 0), open: [East, ‸east])]", "twice", "remove");
    bad("rotors: [(cell: (0, 0), open: ‸East)]", "expected", "open: [North, South]");
    bad("rival: ‸(0, 2)", "outside", "counted from");
    bad("goal_rule: InOrder, rival: ‸(1, 0)", "in order", "remove");
    bad("goal_rule: ‸Each", "unknown value", "`Any`, `All`, `InOrder`");
    assert_error(r#"(rival: ‸(1, 0), map: ["S."])"#, "no treasure", "`G`");
    bad("guards: [(patrol: ‸[])]", "1 to 32", "");
    bad(&format!("guards: [(patrol: ‸[{}])]", "(1, 1),".repeat(33)), "33 cells", "");
    bad("guards: [(patrol: [‸(0, 0), (1, 1)])]", "where the player does", "another");
    bad("guards: [(patrol: [(1, 1)]), (patrol: [(1, 1), ‸(3, 1)])]", "is solid", "");
    bad(&format!("guards: [{}‸()]", "(patrol: [(1, 1)]),".repeat(16)), "limit of 16", "");
}

#[test]
fn what_can_hardly_be_meant_earns_a_warning_at_its_place() {
    for (fields, message) in [
        ("doors: [(cell: (0, 0), side: ‸North)]", "never opens"),
        ("doors: [(cell: (2, 0), side: ‸East)]", "never opens"),
        ("rival: ‸(1, 0)", "any treasure"),
        ("guards: [(patrol: [(1, 0), (0, 0), ‸(4, 1)])]", "cannot reach (4, 1)"),
    ] {
        let text = with_fields(fields);
        let warning = document(text.replace('‸', "")).lint().pop().unwrap();
        assert_eq!(warning.location(), format!("maze:1:{}", text.find('‸').unwrap() + 1));
        assert!(
            warning.severity == crate::level::Severity::Warning
                && warning.message.contains(message),
            "{warning}"
        );
    }
    let trap = r#"(goal_rule: InOrder, portals: [(from: (1, 0), to: (4, 0), one_way: true)], map: ["S.2#.1"])"#;
    assert!(document(trap).lint()[0].message.contains("cannot be won"));
    assert!(document(trap.replace("InOrder", "All")).lint().is_empty());
    assert!(document(FROZEN_HEX).lint().is_empty() && document(FROZEN_TRIANGLE).lint().is_empty());
}

#[test]
fn a_level_that_would_not_be_read_is_not_written() {
    let hunt = Level { goal_rule: GoalRule::InOrder, ..level(FROZEN_TRIANGLE) };
    assert!(Format::RON.write(&hunt).unwrap_err().to_string().contains("in order"));
    assert!(
        document(FROZEN_TRIANGLE).rewritten(&hunt).unwrap_err().to_string().contains("in order")
    );
}

#[test]
fn a_change_touches_only_its_own_line() {
    let longer = saved(FROZEN_HEX, |level| level.guards[0].patrol.push(Cell::new(1, 0)));
    assert_eq!(longer, FROZEN_HEX.replace("(2, 0)]", "(2, 0), (1, 0)]"));
    let straight = saved(FROZEN_HEX, |level| level.diagonal_sensors = false);
    assert_eq!(straight, FROZEN_HEX.replace("diagonal: true", "diagonal: false"));
    let diagonal = saved(FROZEN_V1, |level| level.diagonal_sensors = true);
    assert_eq!(diagonal, FROZEN_V1.replace("depth: 2", "depth: 2, diagonal: true"));
    let alone = saved(FROZEN_TRIANGLE, |level| level.rival = None);
    assert_eq!(alone, FROZEN_TRIANGLE.replace("    rival: (4, 1),\n", ""));
}

#[test]
fn a_drawing_alone_names_what_it_loses_and_a_picture_shows_it() {
    let hive = level(FROZEN_HEX);
    let losses = Format::MICROMOUSE.losses(&hive).join("; ");
    for loss in ["diagonal sensors", "goal rule", "doors", "rotors", "guards"] {
        assert!(losses.contains(loss), "{losses}");
    }
    assert!(Format::MICROMOUSE.losses(&level(FROZEN_TRIANGLE)).contains(&"the rival".to_owned()));
    let svg = String::from_utf8(Format::SVG.write(&hive).unwrap()).unwrap();
    // The door and two sides of the rotor are open, and a third is against a block.
    assert_eq!(svg.matches("stroke-dasharray").count(), 3, "{svg}");
    assert!(
        svg.contains("rotor, every 4") && svg.contains("patrol") && svg.contains("rotate(120)")
    );
}

prop_compose! {
    /// With everything that a level can hold.
    fn any_game()(
        mut level in any_changing_level().prop_flat_map(with_any_ground),
        rival: Option<usize>,
        patrols in prop::collection::vec(prop::collection::vec(any::<usize>(), 1..4), 0..3),
    ) -> Level {
        let open: Vec<Cell> = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).collect();
        let cell = |pick: usize| open[pick % open.len()];
        let can_hunt = !level.goals.is_empty() && level.goal_rule != GoalRule::InOrder;
        level.rival = rival.filter(|_| can_hunt).map(cell);
        let guards = patrols.into_iter().map(|picks| Guard { patrol: picks.into_iter().map(cell).collect() });
        level.guards = guards.filter(|guard| guard.patrol[0] != level.start).collect();
        level
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn ron_holds_any_game_in_place_of_any_other_and_the_comments_stay(first in any_game(), level in any_game()) {
        let written = String::from_utf8(Format::RON.write(&first).unwrap()).unwrap();
        prop_assert_eq!(&document(&*written).level, &first);
        let crowded = "(sensors: (diagonal: /* note */ true, depth: Some(2),), map: [\"S.G\"], rival: (1, // note\n0))";
        let files = [&written, FROZEN_HEX, FROZEN_TRIANGLE].map(annotated);
        for text in files.iter().map(String::as_str).chain(LAYOUTS).chain([&written, crowded]) {
            let after = saved(text, |old| *old = level.clone());
            prop_assert_eq!(after.matches("note").count(), text.matches("note").count());
            prop_assert_eq!(&document(after).level, &level);
        }
    }
}

#[test]
fn results_on_the_frozen_levels_stay_filed_under_the_same_fingerprints() {
    let fingerprints = [FROZEN_HEX, FROZEN_TRIANGLE].map(|text| level(text).fingerprint());
    assert_eq!(fingerprints, ["L9976bbd363dc21ac", "Lb1603fbd4136f652"]);
}
