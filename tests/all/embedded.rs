//! The explorer, as another program uses it.

use std::collections::HashSet;

use path_discovery::{Explorer, Side, Step, Surroundings};
use pathfinding::prelude::bfs_reach;
use rand_pcg::{Pcg32, rand_core::Rng};

use crate::program::{folder_with, run_in};

pub type Cell = (i32, i32);
const SIDES: [Side; 4] = [Side::North, Side::East, Side::South, Side::West];

pub struct Field {
    pub open: HashSet<Cell>,
    pub goal: Option<Cell>,
}

impl Surroundings for Field {
    fn is_open(&self, cell: Cell, side: Side) -> bool {
        self.open.contains(&side.of(cell))
    }

    fn is_goal(&self, cell: Cell) -> bool {
        self.goal == Some(cell)
    }
}

impl Field {
    /// 12 by 12, with the start at (1, 1) and the goal at (10, 10).
    pub fn random(seed: u64) -> Self {
        let mut dice = Pcg32::new(seed, 0);
        let cells = (0..144).map(|index| (index % 12, index / 12));
        let open = cells.filter(|_| !dice.next_u32().is_multiple_of(4)).chain([(1, 1), (10, 10)]);
        Self { open: open.collect(), goal: Some((10, 10)) }
    }

    fn reachable(&self, from: Cell) -> HashSet<Cell> {
        let beside = |&cell: &Cell| {
            SIDES.map(|side| side.of(cell)).into_iter().filter(|next| self.open.contains(next))
        };
        bfs_reach(from, beside).collect()
    }

    fn level(&self) -> String {
        let mark = |cell: Cell| match cell {
            (1, 1) => 'S',
            _ if self.is_goal(cell) => 'G',
            _ if self.open.contains(&cell) => '.',
            _ => '#',
        };
        let rows: Vec<String> = (0..12).map(|y| (0..12).map(|x| mark((x, y))).collect()).collect();
        format!("(facing: East, map: {rows:?})")
    }
}

pub fn trail(explorer: &mut Explorer, world: &impl Surroundings) -> (Vec<Cell>, Step) {
    let mut trail = vec![explorer.cell()];
    for _ in 0..100_000 {
        match explorer.step(world) {
            Step::Moved => trail.push(explorer.cell()),
            Step::Turned => {}
            end => return (trail, end),
        }
    }
    panic!("it never ends");
}

#[test]
fn it_walks_the_trail_that_the_program_does() {
    for field in (0..12).map(Field::random) {
        let folder = folder_with(&[("a.ron", &field.level())]);
        let report = &run_in(folder.path(), "run a.ron --sensors grid --json").json()[0];
        let (trail, end) = trail(&mut Explorer::new((1, 1), Side::East), &field);
        assert_eq!(serde_json::json!(trail), report["trail"]);
        assert_eq!(end == Step::Reached, report["outcome"] == "reached");
    }
}

#[test]
fn any_strategy_finds_all_that_can_be_reached() {
    for seed in 0..60 {
        let field = Field { goal: None, ..Field::random(seed) };
        let mut dice = Pcg32::new(seed, 1);
        let whim = move |_: &_| [f64::NAN, f64::INFINITY, -1.0, 2.0][dice.next_u32() as usize % 4];
        let explorer = Explorer::new((1, 1), SIDES[seed as usize % 4]).with_depth(seed as u8 % 5);
        let mut explorer = explorer.with_strategy(whim);
        assert_eq!(trail(&mut explorer, &field).1, Step::Exhausted);
        assert_eq!(explorer.discovered().collect::<HashSet<_>>(), field.reachable((1, 1)));
    }
}

struct Plain;

impl Surroundings for Plain {
    fn is_open(&self, _: Cell, _: Side) -> bool {
        true
    }
}

#[test]
fn a_strategy_steers_and_the_range_ends_an_endless_world() {
    for east in [-1, 1] {
        let explorer = Explorer::new((50, -7), Side::North).with_range(6);
        let mut explorer = explorer.with_strategy(move |place| f64::from(east * place.cell.0));
        let (trail, end) = trail(&mut explorer, &Plain);
        assert_eq!((trail[3], end), ((50 + 3 * east, -7), Step::Exhausted));
        assert_eq!(explorer.discovered().count(), 13 * 13);
    }
}

#[test]
fn it_copes_with_walls_that_change_and_goes_on_once_the_goal_is_gone() {
    for seed in 0..60 {
        let (mut field, mut explorer) = (Field::random(seed), Explorer::new((1, 1), Side::North));
        if seed % 2 == 0 {
            explorer = explorer.with_strategy(|place| f64::from(place.value));
        }
        for _ in 0..20 {
            explorer.step(&field);
        }
        let kept = Field::random(seed + 100).open;
        field.open.retain(|cell| kept.contains(cell) || *cell == explorer.cell());
        let can_reach = field.reachable(explorer.cell()).contains(&(10, 10));
        let (walked, end) = trail(&mut explorer, &field);
        assert!(walked.iter().all(|cell| field.open.contains(cell)));
        assert_eq!(end == Step::Reached, can_reach, "{seed}");

        field.goal = None;
        assert_eq!(trail(&mut explorer, &field).1, Step::Exhausted);
        let found: HashSet<Cell> = explorer.discovered().collect();
        assert!(found.is_superset(&field.reachable(explorer.cell())), "{seed}");
    }
}
