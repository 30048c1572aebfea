//! Whatever is done to a level, it keeps the rules of a level file.

use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::{
    grid::Tiling,
    level::{
        Overrides,
        testing::{any_changing_level, with_any_ground},
    },
    search::Flood,
};

#[track_caller]
fn assert_valid(level: &Level) {
    let (grid, tiling, movers) = (&level.grid, level.grid.tiling(), &level.movers);
    assert!(tiling.directions().contains(&level.facing));
    assert!(!level.goals.contains(level.start));
    for cell in level.goals.cells().chain([level.start]) {
        assert!(grid.is_open(cell) && grid.terrain(cell).is_none());
    }
    let mut ends = HashSet::new();
    for end in grid.portals.iter().flat_map(|portal| [portal.from, portal.to]) {
        assert!(grid.is_open(end) && ends.insert(end));
    }
    for &Door { cell, side, every, .. } in &movers.doors {
        assert!(tiling.sides(cell).contains(&side) && (1..=32).contains(&every));
        assert!(grid.is_open(cell) && grid.can_step(cell, side));
    }
    for Rotor { cell, open, every } in &movers.rotors {
        let sides = tiling.sides(*cell);
        assert!(grid.is_open(*cell) && (1..=32).contains(every));
        assert!((1..sides.len()).contains(&open.len()));
        assert!(open.iter().all(|side| sides.contains(side)));
    }
    let mut walls = HashSet::new();
    assert!(movers.timers(tiling).all(|(wall, _)| walls.insert(wall)));
    assert!(movers.doors.len() <= 256 && movers.rotors.len() <= 256 && level.guards.len() <= 16);
    if let Some(rival) = level.rival {
        assert!(grid.is_open(rival) && !level.goals.contains(rival) && !level.goals.is_empty());
        assert_ne!(level.goal_rule, GoalRule::InOrder);
    }
    assert!(level.waypoints.points.iter().all(|point| grid.is_open(point.cell)));
    for Guard { patrol } in &level.guards {
        assert!((1..=32).contains(&patrol.len()) && patrol[0] != level.start);
        assert!(patrol.iter().all(|&cell| grid.is_open(cell)));
    }
}

#[derive(Clone, Debug)]
enum LinkAction {
    /// The stroke's points are fractions of the level's extent.
    Stroke(Tool, Shape, Vec<(f32, f32)>, u32),
    Edit(Edit),
    Retile(Tiling),
    Redraw(Drawing),
}

fn any_action() -> impl Strategy<Value = LinkAction> {
    use prop::sample::select;
    let tools = select(&[
        Tool::Draw,
        Tool::Erase,
        Tool::Start,
        Tool::Goal,
        Tool::Terrain,
        Tool::Portal,
        Tool::Door,
        Tool::Rotor,
        Tool::Guard,
        Tool::Rival,
        Tool::Waypoint,
        Tool::Link,
    ]);
    let shapes = select(&[Shape::Free, Shape::Line, Shape::Rectangle]);
    let way = prop::collection::vec((-0.1..1.1f32, -0.1..1.1f32), 1..4);
    let cell = || (-1..6, -1..6).prop_map(Cell::from);
    let side = || select([&Direction::SQUARE[..], &Direction::HEX].concat());
    let edit =
        prop_oneof![
            (1..9, 1..9).prop_map(|(width, height)| Edit::Resize(width, height)),
            select(&GoalRule::ALL).prop_map(Edit::GoalRule),
            side().prop_map(Edit::Facing),
            (cell(), side()).prop_map(|(cell, side)| Edit::Wall(cell, side, true)),
            (cell(), side()).prop_map(|(cell, side)| Edit::Door(Door {
                cell,
                side,
                every: 2,
                open: true
            })),
            (cell(), prop::collection::vec(side(), 0..5))
                .prop_map(|(cell, open)| Edit::Rotor(Rotor { cell, open, every: 2 })),
            (0..3usize, cell()).prop_map(|(guard, cell)| Edit::PatrolStop(guard, cell)),
            (0..3usize).prop_map(Edit::RemoveGuard),
        ];
    prop_oneof![
        14 => (tools, shapes, way, 0..35u32)
            .prop_map(|(tool, shape, way, every)| LinkAction::Stroke(tool, shape, way, every)),
        3 => graph::any_graph_edit().prop_map(|edit| LinkAction::Edit(Edit::Graph(edit))),
        5 => edit.prop_map(LinkAction::Edit),
        1 => select(&Tiling::ALL).prop_map(LinkAction::Retile),
        1 => select(&[Drawing::Walls, Drawing::Blocks]).prop_map(LinkAction::Redraw),
    ]
}

fn act(level: &mut Level, action: LinkAction) {
    match action {
        LinkAction::Stroke(tool, shape, way, every) => {
            let extent = level.grid.tiling().extent(level.grid.width(), level.grid.height());
            let point = |(x, y): (f32, f32)| Point::new(x * extent.x, y * extent.y);
            let mut stroke =
                Stroke::begin(tool, shape, level, point(way[0])).with_every(every).with_cost(3.0);
            for to in way {
                stroke.move_to(point(to));
            }
            for edit in stroke.edits() {
                edit.apply(level);
            }
        }
        LinkAction::Edit(edit) => edit.apply(level),
        LinkAction::Retile(tiling) => *level = level.retiled(tiling),
        LinkAction::Redraw(drawing) => {
            let Ok(redrawn) = level.redrawn_as(drawing) else { return };
            let facts = |level: &Level| {
                let flood = Flood::new(&level.grid, level.start);
                let is_reached = |cell| flood.moves_to(cell).is_some();
                let cells = level.goals.cells().chain(level.places());
                cells.map(is_reached).collect::<Vec<_>>()
            };
            assert_eq!(facts(&redrawn), facts(level));
            *level = redrawn;
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_strokes_on_any_tiling_keep_the_rules(
        mut level in any_changing_level().prop_flat_map(with_any_ground),
        actions in prop::collection::vec(any_action(), 0..50),
    ) {
        for action in actions {
            act(&mut level, action);
            assert_valid(&level);
        }
        let saved = Document::from_bytes("a.ron", Format::RON.write(&level).unwrap());
        prop_assert_eq!(saved.unwrap().level, level);
    }
}

#[test]
fn no_more_pieces_are_added_than_a_file_may_have() {
    let mut level = Level::new(Drawing::Walls, Grid::new(60, 60), Cell::new(0, 0));
    for cell in level.grid.cells() {
        Edit::Door(Door { cell, side: Direction::East, every: 1, open: true }).apply(&mut level);
        Edit::Guard(Guard { patrol: vec![cell] }).apply(&mut level);
        Edit::PatrolStop(0, cell).apply(&mut level);
    }
    for cell in level.grid.cells() {
        Edit::Rotor(Rotor { cell, open: vec![Direction::East], every: 1 }).apply(&mut level);
    }
    assert_valid(&level);
    assert_eq!((level.movers.doors.len(), level.movers.rotors.len()), (256, 256));
    assert_eq!((level.guards.len(), level.guards[0].patrol.len()), (16, 32));
}

#[test]
fn overrides_keep_clear_of_guards_and_the_rival() {
    let (guard, rival) = (Cell::new(1, 1), Cell::new(2, 2));
    let guards = vec![Guard { patrol: vec![guard] }];
    let hunt = Level { guards, rival: Some(rival), ..level(BLOCKS) };
    let after = |overrides: Overrides| overrides.apply(hunt.clone(), "hunt.ron");
    let none = Overrides::default();
    let refusal = |overrides| after(overrides).unwrap_err().to_string();
    assert!(refusal(Overrides { start: Some(guard), ..none }).contains("where a guard starts"));
    assert!(refusal(Overrides { goal: Some(rival), ..none }).contains("where the rival starts"));
    assert_eq!(after(Overrides { goal: Some(guard), ..none }).unwrap().rival, Some(rival));
    assert_valid(&after(Overrides { no_goal: true, ..none }).unwrap());
}
