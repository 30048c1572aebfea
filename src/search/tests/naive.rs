//! The rules of movement once more, as plainly as they can be put.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::{
    grid::{Cell, Grid, Point, Tiling},
    search::Diagonals,
};

/// A cell and the step that entered it, in hundredths, which is 0 at the start and after a portal.
type State = (Cell, (i32, i32));

pub(super) struct Rules<'a> {
    pub grid: &'a Grid,
    pub diagonals: Diagonals,
    pub turn_penalty: f64,
}

impl Rules<'_> {
    pub fn allows(&self, from: Cell, to: Cell) -> bool {
        let grid = self.grid;
        if grid.tiling() != Tiling::Square {
            return grid.steps(from).any(|(_, next)| next == to);
        }
        let unwalled = |a: Cell, b| a.direction_to(b).is_some_and(|side| !grid.has_wall(a, side));
        if !grid.is_open(to) || from.x == to.x || from.y == to.y {
            return grid.is_open(to) && unwalled(from, to);
        }
        let corners = [Cell::new(from.x, to.y), Cell::new(to.x, from.y)];
        let clear =
            corners.into_iter().filter(|&corner| unwalled(from, corner) && unwalled(corner, to));
        match self.diagonals {
            Diagonals::Never => false,
            Diagonals::NoCorners => clear.filter(|&corner| grid.is_open(corner)).count() == 2,
            Diagonals::OneCorner => clear.filter(|&corner| grid.is_open(corner)).count() >= 1,
            Diagonals::Always => clear.count() >= 1,
        }
    }

    fn line(&self, from: Cell, to: Cell) -> Point {
        self.grid.tiling().centre(to) - self.grid.tiling().centre(from)
    }

    /// The distance between two cells. Its square is a multiple of a quarter, so rounding makes it
    /// exact.
    pub fn length(&self, from: Cell, to: Cell) -> f64 {
        let line = self.line(from, to);
        f64::from((line.dot(line) * 4.0).round() / 4.0).sqrt()
    }

    fn edges(&self, (cell, before): State) -> Vec<(State, f64)> {
        let angle = |(dx, dy): (i32, i32)| f64::from(dy).atan2(f64::from(dx)).to_degrees().round();
        let mut edges = Vec::new();
        for next in (0..9).map(|n| Cell::new(cell.x + n % 3 - 1, cell.y + n / 3 - 1)) {
            if self.allows(cell, next) {
                let line = self.line(cell, next);
                let offset = ((line.x * 100.0).round() as i32, (line.y * 100.0).round() as i32);
                let turn =
                    if before == (0, 0) { 0.0 } else { (angle(before) - angle(offset)).abs() };
                let cost = self.length(cell, next) * self.grid.cost(next)
                    + turn.min(360.0 - turn) / 90.0 * self.turn_penalty;
                edges.push(((next, if self.turn_penalty > 0.0 { offset } else { (0, 0) }), cost));
            }
        }
        for portal in &self.grid.portals {
            let exits = portal.ways().filter(|&(entrance, _)| entrance == cell);
            edges.extend(exits.map(|(_, exit)| ((exit, (0, 0)), portal.cost)));
        }
        edges
    }

    /// Dijkstra's search to every cell in reach, with each edge's cost put through `measure`.
    pub fn distances(&self, from: Cell, measure: fn(f64) -> f64) -> HashMap<Cell, f64> {
        let mut open = VecDeque::from([((from, (0, 0)), 0.0)]);
        let (mut closed, mut cells) = (HashSet::new(), HashMap::new());
        while let Some((state, g)) = open.pop_front() {
            if closed.insert(state) {
                cells.entry(state.0).or_insert(g);
                for (next, cost) in self.edges(state) {
                    let g = g + measure(cost);
                    open.insert(open.partition_point(|&(_, other)| other <= g), (next, g));
                }
            }
        }
        cells
    }

    /// The cost of the cheapest path with at most `steps` steps, ignoring the turn penalty.
    pub fn cheapest_within(&self, from: Cell, to: Cell, steps: usize) -> Option<f64> {
        let mut costs = HashMap::from([(from, 0.0)]);
        for _ in 0..steps {
            for (cell, g) in costs.clone() {
                for ((next, _), cost) in self.edges((cell, (0, 0))) {
                    let known = costs.entry(next).or_insert(f64::INFINITY);
                    *known = known.min(g + cost);
                }
            }
        }
        costs.get(&to).copied()
    }

    /// The cost of a path, which is infinite if a step is not allowed.
    pub fn price(&self, path: &[Cell]) -> f64 {
        let mut ways = HashMap::from([((path[0], (0, 0)), 0.0)]);
        for &cell in &path[1..] {
            for (state, g) in std::mem::take(&mut ways) {
                for (next, cost) in self.edges(state).into_iter().filter(|(next, _)| next.0 == cell)
                {
                    let known = ways.entry(next).or_insert(f64::INFINITY);
                    *known = known.min(g + cost);
                }
            }
        }
        ways.into_values().fold(f64::INFINITY, f64::min)
    }

    /// The cost of a straight line or a portal. Infinite if neither is allowed.
    pub fn price_line(&self, from: Cell, to: Cell) -> f64 {
        let is_clear = match self.grid.tiling() {
            Tiling::Square => self.samples_are_clear(from, to),
            Tiling::Hex | Tiling::Triangle => self.touches_only_open_sides(from, to),
        };
        let line =
            if is_clear { self.length(from, to) * self.grid.cost(to) } else { f64::INFINITY };
        line.min(self.price(&[from, to]))
    }

    fn touches_only_open_sides(&self, from: Cell, to: Cell) -> bool {
        let (grid, tiling) = (self.grid, self.grid.tiling());
        let (start, line) = (tiling.centre(from), self.line(from, to));
        let is_touched = |[one, other]: [Point; 2]| {
            let off = |end: Point| (end - start).dot(line.turned());
            let is_on = |end: Point| off(end).abs() < 0.01;
            let is_between = |at: Point| (0.0..line.dot(line)).contains(&(at - start).dot(line));
            if is_on(one) || is_on(other) {
                return [one, other].into_iter().any(|end| is_on(end) && is_between(end));
            }
            let share = off(one) / (off(one) - off(other));
            (0.0..1.0).contains(&share) && is_between(one + (other - one) * share)
        };
        grid.cells().all(|cell| {
            let is_alike = cell == from || grid.cost(cell).total_cmp(&grid.cost(to)).is_eq();
            let mut touched =
                tiling.sides(cell).iter().filter(|&&side| is_touched(tiling.ends(cell, side)));
            touched.all(|&side| is_alike && grid.can_step(cell, side))
        })
    }

    fn samples_are_clear(&self, from: Cell, to: Cell) -> bool {
        let (dx, dy) = (f64::from(to.x - from.x), f64::from(to.y - from.y));
        let samples = 4 * ((to.x - from.x).abs() + 1) * ((to.y - from.y).abs() + 1);
        let mut cells: Vec<Cell> = (0..samples)
            .map(|sample| {
                let share = (f64::from(sample) + 0.4321) / f64::from(samples);
                Cell::new(
                    from.x + (dx * share).round() as i32,
                    from.y + (dy * share).round() as i32,
                )
            })
            .collect();
        cells.dedup();
        let diagonals =
            if self.diagonals == Diagonals::Never { Diagonals::NoCorners } else { self.diagonals };
        cells.windows(2).all(|pair| {
            Rules { diagonals, ..*self }.allows(pair[0], pair[1])
                && self.grid.cost(pair[1]).total_cmp(&self.grid.cost(to)).is_eq()
        })
    }
}
