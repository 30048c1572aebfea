//! `run` and `tournament` with solvers. They are shell scripts, so that the tests need no other
//! language.

#[cfg(target_os = "linux")]
mod misbehaving;
mod running;
mod shared;
mod tournament;

use std::{fs, path::Path};

use crate::program::{Finished, finish, folder_with, program};

/// Every script starts with this. `ask` sends a request, and sets `reply`.
const PRELUDE: &str = "#!/bin/sh\nask() { echo \"$1\"; read -r reply || exit 0; }\n";

/// Keeps its left hand on the wall, for ever.
const FOLLOWER: &str = r#"
while :; do
    ask wallLeft; [ "$reply" = true ] || ask turnLeft
    while ask wallFront; [ "$reply" = true ]; do ask turnRight; done
    ask moveForward
done"#;

/// Walks the shortest route in `BEND`, and exits.
const DIRECT: &str = "ask moveForward; ask turnRight; ask moveForward";

/// Its marks are those of contest rules.
const BEND: &str = r#"(map: ["..#", ".G#", "S##"])"#;
/// A winding corridor, whose marks differ from those of contest rules.
const WINDING: &str =
    r#####"(facing: East, map: ["S....", "####.", ".....", ".####", "....G"])"#####;

/// A folder with `bend.ron`, `winding.ron`, and the scripts under these paths.
fn folder_of(scripts: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = folder_with(&[("bend.ron", BEND), ("winding.ron", WINDING)]);
    for (name, script) in scripts {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, format!("{PRELUDE}{script}\n")).unwrap();
    }
    folder
}

/// Runs a command line inside `folder`, split as a shell would.
fn run_line(folder: &Path, line: &str) -> Finished {
    finish(program().current_dir(folder).args(shell_words::split(line).unwrap()))
}

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "`{phrase}` is not in:\n{text}");
    }
}
