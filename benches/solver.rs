//! The cost of a solver's request, beside a bare exchange of lines with the same program.
//!
//! `cargo bench --no-default-features --bench solver` prints both, and fails if their ratio is over
//! the limit. The program is this one, started again with `mouse`.

use std::{
    env,
    io::{self, BufRead, BufReader, Write},
    process::{Command, ExitCode, Stdio},
    time::Instant,
};

use path_discovery::solver_bench::requests_of;

const REQUESTS: usize = 50_000;
const ROUNDS: usize = 7;
const MOST_RATIO: f64 = 2.0;
/// The mouse walks a circle on open ground, and senses as a real one does.
const CYCLE: [&str; 5] = ["wallFront", "wallLeft", "wallRight", "moveForward", "turnRight"];
const LEVEL: &str = r#"(map: [".....", ".....", "..G..", ".....", "S...."])"#;

fn main() -> io::Result<ExitCode> {
    if env::args().nth(1).is_some_and(|argument| argument == "mouse") {
        return be_the_mouse().map(|()| ExitCode::SUCCESS);
    }
    let program = env::current_exe()?.to_string_lossy().into_owned();
    let command = shell_words::join([&program, "mouse"]);
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        let bare = micros_a_request(|| bare_exchange(&program))?;
        rounds.push((bare, micros_a_request(|| Ok(requests_of(&command, LEVEL) as usize))?));
    }
    // Which cores the two processes get changes a round's time severalfold, so the best round of
    // each would not be a fair pair.
    rounds.sort_by(|a, b| (a.1 / a.0).total_cmp(&(b.1 / b.0)));
    let (bare, ours) = rounds[ROUNDS / 2];
    println!("| Bare exchange | Request | Ratio | Limit |\n|--:|--:|--:|--:|");
    println!("| {bare:.1} µs | {ours:.1} µs | {:.2} | {MOST_RATIO} |", ours / bare);
    Ok(if ours / bare <= MOST_RATIO { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// The time includes starting the process and ending it.
fn micros_a_request(exchange: impl FnOnce() -> io::Result<usize>) -> io::Result<f64> {
    let start = Instant::now();
    assert_eq!(exchange()?, REQUESTS);
    Ok(start.elapsed().as_secs_f64() * 1e6 / REQUESTS as f64)
}

fn be_the_mouse() -> io::Result<()> {
    let (mut input, mut out, mut reply) = (io::stdin().lock(), io::stdout().lock(), String::new());
    for line in CYCLE.map(|request| format!("{request}\n")).iter().cycle().take(REQUESTS) {
        out.write_all(line.as_bytes())?;
        reply.clear();
        input.read_line(&mut reply)?;
    }
    Ok(())
}

/// Answers every line with the same word, by one blocking read and one write.
fn bare_exchange(program: &str) -> io::Result<usize> {
    let mut command = Command::new(program);
    let mut child = command.arg("mouse").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, out) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
    let (mut out, mut line, mut count) = (BufReader::new(out), Vec::new(), 0);
    while out.read_until(b'\n', &mut line)? > 0 {
        input.write_all(b"ack\n")?;
        line.clear();
        count += 1;
    }
    child.wait()?;
    Ok(count)
}
