//! The hash under which a level's results are stored.
//!
//! The hash covers the fixed part of the level, and then its doors, rotors, rival and guards.
//! Version 0.1.0 took those in the file's order. They are now sorted, since their order has no
//! effect on a run. The sort keys are the ones that leave the built-in levels' hashes unchanged.

use std::cmp::Reverse;

use super::{
    goals::GoalRule,
    level::{Guard, Level},
};
use crate::grid::{Cell, Door, Grid, Rotor, Tiling};

/// The most words that [`Level::legacy_fingerprints`] hashes after the fixed part: a few
/// milliseconds' work, and enough for every order of seven doors.
const LEGACY_WORDS: usize = 1 << 19;

impl Level {
    /// Changes with everything that affects a run, and with nothing else. Stored results are
    /// filed under it, so it must stay the same for the same level in every release.
    pub fn fingerprint(&self) -> String {
        let (grid, mut doors) = (&self.grid, self.movers.doors.clone());
        // A single door has no order to lose, and keeps the hash that it has always had.
        if doors.len() > 1 {
            for door in doors.iter_mut().filter(|door| door.side.is_canonical()) {
                *door = from_other_side(grid, door);
            }
        }
        let diagonal_order = |cell: Cell| (cell.x + cell.y, cell.x);
        doors.sort_by_key(|door| (diagonal_order(door.cell), door.side as u8));
        let mut rotors: Vec<&Rotor> = self.movers.rotors.iter().collect();
        rotors.sort_by_key(|rotor| diagonal_order(rotor.cell));
        let mut guards: Vec<Words> =
            self.guards.iter().map(|guard| guard_words(grid, guard)).collect();
        guards.sort_by_key(|words| (Reverse(words.len()), words.clone()));

        let words = (doors.iter().map(door_words))
            .chain(rotors.into_iter().map(rotor_words))
            .chain(self.rival.map(rival_words))
            .chain(guards);
        hash_of_fixed_part(self).with_words(words.flatten()).name()
    }

    /// The other fingerprints under which version 0.1.0 may have filed this level's results.
    ///
    /// They always cover the level as it is listed now. As far as that stays cheap, they also cover
    /// every order of its doors, of its rotors and of its guards, and then each door named from
    /// either side. [`Self::fingerprint`] itself is left out.
    #[cfg_attr(
        not(any(feature = "game", test)),
        expect(dead_code, reason = "no results are stored")
    )]
    pub fn legacy_fingerprints(&self) -> Vec<String> {
        let (grid, movers) = (&self.grid, &self.movers);
        let both_sides = |door| vec![door_words(door), door_words(&from_other_side(grid, door))];
        let mut lists: [Vec<Spellings>; 4] = [
            movers.doors.iter().map(both_sides).collect(),
            movers.rotors.iter().map(|rotor| vec![rotor_words(rotor)]).collect(),
            self.rival.iter().map(|&rival| vec![rival_words(rival)]).collect(),
            self.guards.iter().map(|guard| vec![guard_words(grid, guard)]).collect(),
        ];
        let length: usize = lists.iter().flatten().map(|spellings| spellings[0].len()).sum();
        let mut room = LEGACY_WORDS / length.max(1);
        let mut can_afford = |choices: &mut dyn Iterator<Item = usize>| {
            let left = choices.fold(room, |left, count| left / count);
            room = if left > 0 { left } else { room };
            left > 0
        };
        let is_shuffled = lists.each_ref().map(|list| can_afford(&mut (1..=list.len())));
        if !can_afford(&mut lists[0].iter().map(Vec::len)) {
            lists[0].iter_mut().for_each(|spellings| spellings.truncate(1));
        }

        let mut hashes = vec![hash_of_fixed_part(self)];
        for (mut list, is_shuffled) in lists.into_iter().zip(is_shuffled) {
            for hash in std::mem::take(&mut hashes) {
                hash_each_listing(hash, &mut list, is_shuffled, &mut hashes);
            }
        }
        hashes.sort_unstable();
        hashes.dedup();
        let current = self.fingerprint();
        hashes.into_iter().map(Fnv::name).filter(|name| *name != current).collect()
    }
}

/// What is hashed for one item. The first word is a tag for the kind of item.
type Words = Vec<u64>;

/// The ways in which a file can name one item. The first is the way that it is named now.
type Spellings = Vec<Words>;

/// Continues `hash` with `items` in each spelling, and in each order if `is_shuffled`.
fn hash_each_listing(hash: Fnv, items: &mut [Spellings], is_shuffled: bool, found: &mut Vec<Fnv>) {
    if items.is_empty() {
        return found.push(hash);
    }
    for first in 0..if is_shuffled { items.len() } else { 1 } {
        items.swap(0, first);
        let (next, rest) = items.split_at_mut(1);
        for words in &next[0] {
            hash_each_listing(hash.with_words(words.iter().copied()), rest, is_shuffled, found);
        }
        items.swap(0, first);
    }
}

/// The same door, named from the cell across it.
fn from_other_side(grid: &Grid, door: &Door) -> Door {
    Door { cell: grid.neighbour(door.cell, door.side), side: door.side.opposite(), ..*door }
}

/// A 64-bit FNV-1a hash. The standard library's hashers may change between releases.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fnv(u64);

impl Fnv {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    fn with_bytes(self, bytes: impl Iterator<Item = u8>) -> Self {
        Self(
            bytes.fold(self.0, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)),
        )
    }

    fn with_words(self, words: impl Iterator<Item = u64>) -> Self {
        self.with_bytes(words.flat_map(u64::to_le_bytes))
    }

    /// The letter in front keeps a spreadsheet from reading the hash as a number.
    fn name(self) -> String {
        format!("L{:016x}", self.0)
    }
}

/// Hashes everything but the doors, rotors, rival and guards.
fn hash_of_fixed_part(level: &Level) -> Fnv {
    let (grid, start) = (&level.grid, level.start);
    let header =
        [grid.width(), grid.height(), start.x, start.y, level.facing as i32, level.depth.into()];
    let cells = grid.cells().map(|cell| {
        let onward = grid.tiling().sides(cell).iter().filter(|side| !side.is_canonical());
        let facts = std::iter::once(grid.is_open(cell))
            .chain(onward.map(|&side| grid.can_step(cell, side)))
            .chain([level.goals.contains(cell)]);
        facts.fold(0, |bits, fact| bits << 1 | u8::from(fact))
    });
    Fnv::EMPTY
        .with_bytes(header.into_iter().flat_map(i32::to_le_bytes))
        .with_bytes(cells)
        .with_words(ground_words(grid))
        .with_words(setting_words(level).into_iter())
}

/// The costs of the terrain, and the portals. Plain ground without portals gives no words.
/// The terrain's symbols and the portals' order are left out, since they affect no run.
fn ground_words(grid: &Grid) -> impl Iterator<Item = u64> {
    let place = |cell| grid.index(cell) as u64;
    let costs = grid.cells().map(move |cell| [place(cell), grid.cost(cell).to_bits()]);
    let mut ways = Vec::new();
    for portal in &grid.portals {
        let way = |(from, to)| [u64::MAX, place(from), place(to), portal.cost.to_bits()];
        ways.extend(portal.ways().map(way));
    }
    ways.sort_unstable();
    costs.filter(|&[_, cost]| cost != 1f64.to_bits()).flatten().chain(ways.into_iter().flatten())
}

/// The tiling, the sensors, the goal rule, the clue and the outline, each behind a tag. A default
/// gives no words.
fn setting_words(level: &Level) -> Words {
    let (tiling, mut words) = (level.grid.tiling(), Vec::new());
    if tiling != Tiling::Square {
        words.extend([1, tiling as u64]);
    }
    if level.diagonal_sensors {
        words.push(2);
    }
    if level.goal_rule != GoalRule::Any {
        words.push(3);
        words.extend(level.goals.marks().map(|mark| u64::from(level.goal_rule.rank(mark))));
    }
    if let Some(clue) = level.challenge.clue {
        words.extend([8, clue as u64]);
    }
    if level.challenge.shows_outline {
        words.push(9);
    }
    words
}

fn door_words(door: &Door) -> Words {
    vec![4, packed(door.cell), door.side as u64, door.every.into(), door.open.into()]
}

fn rotor_words(rotor: &Rotor) -> Words {
    let open = rotor.open.iter().fold(0, |bits, side| bits | side.bit());
    vec![5, packed(rotor.cell), open.into(), rotor.every.into()]
}

fn rival_words(start: Cell) -> Words {
    vec![6, packed(start)]
}

fn guard_words(grid: &Grid, guard: &Guard) -> Words {
    let patrol = guard.patrol.iter().map(|&cell| grid.index(cell) as u64);
    [7, guard.patrol.len() as u64].into_iter().chain(patrol).collect()
}

fn packed(cell: Cell) -> u64 {
    u64::from(cell.y as u32) << 32 | u64::from(cell.x as u32)
}
