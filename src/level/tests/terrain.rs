//! Terrain and portals, through reading, saving, redrawing and routes.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{FROZEN_GROUND, FROZEN_V1, rewriting::saved, samples::document};
use crate::{
    grid::{Cell, Direction, Grid, Portal},
    level::{
        Drawing, Format,
        edit::Edit,
        testing::{any_level_with_ground, level, seeded},
    },
    search::Flood,
};

#[test]
fn the_frozen_sample_opens_whole() {
    let grid = level(FROZEN_GROUND).grid;
    let costs: Vec<f64> = grid.cells().take(7).map(|cell| grid.cost(cell)).collect();
    assert_eq!(costs, [1.0, 4.0, 4.0, 1.0, 1.0, 1.0, 0.5]);
    assert_eq!(
        grid.portals,
        [
            Portal { from: Cell::new(0, 1), to: Cell::new(4, 0), cost: 1.0, one_way: false },
            Portal { from: Cell::new(2, 1), to: Cell::new(4, 2), cost: 2.5, one_way: true },
        ]
    );
    assert!(document(FROZEN_GROUND).lint().is_empty());
}

#[test]
fn a_fingerprint_follows_costs_and_portals_but_not_their_spelling() {
    assert_eq!(level(FROZEN_V1).fingerprint(), "L02549f7b10fe87fd");
    let with = |old, new| level(&FROZEN_GROUND.replace(old, new)).fingerprint();
    let frozen = level(FROZEN_GROUND).fingerprint();
    assert_eq!(frozen, "Lca4de7e93279c6f8");
    assert_eq!(with("~", "w"), frozen);
    assert_eq!(with("from: (0, 1), to: (4, 0)", "from: (4, 0), to: (0, 1)"), frozen);
    for (old, new) in [("4.0", "5.0"), ("S~~", "S.~"), ("2.5", "2"), ("true", "false")] {
        assert_ne!(with(old, new), frozen);
    }
}

#[test]
fn an_item_comes_and_goes_on_a_line_of_its_own() {
    let after = |edit: Edit| saved(FROZEN_GROUND, |level| edit.apply(level));
    assert_eq!(
        after(Edit::RemovePortal(Cell::new(4, 0))),
        FROZEN_GROUND.replace("        (from: (0, 1), to: (4, 0)),\n", "")
    );
    assert_eq!(
        after(Edit::Portal(crate::grid::Portal {
            from: Cell::new(0, 2),
            to: Cell::new(1, 2),
            cost: 1.0,
            one_way: false
        })),
        FROZEN_GROUND.replace("chute\n", "chute\n        (from: (0, 2), to: (1, 2)),\n")
    );
    let paint = |cost| after(Edit::Terrain(vec![Cell::new(0, 2)], cost));
    assert_eq!(paint(4.0), FROZEN_GROUND.replace("...#.", "~..#."));
    assert_eq!(
        paint(9.0),
        FROZEN_GROUND
            .replace("...#.", ":..#.")
            .replace("road\n", "road\n        ':': (cost: 9.0),\n")
    );
}

#[test]
fn other_formats_lose_both_and_a_picture_shows_both() {
    let level = level(FROZEN_GROUND);
    assert_eq!(Format::BLOCKS.losses(&level), ["the name", "the terrain", "the portals"]);
    let svg = String::from_utf8(Format::SVG.write(&level).unwrap()).unwrap();
    assert!(svg.contains("M1 0h2v1h-2z") && svg.contains("M2.5 1.5L4.5 2.5"), "{svg}");
}

fn one_move_from(grid: &Grid, cell: Cell) -> Vec<Cell> {
    let sides = Direction::SQUARE.into_iter().filter(|&side| grid.can_step(cell, side));
    let ways = grid.portals.iter().flat_map(|portal| portal.ways()).filter(|way| way.0 == cell);
    sides.map(|side| cell.neighbour(side)).chain(ways.map(|way| way.1)).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_portal_is_one_move(level in any_level_with_ground()) {
        let (grid, flood) = (&level.grid, Flood::new(&level.grid, level.start));
        let (mut ring, mut seen, mut moves) = (vec![level.start], HashSet::from([level.start]), 0);
        while !ring.is_empty() {
            for &cell in &ring {
                let route = flood.route_to_nearest([cell]).unwrap();
                prop_assert_eq!((route[0], route.len()), (level.start, moves + 1));
                prop_assert!(route.windows(2).all(|step| one_move_from(grid, step[0]).contains(&step[1])));
            }
            ring = ring.iter().flat_map(|&cell| one_move_from(grid, cell)).collect();
            ring.retain(|&cell| seen.insert(cell));
            moves += 1;
        }
        prop_assert!(grid.cells().all(|cell| flood.moves_to(cell).is_some() == seen.contains(&cell)));
    }

    #[test]
    fn redrawing_keeps_both_and_can_be_undone(level in any_level_with_ground()) {
        let walls = level.redrawn_as(Drawing::Walls).unwrap();
        let blocks = walls.redrawn_as(Drawing::Blocks).unwrap();
        prop_assert_eq!(blocks.grid.portals.len(), level.grid.portals.len());
        prop_assert_eq!(blocks.grid.terrains(), level.grid.terrains());
        prop_assert_eq!(&document(Format::RON.write(&blocks).unwrap()).level, &blocks);
        prop_assert_eq!(blocks.redrawn_as(Drawing::Walls).unwrap(), walls);
    }
}
