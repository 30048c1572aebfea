//! Checks our navmesh and points of visibility against polyanya, which finds the shortest path on a
//! mesh. It is given our own triangles. `docs/navigation.md` has the figures.

mod mesh;

use std::{
    error::Error,
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
};

use path_discovery::navigation_bench::PreparedLevel;
use rand_pcg::{Pcg64, rand_core::Rng};

const ROUTES: usize = 100;
const RADIUS: f64 = 0.25;
/// Wide enough for corners to be cut off, and for gaps of one cell to close.
const WIDE_RADIUS: f64 = 0.75;
/// How much longer than the shortest the funnel's paths may be on a level, on average.
const FUNNEL_ALLOWANCE: f64 = 0.05;
/// The share by which equal lengths may differ, as polyanya works in `f32`.
const ROUNDING: f64 = 1e-4;

#[derive(Default)]
struct Tally {
    /// For each route that exists, by what share ours is longer than polyanya's.
    funnel: Vec<f64>,
    visibility: Vec<f64>,
    /// Routes that only some of the three find.
    disputed: usize,
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    println!(
        "Level                Radius Triangles Routes  Funnel: mean   worst  Visibility: worst"
    );
    let mut holds = true;
    for (radius, prepared) in levels() {
        let mut prepared = prepared?;
        let Tally { funnel, visibility, disputed } = race(&mut prepared)?;
        let mean = funnel.iter().sum::<f64>() / funnel.len() as f64;
        let worst = |shares: &[f64]| shares.iter().map(|share| share.abs()).fold(0.0, f64::max);
        let passes = disputed == 0 && mean <= FUNNEL_ALLOWANCE && worst(&visibility) <= ROUNDING;
        println!(
            "{:<20} {radius:>6} {:>9} {:>6} {:>12.2}% {:>6.1}% {:>17.5}%{}",
            prepared.name(),
            prepared.triangles().len(),
            funnel.len(),
            100.0 * mean,
            100.0 * worst(&funnel),
            100.0 * worst(&visibility),
            if passes { String::new() } else { format!("  FAILS, {disputed} disputed") }
        );
        holds &= passes;
    }
    Ok(if holds { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn levels() -> impl Iterator<Item = (f64, Result<PreparedLevel, Box<dyn Error>>)> {
    let open = |radius| move |level: PathBuf| (radius, PreparedLevel::open(&level, radius));
    let built_in = || ["courtyard", "plaza", "moat"].map(PathBuf::from).into_iter();
    (built_in().map(open(RADIUS)))
        .chain(built_in().map(open(WIDE_RADIUS)))
        .chain(PreparedLevel::generated(64, RADIUS).map(|prepared| (RADIUS, prepared)))
        .chain(shared_maps().into_iter().map(open(RADIUS)))
}

/// The public Moving AI maps, which are not part of the project. An argument names another folder.
fn shared_maps() -> Vec<PathBuf> {
    let usual = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/data/movingai");
    let folder = std::env::args_os().nth(1).map_or(usual, PathBuf::from);
    let Ok(entries) = fs::read_dir(&folder) else {
        eprintln!("warning: there is no {}, so its maps are left out", folder.display());
        return Vec::new();
    };
    let paths = entries.flatten().map(|entry| entry.path());
    let mut maps: Vec<_> = paths.filter(|path| path.extension() == Some("map".as_ref())).collect();
    maps.sort();
    maps
}

fn race(prepared: &mut PreparedLevel) -> Result<Tally, Box<dyn Error>> {
    let peer = mesh::of(prepared.triangles())?;
    let (mut dice, mut tally) = (Pcg64::new(2019, 0), Tally::default());
    for _ in 0..ROUTES {
        let places = prepared.places();
        let [from, to] = [(); 2].map(|()| places[dice.next_u32() as usize % places.len()]);
        let centre = |(x, y): (i32, i32)| glam::Vec2::new(x as f32 + 0.5, y as f32 + 0.5);
        let shortest = peer.path(centre(from), centre(to)).map(|path| f64::from(path.length));
        match (prepared.lengths(from, to)?, shortest) {
            ([Some(funnel), Some(visibility)], Some(shortest)) if from != to => {
                tally.funnel.push(funnel / shortest - 1.0);
                tally.visibility.push(visibility / shortest - 1.0);
            }
            ([Some(_), Some(_)], Some(_)) | ([None, None], None) => {}
            _ => tally.disputed += 1,
        }
    }
    Ok(tally)
}
