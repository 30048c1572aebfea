//! The rules written down as plainly as possible, sharing no code with the explorer.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
};

use crate::{
    grid::{Cell, Direction},
    level::Level,
};

#[derive(Default)]
struct Naive {
    links: HashMap<(Cell, Direction), bool>,
    numbered: Vec<Cell>,
    walked: HashSet<Cell>,
}

impl Naive {
    fn unknown(&self, cell: Cell) -> Vec<Direction> {
        Direction::SQUARE
            .into_iter()
            .filter(|&side| !self.links.contains_key(&(cell, side)))
            .collect()
    }

    fn value(&self, cell: Cell) -> usize {
        let across = self.unknown(cell).into_iter().map(|side| cell.neighbour(side));
        across.filter(|c| !self.walked.contains(c)).map(|c| self.unknown(c).len() - 1).sum()
    }

    fn sense(&mut self, level: &Level, from: Cell, facing: Direction) {
        for direction in [facing, facing.turned(3), facing.turned(1)] {
            for cell in (0..level.depth).map(|steps| from.along(direction, steps.into())) {
                let (next, open) =
                    (cell.neighbour(direction), level.grid.can_step(cell, direction));
                self.links.insert((cell, direction), open);
                self.links.insert((next, direction.opposite()), open);
                if !open {
                    break;
                } else if !self.numbered.contains(&next) {
                    self.numbered.push(next);
                }
            }
        }
    }

    fn routes(&self, from: Cell, first_facing: Direction) -> HashMap<Cell, Vec<Direction>> {
        let mut routes = HashMap::from([(from, vec![])]);
        let mut queue = vec![from];
        while !queue.is_empty() {
            let cell = queue.remove(0);
            for side in (0..4).map(|quarters| first_facing.turned(quarters)) {
                let next = cell.neighbour(side);
                if self.links.get(&(cell, side)) == Some(&true) && !routes.contains_key(&next) {
                    routes.insert(next, [routes[&cell].clone(), vec![side]].concat());
                    queue.push(next);
                }
            }
        }
        routes
    }
}

pub(super) fn trail(level: &Level, last_look: bool) -> Vec<Cell> {
    let mut naive = Naive { numbered: vec![level.start], ..Naive::default() };
    let (mut at, mut facing, mut route) = (level.start, level.facing, vec![]);
    let mut trail = vec![at];
    while !level.goals.contains(at) {
        naive.walked.insert(at);
        naive.sense(level, at, facing);
        let routes = naive.routes(at, level.facing);
        let known = || naive.numbered.iter().copied();
        let goal = known().filter(|&c| level.goals.contains(c)).min_by_key(|c| routes[c].len());
        if goal.is_some() || route.is_empty() {
            let candidate = known()
                .filter(|c| !naive.walked.contains(c) && naive.value(*c) > 0)
                .min_by_key(|c| (routes[c].len(), Reverse(naive.value(*c))));
            let hides_something =
                |c: &Cell| naive.unknown(*c).iter().any(|&s| !routes.contains_key(&c.neighbour(s)));
            let look = known().filter(hides_something).min_by_key(|c| routes[c].len());
            let Some(target) = goal.or(candidate).or(look.filter(|_| last_look)) else { break };
            route = routes[&target].clone();
        }
        if route.is_empty() {
            facing = naive.unknown(at)[0];
        } else {
            facing = route.remove(0);
            at = at.neighbour(facing);
            trail.push(at);
        }
    }
    trail
}
