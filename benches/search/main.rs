//! Times A* and jump point search beside the `pathfinding` crate's A* on Moving AI maps, and
//! hierarchical search beside our A*. `docs/search.md` describes the method.

mod hierarchical;
mod map;
mod peer;

use std::{
    env,
    error::Error,
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
    time::Instant,
};

use crate::{
    hierarchical::{Hierarchical, measure_hierarchical},
    map::{Map, even_sample},
    peer::Peer,
};

const MAPS: &str = "../shared/data/movingai";
const QUERIES: usize = 60;
const ROUNDS: usize = 5;

type Point = (i32, i32);
type Ends = (Point, Point);
type Outcome<T> = Result<T, Box<dyn Error>>;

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
