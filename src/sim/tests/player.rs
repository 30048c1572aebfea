//! The clues, and the reference player who uses them.

use super::*;
use crate::{
    grid::Tiling,
    level::{Clue, testing::any_tiled_level},
    sim::player::{Advice, ClueLog, ClueReading, PlayerView, Reason, reference_run},
};

const CLUES: [Clue; 3] = [Clue::Beacon, Clue::Bearing, Clue::Distance];

fn with_clue(mut level: Level, clue: usize, shows_outline: bool) -> Level {
    (level.challenge.clue, level.challenge.shows_outline) = (Some(CLUES[clue]), shows_outline);
    level
}

fn reference(level: Level) -> Run {
    finish(|budget| reference_run(Arc::new(level), 2000, budget))
}

#[test]
fn bearings_and_distances_agree_with_trigonometry() {
    for tiling in Tiling::ALL {
        let from = Cell::new(1, 2);
        for goal in (-9..10).flat_map(|x| (-9..10).map(move |y| Cell::new(x, y))) {
            let offset = tiling.centre(goal) - tiling.centre(from);
            let (east, north) = (f64::from(offset.x), f64::from(-offset.y));
            let eighths = (east.atan2(north).to_degrees() / 45.0).round().rem_euclid(8.0) as u8;
            let reading = |clue| ClueReading::toward(clue, tiling, from, goal);
            assert_eq!(
                reading(Clue::Distance),
                ClueReading::Distance(east.hypot(north).round() as u32)
            );
            assert!(
                goal == from || reading(Clue::Bearing) == ClueReading::Bearing(eighths),
                "{goal}"
            );
        }
    }
}

#[test]
fn the_clue_tells_of_the_nearest_goal_that_is_due() {
    let reading = |rule| {
        let text = format!(r#"(clue: Distance, goal_rule: {rule}, map: ["2.S....1"])"#);
        ClueReading::of(&Run::new(Arc::new(level(&text)), Strategy::Classic))
    };
    assert_eq!(
        ["All", "InOrder"].map(reading),
        [2, 5].map(|cells| Some(ClueReading::Distance(cells)))
    );
}

#[test]
fn the_reference_player_weighs_mud_doors_and_portals() {
    let score = |fields: &str, map: &str| {
        reference(level(&format!(
            "(clue: Beacon, outline: true, facing: East, {fields}, map: {map})"
        )))
        .score()
    };
    let ring = r#"["S~G", "..."]"#;
    assert_eq!(score("terrain: {'~': (cost: 9.0)}", ring), 4, "round deep mud");
    assert_eq!(score("terrain: {'~': (cost: 2.0)}", ring), 3, "through shallow mud");
    let door = |every| format!("doors: [(cell: (0, 0), side: East, every: {every})]");
    let ring = r#"["S.G", ".#.", "..."]"#;
    assert_eq!([2, 30].map(|every| score(&door(every), ring)), [4, 6]);
    let portal = "portals: [(from: (1, 0), to: (13, 0))]";
    assert_eq!(score(portal, r#"["S.............G"]"#), 3);
}

#[test]
fn advice_gets_past_the_guards_of_the_night_watch_who_catch_the_ai() {
    let level = Arc::new(crate::level::builtin::find("night-watch").unwrap().level());
    let (mut run, mut reasons) = (Run::new(level, Strategy::Classic), Vec::new());
    while run.outcome().is_none() {
        run.sense_grid();
        run.advise();
        let advice = Advice::new(&run, &ClueLog::default());
        assert!(advice.route.iter().all(|&cell| PlayerView(&run).is_lit(cell)));
        reasons.push(advice.reason);
        run.carry_out(advice.decision);
    }
    assert_eq!(run.outcome(), Some(Outcome::Reached));
    assert!(reasons.contains(&Reason::Sneaking) && reasons.contains(&Reason::GuardPassing));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_reference_player_reaches_exactly_the_goals_that_can_be_reached(
        level in any_tiled_level(), clue in 0..3_usize, shows_outline: bool,
    ) {
        let run = reference(with_clue(level.clone(), clue, shows_outline));
        prop_assert!(run.outcome().is_some());
        prop_assert_eq!(run.outcome() == Some(Outcome::Reached), level.can_be_won());
        assert_knows_only_the_truth(&run);
    }

    #[test]
    fn walls_that_it_never_sensed_change_nothing_that_it_does(
        level in any_tiled_level(), clue in 0..3_usize, shows_outline: bool,
    ) {
        let mut level = with_clue(level, clue, shows_outline);
        let run = reference(level.clone());
        for cell in level.grid.cells() {
            for (side, across) in run.tiling().neighbours(cell).filter(|(side, _)| side.is_canonical()) {
                if run.connection(cell, side) == Connection::Unknown && level.grid.contains(across) {
                    level.grid.set_wall(cell, side, !level.grid.has_wall(cell, side));
                }
            }
        }
        let again = reference(level);
        prop_assert_eq!(again.trail(), run.trail());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn in_any_world_a_clue_never_raises_par_or_puts_it_out_of_reach(
        level in baselines::any_world(), clue in 0..3_usize, shows_outline: bool,
    ) {
        let (blind, level) = (par_of(&level), with_clue(level, clue, shows_outline));
        let par = par_of(&level);
        prop_assert!(par.three_stars <= blind.three_stars && par.three_stars <= par.two_stars);
        let best = finish(|budget| level.perfect_route(budget)).map_or(0, |route| route.score);
        prop_assert!(best <= par.three_stars || par.three_stars == blind.three_stars);
    }
}
