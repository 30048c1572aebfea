use std::collections::{HashSet, VecDeque};

use proptest::{prelude::*, sample::select};

use super::*;
use crate::{
    grid::{Direction, Door, Grid, Portal},
    level::{
        Drawing,
        testing::{any_changing_level, level, seeded, with_any_ground},
    },
};

/// Where one can be after the next move.
fn moves_from(level: &Level, cell: Cell, time: usize) -> Vec<Cell> {
    let tiling = level.grid.tiling();
    let is_shut = |side| {
        let mut timers = level.movers.timers(tiling);
        timers.any(|(wall, timer)| wall == tiling.wall(cell, side) && timer.is_shut(time))
    };
    let steps = level.grid.steps(cell).filter(|&(side, _)| !is_shut(side)).map(|(_, next)| next);
    steps.chain(level.grid.exits().get(&cell).map(|exit| exit.0)).chain([cell]).collect()
}

/// The goals still needed after standing in a cell.
fn left_after(level: &Level, mut left: Vec<Cell>, cell: Cell) -> Vec<Cell> {
    let rank = |goal: &Cell| level.goal_rule.rank(level.goals.mark(*goal).unwrap());
    if left.contains(&cell) && left.iter().all(|other| rank(other) >= rank(&cell)) {
        left.retain(|&goal| goal != cell && level.goal_rule != GoalRule::Any);
    }
    left
}

/// A breadth-first search over the cell, the goals left and the state of the timers.
fn naive_moves(level: &Level) -> Option<usize> {
    let cycles: Vec<usize> =
        level.movers.timers(level.grid.tiling()).map(|(_, it)| it.cycle()).collect();
    let period = (1..=720).find(|period| cycles.iter().all(|cycle| period % cycle == 0)).unwrap();
    let mut queue = VecDeque::from([(level.start, level.goals.cells().collect(), 0)]);
    let mut seen = HashSet::new();
    while let Some((cell, left, time)) = queue.pop_front() {
        let left = left_after(level, left, cell);
        if left.is_empty() {
            return Some(time).filter(|_| !level.goals.is_empty());
        }
        if seen.insert((cell, left.clone(), time % period)) {
            queue.extend(
                moves_from(level, cell, time)
                    .into_iter()
                    .map(|next| (next, left.clone(), time + 1)),
            );
        }
    }
    None
}

prop_compose! {
    /// With up to six goals, and timers that soon repeat.
    fn any_errand()(
        mut level in any_changing_level().prop_flat_map(with_any_ground),
        more in prop::collection::vec((0..132, 0..132, select(&['1', '2', 'G'])), 0..4),
    ) -> Level {
        for (x, y, mark) in more {
            let cell = Cell::new(x % level.grid.width(), y % level.grid.height());
            if level.grid.is_open(cell) {
                level.goals.insert(cell, mark);
            }
        }
        let doors = level.movers.doors.iter_mut().map(|door| &mut door.every);
        for every in doors.chain(level.movers.rotors.iter_mut().map(|rotor| &mut rotor.every)) {
            *every = 1 + *every % 3;
        }
        level
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_route_is_legal_and_as_short_as_a_naive_search_finds(level in any_errand()) {
        let (moves, shortest) = (naive_moves(&level), level.shortest());
        prop_assert_eq!(level.can_be_won(), moves.is_some());
        if let Shortest::Route(route) = shortest {
            prop_assert_eq!((route[0], Some(route.len() - 1)), (level.start, moves));
            for (time, pair) in route.windows(2).enumerate() {
                prop_assert!(moves_from(&level, pair[0], time).contains(&pair[1]));
            }
            let goals = level.goals.cells().collect();
            prop_assert!(route.iter().fold(goals, |left, &cell| left_after(&level, left, cell)).is_empty());
        } else {
            prop_assert_eq!((shortest, moves), (Shortest::NoRoute, None));
        }
    }
}

fn moves(level: &Level) -> Option<usize> {
    level.shortest_route().map(|route| route.len() - 1)
}

#[test]
fn each_rule_has_its_own_route_and_waiting_counts() {
    let row = |goal_rule| Level { goal_rule, ..level("2.S...1") };
    assert_eq!(GoalRule::ALL.map(|rule| moves(&row(rule))), [Some(2), Some(8), Some(10)]);
    let mut barred = level("S.G");
    let door = Door { cell: Cell::new(1, 0), side: Direction::East, every: 3, open: false };
    barred.movers.doors.push(door);
    assert_eq!(barred.shortest_route().unwrap(), [0, 1, 1, 1, 2].map(|x| Cell::new(x, 0)));
}

#[test]
fn one_way_portals_must_lead_through_the_goals_in_turn() {
    let with_portals = |goal_rule, ends: [(i32, i32); 2]| {
        let mut level = Level { goal_rule, ..level("1.#2.#S.") };
        let portal = |(from, to)| Portal {
            from: Cell::new(from, 0),
            to: Cell::new(to, 0),
            cost: 1.0,
            one_way: true,
        };
        level.grid.portals = ends.map(portal).into();
        (level.can_be_won(), moves(&level))
    };
    assert_eq!(with_portals(GoalRule::All, [(7, 4), (3, 1)]), (true, Some(5)));
    assert_eq!(with_portals(GoalRule::InOrder, [(7, 4), (3, 1)]), (false, None));
    assert_eq!(with_portals(GoalRule::All, [(7, 4), (6, 1)]), (false, None));
}

#[test]
fn too_much_work_is_unknown_and_never_a_guess() {
    let row =
        |goals| Level { goal_rule: GoalRule::All, ..level(&format!("S{}", "G".repeat(goals))) };
    assert_eq!(moves(&row(16)), Some(16));
    assert_eq!((row(17).shortest(), row(17).can_be_won()), (Shortest::Unknown, true));

    let mut vast = Level::new(Drawing::Blocks, Grid::new(2048, 2048), Cell::new(0, 0));
    vast.grid.cells().for_each(|cell| vast.grid.set_solid(cell, cell.y > 0));
    (vast.goals, vast.goal_rule) = (row(8).goals, GoalRule::All);
    assert_eq!(vast.shortest(), Shortest::Unknown);
}
