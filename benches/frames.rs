//! The window's CPU time: for a frame on a large level against a small one, and when left alone.
//!
//! It needs Linux, Xvfb and xdotool. With `--profile dev` it needs no second build of Bevy.

#![allow(dead_code, reason = "it borrows the window tests' driver, and uses little of it")]

#[path = "../tests/all/window/desktop.rs"]
mod desktop;
#[path = "../tests/all/program.rs"]
mod program;

use std::{
    fs,
    process::ExitCode,
    thread::sleep,
    time::{Duration, Instant},
};

use desktop::{Desktop, Window};

const FRAMES: u32 = 40;
const ROUNDS: usize = 3;

/// In seconds, so far: of all threads but the software rasteriser's, and of those.
fn cpu_time(process: u32) -> [f64; 2] {
    let mut seconds = [0.0; 2];
    for thread in fs::read_dir(format!("/proc/{process}/task")).expect("Linux").flatten() {
        let read = |file: &str| fs::read_to_string(thread.path().join(file)).unwrap_or_default();
        let nanos = read("schedstat").split(' ').next().and_then(|text| text.parse::<f64>().ok());
        seconds[usize::from(read("comm").starts_with("llvmpipe"))] += nanos.unwrap_or(0.0) / 1e9;
    }
    seconds
}

/// Milliseconds a frame, as [`cpu_time`] parts them, in the best of a few rounds.
fn frame_cost(window: &mut Window) -> [f64; 2] {
    let rounds = [0; ROUNDS].map(|_| {
        let (first, before) = (window.settle().frame, cpu_time(window.id()));
        let last = window.wait("the frames", |state| state.frame >= first + FRAMES).frame;
        let after = cpu_time(window.id());
        [0, 1].map(|part| (after[part] - before[part]) * 1e3 / f64::from(last - first))
    });
    rounds.into_iter().min_by(|one, other| one[0].total_cmp(&other[0])).unwrap_or_default()
}

/// A maze with no goal, so that all of it is explored.
fn write_maze(desktop: &Desktop, side: u32) {
    let line = format!("generate --size {side}x{side} --seed 1 --loops 0.1");
    let text = program::run_in(desktop.home(), &line).out;
    fs::write(desktop.home().join("maze.ron"), text.replace(" G ", "   "))
        .expect("a temporary folder");
}

/// While it walks its last moves, and once it has ended.
fn costs(desktop: &Desktop, side: u32) -> [[f64; 2]; 2] {
    write_maze(desktop, side);
    let mut window = desktop.open("watch maze.ron");
    window.press("2 End");
    let end = window.wait_for("explored").moves.unwrap_or_default();
    let ended = frame_cost(&mut window);
    window.xdotool("key --repeat 60 --delay 0 Left");
    window.wait("the way back", |state| state.rests_at(end - 60));
    window.press("Down Down space");
    [frame_cost(&mut window), ended]
}

/// The share of one core, on a file that is watched for changes.
fn idle_share(desktop: &Desktop) -> f64 {
    write_maze(desktop, 16);
    let mut process = desktop.program().args(["edit", "maze.ron"]).spawn().expect("the program");
    sleep(Duration::from_secs(15));
    let (began, before) = (Instant::now(), cpu_time(process.id()));
    sleep(Duration::from_secs(10));
    let used: f64 = cpu_time(process.id()).iter().sum::<f64>() - before.iter().sum::<f64>();
    assert_eq!(process.try_wait().ok(), Some(None), "the window is still open");
    process.kill().and_then(|()| process.wait()).ok();
    used / began.elapsed().as_secs_f64()
}

fn main() -> ExitCode {
    let desktop = Desktop::new();
    let [small, large] = [16, 256].map(|side| costs(&desktop, side));
    println!("| The agent | 16x16, ms | 256x256, ms | Ratio | Ratio with the rasteriser |");
    println!("|---|--:|--:|--:|--:|");
    let mut holds = true;
    for (name, (small, large)) in
        ["walks", "has ended"].into_iter().zip(small.into_iter().zip(large))
    {
        let (own, whole) = (large[0] / small[0], (large[0] + large[1]) / (small[0] + small[1]));
        println!("| {name} | {:.2} | {:.2} | {own:.2} | {whole:.2} |", small[0], large[0]);
        holds &= own <= 2.0;
    }
    let idle = idle_share(&desktop);
    println!("\nLeft alone, the window takes {:.3}% of a core.", idle * 100.0);
    ExitCode::from(u8::from(!holds || idle > 0.01))
}
