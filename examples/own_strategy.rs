//! The explorer with no engine, on a map of text, by Path Discovery and by a strategy of our own.

use path_discovery::{Candidate, Explorer, Side, Step, Surroundings};

struct Map([&'static str; 5]);

impl Map {
    fn at(&self, (x, y): (i32, i32)) -> Option<char> {
        self.0.get(usize::try_from(y).ok()?)?.chars().nth(usize::try_from(x).ok()?)
    }
}

impl Surroundings for Map {
    fn is_open(&self, cell: (i32, i32), side: Side) -> bool {
        self.at(side.of(cell)).is_some_and(|mark| mark != '#')
    }

    fn is_goal(&self, cell: (i32, i32)) -> bool {
        self.at(cell) == Some('G')
    }
}

fn main() {
    let map = Map([
        ".......#........",
        ".#.###.#.####.#.",
        ".#...#......#.#.",
        ".###.####.#.#.##",
        "...#......#.#..G",
    ]);
    // A hunch that the goal lies east, weighed against the walk.
    let eastward = |place: &Candidate| f64::from(2 * place.cell.0) - f64::from(place.steps);
    let explorer = || Explorer::new((0, 0), Side::South);
    for (name, mut explorer) in
        [("classic", explorer()), ("east", explorer().with_strategy(eastward))]
    {
        let mut moves = 0;
        let end = loop {
            match explorer.step(&map) {
                Step::Moved => moves += 1,
                Step::Turned => {}
                end => break end,
            }
        };
        println!("{name}: {end:?} at {:?} after {moves} moves", explorer.cell());
    }
}
