//! `new-solver`: what it writes, and the commands that it prints.

use std::fs;

use crate::program::{folder_with, run_in};

#[test]
fn it_writes_python_by_default_and_never_replaces_a_file() {
    let folder = folder_with(&[("solver.py", "mine")]);
    let written = run_in(folder.path(), "new-solver a/b");
    assert_eq!(written.status, 0, "{}", written.err);
    assert!(fs::read_to_string(folder.path().join("a/b/solver.py")).unwrap().contains("mazeWidth"));
    for (line, cause) in [("new-solver .", "exists already"), ("new-solver solver.py", "is a file")]
    {
        let refused = run_in(folder.path(), line);
        assert_eq!((refused.status, refused.out.as_str()), (2, ""));
        assert!(refused.err.contains(cause), "{}", refused.err);
    }
    assert_eq!(fs::read_to_string(folder.path().join("solver.py")).unwrap(), "mine");
}

#[cfg(unix)]
#[test]
fn it_warns_if_the_language_is_not_installed() {
    let (folder, mut command) = (folder_with(&[]), crate::program::program());
    command.args(["new-solver", "mine"]).current_dir(&folder).env("PATH", folder.path());
    let written = crate::program::finish(&mut command);
    assert_eq!(written.status, 0);
    assert!(written.err.contains("Install Python 3"), "{}", written.err);
}

#[cfg(target_os = "linux")]
#[test]
fn the_commands_that_it_prints_work_in_a_shell() {
    use crate::program::{finish, program};

    for language in ["c", "rust"] {
        let folder = folder_with(&[]);
        let arguments = ["new-solver", "--language", language, "--", "-Zoë's $1 mouse"];
        let written = finish(program().args(arguments).current_dir(&folder));
        assert_eq!((written.status, written.err.as_str()), (0, ""));
        let is_command = |line: &&str| line.starts_with("  ") && !line.contains(" watch ");
        let commands: Vec<&str> = written.out.lines().filter(is_command).collect();
        assert_eq!(commands.len(), 4, "{}", written.out);
        for command in commands {
            let mut shell = std::process::Command::new("sh");
            let finished = finish(shell.args(["-c", command]).current_dir(&folder));
            assert_eq!(finished.status, 0, "{command}: {}", finished.err);
        }
    }
}
