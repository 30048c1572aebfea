//! Times A* and jump point search beside the `pathfinding` crate's A* on Moving AI maps, and
//! hierarchical search beside our A*. `docs/search.md` describes the method.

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
/// How many scenarios the cost of hierarchical search is averaged over.
const PRICED: usize = 600;
const ROUNDS: usize = 5;

/// The peer's costs, which are those of our A*.
const STRAIGHT: u32 = 985;
const DIAGONAL: u32 = 1393;
const OFFSETS: [Point; 8] = [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];

type Point = (i32, i32);
type Ends = (Point, Point);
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

    /// The scenarios whose ends are open, each with its stated length.
    fn scenarios(&self, path: &Path) -> Outcome<Vec<(Ends, f64)>> {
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
    fn engine(&self, algorithm: &str, open_cell: Point) -> Outcome<(Engine, f64)> {
        let (engine, seconds) = timed(|| {
            let mut engine = Engine::new(self.width, &self.open, algorithm)?;
            engine.cost(open_cell, open_cell);
            Some(engine)
        });
        Ok((engine.ok_or("no such algorithm")?, seconds))
    }
}

fn even_sample(all: &[(Ends, f64)], most: usize) -> Vec<Ends> {
    let count = most.min(all.len());
    (0..count).map(|n| all[(2 * n + 1) * all.len() / (2 * count)].0).collect()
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

/// The entrants take turns. For each, the mean of the queries' best times in seconds; and for each
/// query, their costs.
fn race<const N: usize>(
    queries: &[Ends],
    mut cost: impl FnMut(usize, Point, Point) -> Option<f64>,
) -> ([f64; N], Vec<[f64; N]>) {
    let mut best = vec![[f64::INFINITY; N]; queries.len()];
    let mut costs = vec![[0.0; N]; queries.len()];
    for turn in (0..N).cycle().take(N * ROUNDS) {
        for (index, &(from, to)) in queries.iter().enumerate() {
            let (cost, time) = timed(|| cost(turn, from, to));
            costs[index][turn] = cost.unwrap_or(f64::INFINITY);
            best[index][turn] = best[index][turn].min(time);
        }
    }
    let mean = |turn: usize| best.iter().map(|times| times[turn]).sum::<f64>() / best.len() as f64;
    (std::array::from_fn(mean), costs)
}

struct Hierarchical {
    /// Seconds for one of the longest queries: A*, hierarchical search.
    times: [f64; 2],
    /// How much dearer than the cheapest its paths are: on average, and at worst.
    excess: [f64; 2],
    set_up: f64,
    update: f64,
    bytes: usize,
}

fn measure_hierarchical(
    map: &Map,
    all: &mut [(Ends, f64)],
    astar: &mut Engine,
) -> Outcome<Hierarchical> {
    let first = all[0].0.0;
    let (mut engine, set_up) = map.engine("hierarchical", first)?;
    let mut excesses = Vec::new();
    for (from, to) in even_sample(all, PRICED) {
        match (engine.cost(from, to), astar.cost(from, to)) {
            (Some(cost), Some(least)) => {
                excesses.push(if from == to { 0.0 } else { cost / least - 1.0 });
            }
            (None, None) => {}
            costs => return Err(format!("the costs from {from:?} to {to:?} are {costs:?}").into()),
        }
    }
    all.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mut longest = even_sample(&all[..all.len().div_ceil(10)], QUERIES);
    longest.retain(|&(from, to)| astar.cost(from, to).is_some());
    let (times, _) =
        race(
            &longest,
            |turn, from, to| {
                if turn == 0 { astar.cost(from, to) } else { engine.cost(from, to) }
            },
        );
    let mean = excesses.iter().sum::<f64>() / excesses.len() as f64;
    Ok(Hierarchical {
        times,
        excess: [mean, excesses.into_iter().fold(0.0, f64::max)],
        set_up,
        bytes: engine.table_bytes(),
        update: (0..ROUNDS).map(|_| timed(|| engine.flip(first)).1).fold(f64::INFINITY, f64::min),
    })
}

struct Row {
    name: String,
    /// Seconds for a query: the peer, A*, jump point search.
    times: [f64; 3],
    /// Seconds and bytes: A*, jump point search.
    preparation: [(f64, usize); 2],
    hierarchical: Hierarchical,
}

fn measure(path: &Path) -> Outcome<Row> {
    let map = Map::read(path)?;
    let mut all = map.scenarios(&path.with_extension("map.scen"))?;
    let mut queries = even_sample(&all, QUERIES);
    let &(first, _) = queries.first().ok_or("no scenario has two open ends")?;
    let (mut astar, astar_time) = map.engine("astar", first)?;
    let (mut jps, jps_time) = map.engine("jps", first)?;
    // We answer a hopeless query without a search, which would flatter the ratios.
    queries.retain(|&(from, to)| astar.cost(from, to).is_some());
    let peer = Peer::new(&map);
    let (times, costs) = race(&queries, |turn, from, to| match turn {
        0 => peer.cost(from, to),
        1 => astar.cost(from, to),
        _ => jps.cost(from, to),
    });
    for (query, costs) in queries.iter().zip(costs) {
        if !costs.iter().all(|cost| (cost - costs[0]).abs() < 0.01) {
            return Err(format!("the costs for {query:?} differ: {costs:?}").into());
        }
    }
    Ok(Row {
        name: path.file_stem().unwrap_or_default().display().to_string(),
        times,
        preparation: [(astar_time, astar.table_bytes()), (jps_time, jps.table_bytes())],
        hierarchical: measure_hierarchical(&map, &mut all, &mut astar)?,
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
    println!(
        "\n| Map | A*, µs | Hierarchical, µs | Ratio | Mean excess, % | Worst, % | Set-up, ms | Update, ms | Tables, KiB |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for Row { name, hierarchical: Hierarchical { times, excess, set_up, update, bytes }, .. } in
        rows
    {
        let [astar, own] = times.map(|seconds| seconds * 1e6);
        let [mean, worst] = excess.map(|share| share * 100.0);
        let (ratio, set_up, update, size) = (astar / own, set_up * 1e3, update * 1e3, bytes / 1024);
        println!(
            "| {name} | {astar:.1} | {own:.1} | {ratio:.1} | {mean:.2} | {worst:.1} | {set_up:.1} | {update:.1} | {size} |"
        );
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
