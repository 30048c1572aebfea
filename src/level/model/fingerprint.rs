//! The name under which a level's results are stored.

use super::{GoalRule, Level};
use crate::grid::{Cell, Grid, Tiling};

impl Level {
    /// Changes with everything that bears on a run, and with nothing else. Stored results are
    /// filed under it, so it must stay the same for the same level in every release.
    pub fn fingerprint(&self) -> String {
        let grid = &self.grid;
        let header = [
            grid.width(),
            grid.height(),
            self.start.x,
            self.start.y,
            self.facing as i32,
            self.depth.into(),
        ];
        let cells = grid.cells().map(|cell| {
            let onward = grid.tiling().sides(cell).iter().filter(|side| !side.is_canonical());
            let facts = std::iter::once(grid.is_open(cell))
                .chain(onward.map(|&side| grid.can_step(cell, side)))
                .chain([self.goals.contains(cell)]);
            facts.fold(0, |bits, fact| bits << 1 | u8::from(fact))
        });
        let ground = ground_facts(grid).chain(further_facts(self)).flat_map(u64::to_le_bytes);
        // FNV-1a. The standard library's hashers may change between releases.
        let hash = (header.into_iter().flat_map(i32::to_le_bytes).chain(cells).chain(ground))
            .fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
            });
        // The letter keeps a spreadsheet from reading it as a number.
        format!("L{hash:016x}")
    }
}

/// Nothing for plain ground without portals. Symbols and the portals' order bear on no run.
fn ground_facts(grid: &Grid) -> impl Iterator<Item = u64> {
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

/// Nothing for a level of squares that stands still and has one agent looking for any goal.
/// Each kind of fact has a number of its own in front.
fn further_facts(level: &Level) -> Vec<u64> {
    let (grid, tiling) = (&level.grid, level.grid.tiling());
    let place = |cell: Cell| u64::from(cell.y as u32) << 32 | u64::from(cell.x as u32);
    let mut facts = Vec::new();
    if tiling != Tiling::Square {
        facts.extend([1, tiling as u64]);
    }
    if level.diagonal_sensors {
        facts.push(2);
    }
    if level.goal_rule != GoalRule::Any {
        facts.push(3);
        facts.extend(level.goals.marks().map(|mark| u64::from(level.goal_rule.rank(mark))));
    }
    for door in &level.movers.doors {
        facts.extend([4, place(door.cell), door.side as u64, door.every.into(), door.open.into()]);
    }
    for rotor in &level.movers.rotors {
        let open = rotor.open.iter().fold(0, |bits, side| bits | side.bit());
        facts.extend([5, place(rotor.cell), open.into(), rotor.every.into()]);
    }
    facts.extend(level.rival.into_iter().flat_map(|cell| [6, place(cell)]));
    for guard in &level.guards {
        facts.extend([7, guard.patrol.len() as u64]);
        facts.extend(guard.patrol.iter().map(|&cell| grid.index(cell) as u64));
    }
    facts
}
