//! Fingerprints ignore the order of lists, and those that version 0.1.0 stored can still be found.

use proptest::prelude::*;

use super::{FROZEN_GROUND, FROZEN_HEX, FROZEN_TRIANGLE, FROZEN_V1, FROZEN_WAYPOINTS};
use crate::{
    grid::{Cell, Direction, Door, Grid},
    level::{
        Drawing, Level, builtin,
        testing::{any_changing_level, level, seeded},
    },
};

fn named(id: &str) -> Level {
    builtin::find(id).unwrap().level()
}

/// The same level with every list backwards.
fn reversed(mut level: Level) -> Level {
    level.movers.doors.reverse();
    level.movers.rotors.reverse();
    level.guards.reverse();
    level
}

/// The same level with its first door named from the other side.
fn respelt(mut level: Level) -> Level {
    let door = &mut level.movers.doors[0];
    (door.cell, door.side) = (level.grid.neighbour(door.cell, door.side), door.side.opposite());
    level
}

/// A corridor with this many doors, listed from right to left.
fn corridor(doors: i32) -> Level {
    let mut level = Level::new(Drawing::Blocks, Grid::new(doors + 1, 1), Cell::new(0, 0));
    let door = |x| Door { cell: Cell::new(x, 0), side: Direction::East, every: 4, open: false };
    level.movers.doors = (0..doors).rev().map(door).collect();
    level
}

#[test]
fn built_in_levels_keep_the_fingerprints_of_version_0_1_0() {
    let frozen = [
        ("labyrinth", "L958f4cdecc70fa97"),
        ("first-steps", "L9a118e88d302c3f1"),
        ("choices", "Lcdc6954fc8b46524"),
        ("pocket", "L2ecfbe3ec9aeffe5"),
        ("cycles", "Lc1e1b24b33e618e5"),
        ("last-look", "Le37d4b22c12a082d"),
        ("halls", "Lab2591fe89b295b0"),
        ("sealed", "L3d0638e990c9145d"),
        ("sprawl", "Ld2acfc5f5c42c88c"),
        ("wormholes", "Lca151a56596e74fc"),
        ("honeycomb", "L399d89a2dcbbd08e"),
        ("shards", "L968584f440046fb5"),
        ("colonnade", "L9df83ae913f9ade5"),
        ("keen-eyes", "Le38547c5d2911b7d"),
        ("harvest", "Lc639bfe2fc68b6e9"),
        ("three-keys", "Lb910e5cd2c0d93b2"),
        ("clockwork", "L4e9e3ce83f8118dd"),
        ("treasure-hunt", "Lf631d14fefc9bd8b"),
        ("night-watch", "L1d61c127e0b2a3b9"),
        ("first-light", "L408e88a39a35ab95"),
        ("turn-back", "Lde08f8b3b089e98d"),
        ("side-glance", "Ld34db08b8d05ad34"),
        ("behind-you", "Ld40431d6c168ed70"),
        ("roundabout", "L3beee69acc106037"),
        ("nearest-first", "L76f6017797c9e80f"),
        ("closets", "Lf754e9ff21562c68"),
        ("open-floor", "L3595b20b9ba24ea7"),
        ("short-sight", "L852d4559c425465c"),
        ("long-sight", "Lcc45bb3df16d12fb"),
        ("island", "L6567949e9d9685a4"),
        ("many-doors", "Lf392eb73d703b1da"),
        ("shortcuts", "L1ff24b9cbc262963"),
        ("the-citadel", "L5527722f6b6a4ec4"),
        ("around-a-wall", "Lfc3575036b1bd542"),
        ("swamp", "L0e6aa8ed78b12000"),
        ("greedy-trap", "L3c21693a10e32b1d"),
        ("overweight", "Lfda1d04f2edb022f"),
        ("portal", "L1c5d09a5929760db"),
        ("inconsistent-heuristic", "L885b24dd3fac6011"),
        ("next-hop", "L885b24dd3fac6011"),
        ("moat", "Ldc04b63e3a7e8c46"),
        ("courtyard", "L65df2a12e30d7e80"),
        ("plaza", "L454efcaa1ad5103f"),
    ];
    for (id, fingerprint) in frozen {
        assert_eq!(named(id).fingerprint(), fingerprint, "{id}");
    }
}

#[test]
fn the_frozen_samples_keep_the_fingerprints_of_version_0_1_0() {
    let samples = [FROZEN_V1, FROZEN_GROUND, FROZEN_HEX, FROZEN_TRIANGLE, FROZEN_WAYPOINTS];
    assert_eq!(
        samples.map(|text| level(text).fingerprint()),
        [
            "L02549f7b10fe87fd",
            "Lca4de7e93279c6f8",
            "L9976bbd363dc21ac",
            "Lb1603fbd4136f652",
            "L5d33e1de54840639"
        ]
    );
    assert_eq!(respelt(level(FROZEN_HEX)).fingerprint(), "Le4ba41407c285c1f");
}

/// Each fingerprint here was computed by version 0.1.0, for the level beside it.
#[test]
fn an_old_record_is_found_whether_or_not_the_file_was_reordered_since() {
    for (then, filed_under) in [
        (reversed(named("clockwork")), "Ld29394ef022a809d"),
        (respelt(reversed(named("clockwork"))), "Lf05e24f64b2697ae"),
        (reversed(named("night-watch")), "Le77cbbc5aeefe5b9"),
        (corridor(7), "L6ec236f249b9a425"),
    ] {
        for now in [then.clone(), reversed(then.clone())] {
            assert_eq!(now.fingerprint(), then.fingerprint());
            assert!(
                now.legacy_fingerprints().iter().any(|old| old == filed_under),
                "{filed_under}"
            );
        }
    }
}

#[test]
fn a_list_with_too_many_orders_is_tried_only_as_it_stands() {
    assert_eq!(corridor(256).legacy_fingerprints(), ["L70c999eb968d0def"]);
    assert_eq!(named("clockwork").legacy_fingerprints().len(), 24 * 16 * 2 - 1);
    assert_eq!(named("labyrinth").legacy_fingerprints(), [""; 0]);
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn order_and_spelling_change_no_fingerprint_but_a_timer_does(level in any_changing_level()) {
        let fingerprint = level.fingerprint();
        prop_assert_eq!(&reversed(level.clone()).fingerprint(), &fingerprint);
        if level.movers.doors.len() > 1 {
            prop_assert_eq!(&respelt(level.clone()).fingerprint(), &fingerprint);
            let mut slower = level;
            slower.movers.doors[1].every += 1;
            prop_assert_ne!(&slower.fingerprint(), &fingerprint);
            prop_assert!(!slower.legacy_fingerprints().contains(&fingerprint));
        }
    }
}
