//! Each tool on each tiling.

use super::*;
use crate::{
    grid::Tiling,
    level::{Goals, model::redraw, testing::any_level},
    search::Flood,
};

const A: Cell = Cell::new(2, 2);
const B: Cell = Cell::new(5, 4);
const C: Cell = Cell::new(6, 1);

fn open(tiling: Tiling, drawing: Drawing) -> Level {
    let goals = Goals::from_iter([Cell::new(8, 6)]);
    Level { goals, ..Level::new(drawing, Grid::tiled(tiling, 9, 7), Cell::new(0, 0)) }
}

fn along(level: &Level, tool: Tool, shape: Shape, way: &[Point]) -> Level {
    let way: Vec<_> = way.iter().map(|point| (point.x, point.y)).collect();
    stroked(level.clone(), tool, shape, &way)
}

fn dragged(level: &Level, tool: Tool, way: &[Cell]) -> Level {
    let way: Vec<_> = way.iter().map(|&cell| level.grid.tiling().centre(cell)).collect();
    along(level, tool, Shape::Free, &way)
}

fn reaches(level: &Level, from: Cell, to: Cell) -> bool {
    Flood::new(&level.grid, from).moves_to(to).is_some()
}

#[test]
fn walls_snap_to_corners_and_are_carved_through() {
    for tiling in Tiling::ALL {
        let plain = open(tiling, Drawing::Walls);
        let mut around: Vec<Point> =
            tiling.corners(A).map(|at| at + Point::new(0.1, -0.1)).collect();
        around.push(around[0]);
        let boxed = along(&plain, Tool::Draw, Shape::Free, &around);
        let count = |level: &Level| level.grid.standing_walls().count();
        assert_eq!(count(&boxed), count(&plain) + tiling.sides(A).len());
        assert_eq!(boxed.grid.steps(A).count(), 0);
        for (side, next) in tiling.neighbours(A) {
            let carved = dragged(&boxed, Tool::Erase, &[A, next]);
            assert_eq!(carved.grid.steps(A).collect::<Vec<_>>(), [(side, next)]);
        }
    }
}

#[test]
fn lines_and_rectangles_leave_no_gap() {
    for tiling in Tiling::ALL {
        for drawing in [Drawing::Walls, Drawing::Blocks] {
            let (plain, extent) = (open(tiling, drawing), tiling.extent(9, 7));
            let corners = [Cell::new(1, 1), Cell::new(7, 5)].map(|cell| tiling.centre(cell));
            let boxed = along(&plain, Tool::Draw, Shape::Rectangle, &corners);
            assert!(!reaches(&boxed, Cell::new(4, 3), plain.start), "{tiling:?} {drawing:?}");
            assert!(reaches(&boxed, Cell::new(4, 3), Cell::new(3, 3)));
            assert_eq!(along(&boxed, Tool::Erase, Shape::Rectangle, &corners), plain);

            let ends = [Point::new(extent.x * 0.7, -1.0), Point::new(extent.x * 0.3, 99.0)];
            let halved = along(&plain, Tool::Draw, Shape::Line, &ends);
            assert!(halved.shortest_route().is_none(), "{tiling:?} {drawing:?}");
            assert_eq!(along(&halved, Tool::Erase, Shape::Line, &ends), plain);
        }
    }
}

#[test]
fn the_longest_lines_arrive() {
    for tiling in Tiling::ALL {
        for to in [Cell::new(2047, 2047), Cell::new(2047, 1), Cell::new(0, 2047), Cell::new(3, 900)]
        {
            let from = Cell::new(2040, 7);
            assert_eq!(
                crate::level::model::lines::cells_between(tiling, from, to).take(9999).last(),
                Some(to)
            );
            let [from, to] = [from, to].map(|cell| tiling.corners(cell).next().unwrap());
            let (cell, side) = snapping::walls_between(tiling, from, to).take(9999).last().unwrap();
            assert!(tiling.ends(cell, side).iter().any(|&end| (end - to).length() < 0.01));
        }
    }
}

#[test]
fn the_start_faces_where_it_is_dragged_and_turns_at_a_click() {
    for tiling in Tiling::ALL {
        let mut level = open(tiling, Drawing::Blocks);
        for &facing in &tiling.directions()[1..] {
            level = dragged(&level, Tool::Start, &[level.start]);
            assert_eq!(level.facing, facing);
        }
        for (side, next) in tiling.neighbours(A) {
            let moved = dragged(&level, Tool::Start, &[A, next]);
            assert_eq!((moved.start, moved.facing), (A, side));
        }
    }
}

#[test]
fn a_click_adds_a_door_or_a_rotor_and_another_removes_it() {
    for tiling in Tiling::ALL {
        let plain = open(tiling, Drawing::Walls);
        for (side, next) in tiling.neighbours(A) {
            let click = |level: &Level, tool, share| {
                along(level, tool, Shape::Free, &[tiling.centre(A) + side.unit() * share])
            };
            let with_door = click(&click(&plain, Tool::Draw, 0.4), Tool::Door, 0.4);
            let walls: Vec<_> = with_door.movers.timers(tiling).map(|(wall, _)| wall).collect();
            assert_eq!(walls, [tiling.wall(A, side)]);
            assert_eq!(dragged(&with_door, Tool::Rotor, &[A]), with_door);
            assert_eq!(click(&with_door, Tool::Door, 0.6), plain);

            let turned = dragged(&dragged(&plain, Tool::Rotor, &[A]), Tool::Rotor, &[A, next]);
            let [Rotor { cell: A, open, .. }] = &turned.movers.rotors[..] else { panic!() };
            assert!(open.len() == 2 && open.contains(&side));
            assert_eq!(open.contains(&side.opposite()), tiling != Tiling::Triangle);
            assert_eq!(dragged(&turned, Tool::Rotor, &[A]), plain);
        }
    }
}

#[test]
fn guards_and_the_rival_are_placed_and_removed() {
    for tiling in Tiling::ALL {
        let plain = open(tiling, Drawing::Blocks);
        let one = dragged(&dragged(&plain, Tool::Guard, &[A, B]), Tool::Guard, &[B, C]);
        assert_eq!(one.guards, [Guard { patrol: vec![A, B, C] }]);
        assert_eq!(dragged(&one, Tool::Guard, &[B, A]).guards[1].patrol, [B, A]);
        assert_eq!(dragged(&one, Tool::Guard, &[B]), plain);

        let hunt = dragged(&dragged(&plain, Tool::Rival, &[A]), Tool::Rival, &[B]);
        assert_eq!(hunt.rival, Some(B));
        assert_eq!(dragged(&hunt, Tool::Rival, &[B, C]).rival, Some(C));
        assert_eq!(dragged(&hunt, Tool::Rival, &[B]), plain);
    }
}

#[test]
fn goals_in_order_get_the_lowest_free_numbers() {
    let marks = |level: &Level| level.goals.marks().collect::<String>();
    let mut level = level("SG2GGGGGGGG.");
    Edit::GoalRule(GoalRule::All).apply(&mut level);
    assert_eq!(marks(&level), "G2GGGGGGGG");
    Edit::GoalRule(GoalRule::InOrder).apply(&mut level);
    assert_eq!(marks(&level), "123456789G");
    let level = dragged(&level, Tool::Goal, &[Cell::new(4, 0)]);
    assert_eq!(marks(&dragged(&level, Tool::Goal, &[Cell::new(11, 0)])), "12356789G4");
}

#[test]
fn only_cells_walled_all_round_become_blocks_on_other_tilings() {
    for tiling in [Tiling::Hex, Tiling::Triangle] {
        let blocks = dragged(&open(tiling, Drawing::Blocks), Tool::Draw, &[A]);
        let mut walls = blocks.redrawn_as(Drawing::Walls).unwrap();
        assert!(!redraw::has_blocks(&walls.grid));
        assert_eq!(walls.redrawn_as(Drawing::Blocks).unwrap(), blocks);
        Edit::Wall(C, tiling.sides(C)[0], true).apply(&mut walls);
        assert!(walls.redrawn_as(Drawing::Blocks).unwrap_err().to_string().contains("(6, 1)"));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn squares_come_back_from_hexagons_unchanged(level in any_level()) {
        let hex = level.retiled(Tiling::Hex);
        if level.drawing == Drawing::Walls {
            prop_assert_eq!(hex.shortest_route().is_some(), level.shortest_route().is_some());
        }
        prop_assert_eq!(Level { facing: level.facing, ..hex.retiled(Tiling::Square) }, level);
    }
}
