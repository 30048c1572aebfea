//! The line of progress, on a pseudo-terminal.
//!
//! The level comes through a named pipe, so a command lasts exactly as long as the test wants.

use std::{
    fs,
    io::Read,
    path::Path,
    process::{Command, Stdio},
};

use crate::program::{PATH, folder_with, run_in};

const LEVEL: &str = "S.#\n..G\n";

/// Runs a command line on a terminal. It holds back `slow.txt` until the terminal shows `awaited`,
/// and returns all that was written there.
fn on_a_terminal(folder: &Path, line: &str, awaited: &str) -> String {
    let pipe = folder.join("slow.txt");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    // Should the line never come, the time limit ends the command and so fails the test.
    let command = format!("stty cols 80 rows 24; timeout --foreground 60 '{PATH}' {line}");
    let mut child = Command::new("script")
        .args(["--quiet", "--flush", "--command", &command, "/dev/null"])
        .current_dir(folder)
        .envs([("TERM", "xterm"), ("NO_COLOR", "1"), ("SHELL", "/bin/sh")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("`script` of util-linux is installed");
    let (mut terminal, mut written) = (child.stdout.take().unwrap(), Vec::new());
    while !String::from_utf8_lossy(&written).contains(awaited) {
        let mut more = [0; 256];
        let length = terminal.read(&mut more).unwrap();
        assert!(length > 0, "no `{awaited}` in {:?}", String::from_utf8_lossy(&written));
        written.extend(&more[..length]);
    }
    fs::write(&pipe, LEVEL).unwrap();
    terminal.read_to_end(&mut written).unwrap();
    child.wait().unwrap();
    fs::remove_file(pipe).unwrap();
    String::from_utf8(written).unwrap()
}

/// What is left on the screen, where each line keeps only what came after it was last wiped.
fn screen(written: &str) -> String {
    let lines = written.split("\r\n").map(|line| line.rsplit("\r\x1b[2K").next().unwrap());
    lines.collect::<Vec<_>>().join("\n")
}

#[test]
#[ignore = "needs `script`, from util-linux"]
fn a_long_command_says_what_it_does_and_leaves_only_its_results() {
    let cases = [
        ("run quick.txt slow.txt --sensors grid", "Reading slow.txt (level 2 of 2)"),
        ("check slow.txt", "Reading slow.txt"),
        ("search slow.txt --json", "Reading slow.txt"),
        ("compare slow.txt", "Reading slow.txt"),
        ("tournament quick.txt slow.txt --strategy classic", "1 of 2 scores"),
        ("convert slow.txt out.num --force", "Reading slow.txt"),
    ];
    std::thread::scope(|scope| {
        for (line, awaited) in cases {
            scope.spawn(move || {
                let folder = folder_with(&[("quick.txt", LEVEL)]);
                let written = on_a_terminal(folder.path(), line, awaited);
                fs::write(folder.path().join("slow.txt"), LEVEL).unwrap();
                let plain = run_in(folder.path(), line);
                assert_eq!(screen(&written), plain.err + &plain.out, "{line}");
            });
        }
    });
}

#[test]
#[ignore = "needs `script`, from util-linux"]
fn redirected_results_hold_no_progress() {
    let folder = folder_with(&[]);
    let written = on_a_terminal(folder.path(), "check slow.txt > out", "Reading slow.txt");
    assert_eq!(screen(&written), "");
    let results = fs::read_to_string(folder.path().join("out")).unwrap();
    assert_eq!(results, "slow.txt: ok (3x2, 1 goal, shortest route 3 moves)\n");
}
