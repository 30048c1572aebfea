//! Solvers that misbehave. Each ends with a plain message, in bounded memory, and leaves no process.

use std::{
    fs,
    os::unix::process::CommandExt,
    path::Path,
    process::{Command, Stdio},
    thread,
    time::Duration,
};

use super::{DIRECT, FOLLOWER, assert_says, folder_of};
use crate::program::{Finished, PATH, finish};

/// Every process that a test starts inherits this variable, set to the test's folder.
const MARK: &str = "MISBEHAVING_SOLVER_TEST";
/// Less than the floods below, so that keeping one would fail.
const MOST_KIBIBYTES: usize = 64 << 10;

/// Leaves a child in its group, one that ignores signals, and one in a session of its own.
const PARENT: &str = r#"
sleep 600 &
(trap '' HUP INT TERM; : >"deaf"; sleep 600) &
setsid sh -c ': >"detached"; while :; do read -r _ <"never"; done' &
until [ -e deaf ] && [ -e detached ]; do sleep 0.05; done"#;

/// The command lines of the processes that were started for the test in `folder`.
fn processes_of(folder: &Path) -> Vec<String> {
    let mark = format!("{MARK}={}", folder.display());
    let paths = fs::read_dir("/proc").unwrap().flatten().map(|entry| entry.path());
    let is_marked = |path: &Path| {
        let variables = fs::read(path.join("environ")).unwrap_or_default();
        variables.split(|&byte| byte == 0).any(|variable| variable == mark.as_bytes())
    };
    let marked = paths.filter(|path| is_marked(path));
    marked.map(|path| fs::read_to_string(path.join("cmdline")).unwrap_or_default()).collect()
}

/// Gives up after a minute.
fn comes_true(condition: impl Fn() -> bool) -> bool {
    let pause = |_: &u32| thread::sleep(Duration::from_millis(20));
    condition() || (0..3000).inspect(pause).any(|_| condition())
}

#[track_caller]
fn assert_nothing_is_left(folder: &Path) {
    assert!(comes_true(|| processes_of(folder).is_empty()), "{:?}", processes_of(folder));
}

/// A folder with the script as `solver`, and the pipe `never`, to which nothing writes.
fn folder_for(script: &str) -> tempfile::TempDir {
    let folder = folder_of(&[("solver", script)]);
    assert!(Command::new("mkfifo").arg(folder.path().join("never")).status().unwrap().success());
    folder
}

#[track_caller]
fn check(script: &str, flags: &str, ended: &str, phrases: &[&str]) -> Finished {
    let folder = folder_for(script);
    let line = format!(
        r#"ulimit -d {MOST_KIBIBYTES}; exec "$0" run bend.ron --json --solver "sh solver" {flags}"#
    );
    let mut command = Command::new("sh");
    command.args(["-c", &line, PATH]).current_dir(&folder).env("RAYON_NUM_THREADS", "1");
    let result = finish(command.env(MARK, folder.path()));
    assert_eq!(result.json()[0]["ended"], ended, "{}", result.err);
    assert_says(&result.err, phrases);
    let is_plain = result.err.chars().all(|character| character == '\n' || !character.is_control());
    assert!(is_plain && result.err.len() < 4000, "{}", result.err);
    assert_nothing_is_left(folder.path());
    result
}

#[test]
fn one_that_never_exits_meets_the_limit() {
    check("while :; do ask turnLeft; done", "", "limit", &["21800 requests, before `turnLeft`"]);
    assert_eq!(check(FOLLOWER, "--limit 500", "limit", &[]).status, 0);
    let lingering = format!("{DIRECT}; trap '' HUP INT TERM; sleep 600");
    assert_eq!(check(&lingering, "--rules discovery", "goal", &[]).status, 0);
}

#[test]
fn one_that_never_speaks_times_out() {
    let phrases = ["no request for 1 s", "| waiting"];
    assert_eq!(check("echo waiting >&2; sleep 600", "--timeout 1", "timeout", &phrases).status, 1);
    check("while :; do :; done", "--timeout 0.5", "timeout", &["stuck in a loop"]);
    check("exec >&-; sleep 600", "--timeout 1", "timeout", &["closed its standard output"]);
}

#[test]
fn one_that_does_not_flush_is_told_so() {
    // `sort` holds back what it is given, as a buffer does.
    check("ask mazeWidth | sort", "--timeout 1", "timeout", &["may be unflushed"]);
    let unfinished = ["`mazeWidth`, has no line end"];
    check("printf mazeWidth; read -r reply", "--timeout 1", "timeout", &unfinished);
}

#[test]
fn one_that_waits_for_the_reply_to_a_bad_request_is_told_so() {
    check("ask move_forward", "--timeout 1", "timeout", &["Did you mean `moveForward`?"]);
}

#[test]
fn one_that_does_not_read_blocks_nothing() {
    check("yes wallFront", "", "limit", &["does not read its replies"]);
    check("yes wallFront", "--limit 999999999", "limit", &["does not read its replies"]);
    check("echo wallFront; sleep 600", "--timeout 1", "timeout", &["has not read its replies"]);
    check("exec <&-; yes wallFront", "", "limit", &["limit of 21800 requests"]);
}

#[test]
fn one_that_exits_at_once_has_a_result() {
    assert_eq!(check("", "", "exited", &["exited with status 0"]).status, 1);
    assert_eq!(check("printf oops >&2; exit 7", "", "failed", &["status 7", "| oops"]).status, 1);
    check("kill -s KILL $$", "", "failed", &["ended by signal 9"]);
    check("kill -s KILL 0", "", "failed", &["ended by signal 9"]);
}

#[test]
fn bytes_that_are_not_text_stay_off_the_terminal() {
    let script = r"printf '\377\000\033[2J\007\n' | tee /dev/stderr; exit 1";
    check(script, "", "failed", &["it is not text", "| \u{fffd}"]);
}

#[test]
fn an_endless_line_is_cut_off() {
    check(r"yes | tr -d '\n'", "", "limit", &["4 MiB with no line end"]);
    check(r"yes | tr -d '\n' >&2", "--timeout 1", "timeout", &["only writes to its log", "| yyy"]);
}

#[test]
fn a_flooded_log_keeps_only_its_end() {
    check("yes thinking >&2", "--timeout 1", "timeout", &["only writes to its log", "| thinking"]);
    let between_requests = "while :; do head -c 4000000 /dev/zero >&2; ask wallFront; done";
    check(between_requests, "", "limit", &["66 MiB to its log"]);
}

#[test]
fn a_flood_of_lines_with_no_reply_times_out() {
    check("yes 'setColor 0 0 r'", "--timeout 2", "timeout", &["only draws"]);
    check("yes hello", "--timeout 1", "timeout", &["`hello` got no reply"]);
}

#[test]
fn children_end_with_the_run() {
    assert_eq!(check(&format!("{PARENT}\n{DIRECT}"), "--timeout 60", "exited", &[]).status, 0);
    check(&format!("{PARENT}\n{FOLLOWER}"), "--timeout 60 --limit 9", "limit", &[]);
}

#[test]
fn no_process_outlives_the_program_however_that_ends() {
    // A shell makes its background jobs ignore SIGINT, and the tests may be one.
    let restore = ["--default-signal=INT"];
    let can_restore = finish(Command::new("env").args(restore).arg("true")).status == 0;
    for subcommand in ["run", "tournament"] {
        for (signal, whole_group) in [("INT", "-"), ("TERM", ""), ("KILL", ""), ("KILL", "-")] {
            let folder = folder_for(&format!("{PARENT}\n: >ready; sleep 600"));
            let mut command = Command::new("env");
            command.args(&restore[..usize::from(can_restore)]).args([PATH, subcommand]);
            command.args(["bend.ron", "--solver", "sh solver", "--timeout", "100"]);
            command.current_dir(&folder).env(MARK, folder.path()).stdout(Stdio::null());
            let mut program = command.process_group(0).spawn().unwrap();
            assert!(comes_true(|| folder.path().join("ready").exists()));
            assert!(processes_of(folder.path()).len() > 4);

            let kill = format!("kill -s {signal} -- {whole_group}{}", program.id());
            assert_eq!(finish(Command::new("sh").args(["-c", &kill])).status, 0);
            assert_eq!(program.wait().unwrap().code(), None, "{subcommand}, {signal}");
            assert_nothing_is_left(folder.path());
        }
    }
}
