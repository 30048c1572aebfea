//! A Moving AI map and its scenarios.

use std::{fs, path::Path};

use path_discovery::bench::Engine;

use crate::{Ends, Outcome, Point, timed};

pub struct Map {
    pub width: i32,
    pub open: Vec<bool>,
}

impl Map {
    /// Water counts as solid.
    pub fn read(path: &Path) -> Outcome<Self> {
        let text = fs::read_to_string(path)?;
        let rows = || text.lines().skip(4);
        Ok(Self {
            width: rows().map(str::len).find(|&width| width > 0).ok_or("the map has no rows")?
                as i32,
            open: rows().flat_map(str::chars).map(|symbol| ".GS".contains(symbol)).collect(),
        })
    }

    pub fn is_open(&self, (x, y): Point) -> bool {
        (0..self.width).contains(&x) && self.open.get((y * self.width + x) as usize) == Some(&true)
    }

    /// The scenarios whose ends are open, each with its stated length.
    pub fn scenarios(&self, path: &Path) -> Outcome<Vec<(Ends, f64)>> {
        let mut all = Vec::new();
        for line in fs::read_to_string(path)?.lines() {
            if let [.., x, y, goal_x, goal_y, length] =
                line.split_whitespace().collect::<Vec<_>>()[..]
            {
                let ends = ((x.parse()?, y.parse()?), (goal_x.parse()?, goal_y.parse()?));
                all.push((ends, length.parse()?));
            }
        }
        all.retain(|&((from, to), _)| self.is_open(from) && self.is_open(to));
        Ok(all)
    }

    /// An engine that has prepared all that it needs, and the seconds that this took.
    pub fn engine(&self, algorithm: &str, open_cell: Point) -> Outcome<(Engine, f64)> {
        let (engine, seconds) = timed(|| {
            let mut engine = Engine::named(self.width, &self.open, algorithm)?;
            engine.cost(open_cell, open_cell);
            Some(engine)
        });
        Ok((engine.ok_or("no such algorithm")?, seconds))
    }
}

pub fn even_sample(all: &[(Ends, f64)], most: usize) -> Vec<Ends> {
    let count = most.min(all.len());
    (0..count).map(|n| all[(2 * n + 1) * all.len() / (2 * count)].0).collect()
}
