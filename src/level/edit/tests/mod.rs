mod graph;
mod rules;
mod tilings;

use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::grid::{Cell, Direction, Door, Grid, Point, Portal, Rotor};
use crate::level::{
    Document, Format,
    testing::{any_level_with_ground, level, seeded},
};
use crate::level::{Drawing, GoalRule, Guard, Level, limits};

const OPEN: &str = "+---+---+---+\n| S         |\n+   +   +   +\n|           |\n+   +   +   +\n|         G |\n+---+---+---+";
const BLOCKS: &str = "S....\n.....\n.....\n....G";

fn stroked(mut level: Level, tool: Tool, shape: Shape, way: &[(f32, f32)]) -> Level {
    let point = |&(x, y): &(f32, f32)| Point { x, y };
    let mut stroke = Stroke::begin(tool, shape, &level, point(&way[0]));
    for to in &way[1..] {
        stroke.move_to(point(to));
    }
    for edit in stroke.edits() {
        edit.apply(&mut level);
    }
    level
}

fn inner_walls(level: &Level) -> Vec<(i32, i32, Direction)> {
    let is_inner = |&(cell, side): &(Cell, Direction)| {
        level.grid.contains(cell) && level.grid.contains(cell.neighbour(side))
    };
    level
        .grid
        .standing_walls()
        .filter(is_inner)
        .map(|(cell, side)| (cell.x, cell.y, side))
        .collect()
}

#[test]
fn walls_follow_the_pointer() {
    use Direction::{North, West};
    let drawn = |shape, way: &[_]| inner_walls(&stroked(level(OPEN), Tool::Draw, shape, way));
    assert_eq!(drawn(Shape::Free, &[(1.5, 1.1)]), [(1, 1, North)]);
    let shaky = [(0.1, 1.0), (0.6, 1.35), (1.0, 0.9), (1.9, 1.1), (2.1, 2.0)];
    assert_eq!(drawn(Shape::Free, &shaky), [(0, 1, North), (1, 1, North), (2, 1, West)]);
    assert_eq!(
        drawn(Shape::Line, &[(1.0, 0.0), (3.0, 3.0), (1.1, 2.1)]),
        [(1, 0, West), (1, 1, West)]
    );
    assert_eq!(
        drawn(Shape::Rectangle, &[(2.0, 2.0), (1.0, 1.0)]),
        [(1, 1, North), (1, 1, West), (2, 1, West), (1, 2, North)]
    );

    let boxed = stroked(level(OPEN), Tool::Draw, Shape::Rectangle, &[(1.0, 1.0), (2.0, 2.0)]);
    let carved = stroked(boxed.clone(), Tool::Erase, Shape::Free, &[(0.5, 1.5), (2.5, 1.5)]);
    assert_eq!(inner_walls(&carved), [(1, 1, North), (1, 2, North)]);
    assert_eq!(
        stroked(boxed, Tool::Erase, Shape::Rectangle, &[(0.0, 0.0), (9.0, 9.0)]),
        level(OPEN)
    );
}

#[test]
fn blocks_and_marks_follow_the_pointer() {
    let after = |tool, shape, way: &[_]| stroked(level(BLOCKS), tool, shape, way);
    assert_eq!(
        after(Tool::Draw, Shape::Free, &[(0.5, 0.5), (3.5, 0.5)]),
        level("S###.\n.....\n.....\n....G")
    );
    assert_eq!(
        after(Tool::Draw, Shape::Rectangle, &[(1.5, 0.5), (3.5, 2.5)]),
        level("S###.\n.#.#.\n.###.\n....G")
    );
    assert_eq!(
        after(Tool::Goal, Shape::Free, &[(4.5, 3.5), (2.5, 1.5)]),
        level("S....\n..G..\n.....\n.....")
    );
    assert!(after(Tool::Goal, Shape::Free, &[(4.5, 3.5)]).goals.is_empty());
    for nowhere in [(0.5, 0.5), (5.2, 3.5)] {
        assert_eq!(after(Tool::Goal, Shape::Free, &[(4.5, 3.5), nowhere]), level(BLOCKS));
    }
    assert_eq!(
        stroked(level("S2."), Tool::Goal, Shape::Free, &[(1.5, 0.5), (2.5, 0.5)]),
        level("S.2")
    );
    let moved = after(Tool::Start, Shape::Free, &[(2.5, 2.5), (0.5, 1.5)]);
    assert_eq!((moved.start, moved.facing), (Cell::new(2, 2), Direction::West));
    assert_eq!(after(Tool::Start, Shape::Free, &[(0.5, 0.5)]).facing, Direction::East);
}

#[test]
fn terrain_is_painted_in_every_shape_and_around_the_marks() {
    let painted = |mut level: Level, shape, cost| {
        let mut stroke =
            Stroke::begin(Tool::Terrain, shape, &level, Point { x: 0.5, y: 0.5 }).with_cost(cost);
        stroke.move_to(Point { x: 2.5, y: 0.5 });
        stroke.move_to(Point { x: 2.5, y: 2.5 });
        for edit in stroke.edits() {
            edit.apply(&mut level);
        }
        level
    };
    let swamp = |rows| level(&format!("(terrain: {{'~': (cost: 4)}}, map: {rows:?})"));
    let plain = || level("S..\n...\n..G");
    assert_eq!(painted(plain(), Shape::Free, 4.0), swamp(["S~~", "..~", "..G"]));
    assert_eq!(painted(plain(), Shape::Line, 4.0), swamp(["S~.", ".~~", "..G"]));
    let filled = painted(swamp(["S~.", "...", "..G"]), Shape::Rectangle, 4.0);
    assert_eq!(filled, swamp(["S~~", "~~~", "~~G"]));
    assert_eq!(painted(filled, Shape::Free, 1.0), swamp(["S..", "~~.", "~~G"]));
    // More costs than there are symbols.
    let last = (2..200).fold(level(OPEN), |level, cost| painted(level, Shape::Free, cost.into()));
    assert_eq!(last.grid.terrain(Cell::new(1, 0)).map(|terrain| terrain.cost), Some(199.0));
}

#[test]
fn a_drag_makes_a_portal_and_a_click_on_an_end_removes_it() {
    let portal = |level, way: &[_]| stroked(level, Tool::Portal, Shape::Free, way);
    let joined = portal(level(BLOCKS), &[(1.5, 0.5), (3.5, 2.5)]);
    let (from, to) = (Cell::new(1, 0), Cell::new(3, 2));
    assert_eq!(joined.grid.portals, [Portal { from, to, cost: 1.0, one_way: false }]);
    assert_eq!(portal(joined.clone(), &[(2.5, 2.5), (1.5, 0.5)]), joined);
    assert_eq!(stroked(joined.clone(), Tool::Draw, Shape::Free, &[(1.5, 0.5)]), joined);
    assert_eq!(portal(joined, &[(3.5, 2.5)]), level(BLOCKS));
}

#[test]
fn a_level_that_shrinks_and_grows_back_in_one_gesture_loses_nothing() {
    let mut history = History::new(Arc::new(level(BLOCKS)));
    for width in [2, 1, 6] {
        history.apply(Gesture::Field("size"), &[Edit::Resize(width, 4)]);
    }
    assert_eq!(**history.level(), level("S.....\n......\n......\n....G."));
    history.undo();
    assert!(**history.level() == level(BLOCKS) && !history.can_undo());
}

fn any_edit() -> impl Strategy<Value = Edit> {
    let cell = || (-1..13, -1..13).prop_map(Cell::from);
    let side = || prop::sample::select(&Direction::SQUARE);
    prop_oneof![
        (cell(), side(), any::<bool>())
            .prop_map(|(cell, side, present)| Edit::Wall(cell, side, present)),
        (cell(), any::<bool>()).prop_map(|(cell, solid)| Edit::Block(cell, solid)),
        (cell(), any::<bool>()).prop_map(|(cell, present)| Edit::Goal(cell, present)),
        cell().prop_map(Edit::Start),
        (cell(), cell()).prop_map(|(from, to)| Edit::MoveGoal(from, to)),
        side().prop_map(Edit::Facing),
        (1..14, 1..14).prop_map(|(width, height)| Edit::Resize(width, height)),
        "\\PC{1,9}".prop_map(Edit::Name),
        "\\PC{0,9}".prop_map(Edit::Description),
        (1..=64u8).prop_map(Edit::Depth),
        (
            prop::collection::vec(cell(), 0..30),
            prop::sample::select(&[0.5, 1.0, 4.0, 0.0, f64::NAN])
        )
            .prop_map(|(cells, cost)| Edit::Terrain(cells, cost)),
        ((0..5, 0..5), cell()).prop_map(|(from, to)| Edit::Portal(crate::grid::Portal {
            from: from.into(),
            to,
            cost: 2.0,
            one_way: to.x % 2 == 0
        })),
        cell().prop_map(Edit::RemovePortal),
        any_level_with_ground().prop_map(|level| Edit::Replace(Box::new(level))),
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_edits_leave_a_level_that_can_be_saved_and_undone_restore_it(
        original in any_level_with_ground(),
        steps in prop::collection::vec((any_edit(), 0..6), 0..25),
    ) {
        let mut history = History::new(Arc::new(original.clone()));
        for (edit, kind) in steps {
            match kind {
                0 => history.undo(),
                1 => history.redo(),
                2 | 3 => history.apply(Gesture::Stroke, &[edit]),
                _ => history.apply(Gesture::Single, &[edit]),
            }
            let saved = Document::from_bytes("a.ron", Format::RON.write(history.level()).unwrap());
            prop_assert_eq!(&saved.unwrap().level, &**history.level());
        }
        history.end_gesture();
        let (edited, mut undone) = (Arc::clone(history.level()), 0);
        while history.can_undo() {
            history.undo();
            undone += 1;
        }
        prop_assert_eq!(&**history.level(), &original);
        (0..undone).for_each(|_| history.redo());
        prop_assert_eq!(history.level(), &edited);
    }
}
