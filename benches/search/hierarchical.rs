//! Hierarchical search beside our A*.

use path_discovery::bench::Engine;

use crate::{
    Ends, Outcome, QUERIES, ROUNDS,
    map::{Map, even_sample},
    race, timed,
};

/// How many scenarios the cost of hierarchical search is averaged over.
const PRICED: usize = 600;

pub struct Hierarchical {
    /// Seconds for one of the longest queries: A*, hierarchical search.
    pub times: [f64; 2],
    /// How much dearer than the cheapest its paths are: on average, and at worst.
    pub excess: [f64; 2],
    pub set_up: f64,
    pub update: f64,
    pub bytes: usize,
}

pub fn measure_hierarchical(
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
