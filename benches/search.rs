//! Times A* and jump point search beside the `pathfinding` crate's A* on Moving AI maps.
//! `docs/search.md` describes the method.

use std::{
    env,
    error::Error,
    fs,
    hint::black_box,
    path::{Path, PathBuf},
    process::ExitCode,
    time::Instant,
};

use path_discovery::bench::Engine;

const MAPS: &str = "../shared/data/movingai";
const QUERIES: usize = 60;
const ROUNDS: usize = 5;

/// The peer's costs, which are those of our A*.
const STRAIGHT: u32 = 985;
const DIAGONAL: u32 = 1393;
const OFFSETS: [Point; 8] = [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];

type Point = (i32, i32);
type Outcome<T> = Result<T, Box<dyn Error>>;

struct Map {
    width: i32,
    open: Vec<bool>,
}

impl Map {
    /// Water counts as solid.
    fn read(path: &Path) -> Outcome<Self> {
        let text = fs::read_to_string(path)?;
        let rows = || text.lines().skip(4);
        Ok(Self {
            width: rows().map(str::len).find(|&width| width > 0).ok_or("the map has no rows")?
                as i32,
            open: rows().flat_map(str::chars).map(|symbol| ".GS".contains(symbol)).collect(),
        })
    }

    fn is_open(&self, (x, y): Point) -> bool {
        (0..self.width).contains(&x) && self.open.get((y * self.width + x) as usize) == Some(&true)
    }

    /// An even sample of the scenarios whose ends are open.
    fn queries(&self, path: &Path) -> Outcome<Vec<(Point, Point)>> {
        let mut all = Vec::new();
        for line in fs::read_to_string(path)?.lines() {
            if let [.., x, y, goal_x, goal_y, _] = line.split_whitespace().collect::<Vec<_>>()[..] {
                all.push(((x.parse()?, y.parse()?), (goal_x.parse()?, goal_y.parse()?)));
            }
        }
        all.retain(|&(from, to)| self.is_open(from) && self.is_open(to));
        let count = QUERIES.min(all.len());
        Ok((0..count).map(|n| all[(2 * n + 1) * all.len() / (2 * count)]).collect())
    }
}

/// The `pathfinding` crate, with each cell's moves worked out beforehand as ours are.
struct Peer {
    width: i32,
    moves: Vec<u8>,
}

impl Peer {
    fn new(map: &Map) -> Self {
        let moves = (0..map.open.len() as i32).map(|index| {
            let (x, y) = (index % map.width, index / map.width);
            OFFSETS.iter().rev().fold(0, |set, (dx, dy)| {
                let passed = [(x + dx, y + dy), (x + dx, y), (x, y + dy)];
                set << 1 | u8::from(passed.into_iter().all(|point| map.is_open(point)))
            })
        });
        Self { width: map.width, moves: moves.collect() }
    }

    /// A node is both coordinates in one number, which hashes faster than a pair.
    fn cost(&self, from: Point, to: Point) -> Option<f64> {
        let pack = |(x, y): Point| (y << 16) + x;
        let unpack = |node: i32| (node & 0xffff, node >> 16);
        let strides = OFFSETS.map(pack);
        let successors = |&node: &i32| {
            let (x, y) = unpack(node);
            let (mut moves, strides) = (self.moves[(y * self.width + x) as usize], &strides);
            std::iter::from_fn(move || {
                let heading = moves.trailing_zeros() as usize;
                let stride = strides.get(heading)?;
                moves &= moves - 1;
                Some((node + stride, if heading < 4 { STRAIGHT } else { DIAGONAL }))
            })
        };
        let octile = |&node: &i32| {
            let (x, y) = unpack(node);
            let (dx, dy) = (x.abs_diff(to.0), y.abs_diff(to.1));
            STRAIGHT * dx.max(dy) + (DIAGONAL - STRAIGHT) * dx.min(dy)
        };
        let found =
            pathfinding::prelude::astar(&pack(from), successors, octile, |&node| node == pack(to));
        black_box(found).map(|(_, cost)| f64::from(cost) / f64::from(STRAIGHT))
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

struct Row {
    name: String,
    /// Seconds for a query: the peer, A*, jump point search.
    times: [f64; 3],
    /// Seconds and bytes: A*, jump point search.
    preparation: [(f64, usize); 2],
}

fn measure(path: &Path) -> Outcome<Row> {
    let map = Map::read(path)?;
    let mut queries = map.queries(&path.with_extension("map.scen"))?;
    let &(first, _) = queries.first().ok_or("no scenario has two open ends")?;
    let [(mut astar, astar_time), (mut jps, jps_time)] = [false, true].map(|jumps| {
        timed(|| {
            let mut engine = Engine::new(map.width, &map.open, jumps);
            engine.cost(first, first);
            engine
        })
    });
    // We answer a hopeless query without a search, which would flatter the ratios.
    queries.retain(|&(from, to)| astar.cost(from, to).is_some());
    let peer = Peer::new(&map);
    let mut best = vec![[f64::INFINITY; 3]; queries.len()];
    let mut costs = vec![[0.0; 3]; queries.len()];
    for turn in (0..3).cycle().take(3 * ROUNDS) {
        for (index, &(from, to)) in queries.iter().enumerate() {
            let (cost, time) = timed(|| match turn {
                0 => peer.cost(from, to),
                1 => astar.cost(from, to),
                _ => jps.cost(from, to),
            });
            costs[index][turn] = cost.unwrap_or(f64::INFINITY);
            best[index][turn] = best[index][turn].min(time);
        }
    }
    for (query, costs) in queries.iter().zip(costs) {
        if !costs.iter().all(|cost| (cost - costs[0]).abs() < 0.01) {
            return Err(format!("the costs for {query:?} differ: {costs:?}").into());
        }
    }
    Ok(Row {
        name: path.file_stem().unwrap_or_default().display().to_string(),
        times: [0, 1, 2]
            .map(|turn| best.iter().map(|times| times[turn]).sum::<f64>() / best.len() as f64),
        preparation: [(astar_time, astar.table_bytes()), (jps_time, jps.table_bytes())],
    })
}

fn print(rows: &[Row]) {
    println!("| Map | Peer, µs | A*, µs | Jump point, µs | A* ratio | Jump point ratio |");
    println!("|---|--:|--:|--:|--:|--:|");
    for Row { name, times, .. } in rows {
        let [peer, astar, jps] = times.map(|seconds| seconds * 1e6);
        println!(
            "| {name} | {peer:.2} | {astar:.2} | {jps:.2} | {:.1} | {:.1} |",
            peer / astar,
            peer / jps
        );
    }
    let [astar, jps] = [1, 2].map(|turn| {
        let logs = rows.iter().map(|row| (row.times[0] / row.times[turn]).ln());
        (logs.sum::<f64>() / rows.len() as f64).exp()
    });
    println!("| Geometric mean | | | | {astar:.1} | {jps:.1} |\n");
    println!(
        "| Map | A* set-up, ms | A* tables, KiB | Jump point set-up, ms | Jump point tables, KiB |"
    );
    println!("|---|--:|--:|--:|--:|");
    for Row { name, preparation, .. } in rows {
        let [astar, jps] =
            preparation.map(|(seconds, bytes)| format!("{:.1} | {}", seconds * 1e3, bytes / 1024));
        println!("| {name} | {astar} | {jps} |");
    }
}

fn run() -> Outcome<()> {
    let folder = env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or(MAPS.into());
    let entries = fs::read_dir(&folder).map_err(|error| format!("{folder}: {error}"))?;
    let mut maps: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    maps.retain(|path| path.extension().is_some_and(|extension| extension == "map"));
    maps.sort();
    if maps.is_empty() {
        return Err(format!("{folder} holds no .map file").into());
    }
    let rows = maps
        .iter()
        .map(|path| measure(path).map_err(|error| format!("{}: {error}", path.display())));
    print(&rows.collect::<Result<Vec<_>, _>>()?);
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
