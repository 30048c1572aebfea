//! A write that fails or is killed harms nothing, and an output that fails is no panic.

use std::{
    fs::{self, File, Permissions},
    os::unix::{
        fs::{FileTypeExt, MetadataExt, PermissionsExt, symlink},
        process::{CommandExt, ExitStatusExt},
    },
    path::Path,
    process::{Command, Stdio},
};

use crate::program::{PATH, finish, folder_with, program, run_in};

const OLD: &str = "precious";
/// The commands that write a file. Both write more than 1 KiB.
const SAVES: [&str; 2] =
    ["convert sprawl a.ron --force", "generate --size 40x40 --seed 1 --output a.ron --force"];
const NOBODY: u32 = 65534;

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[track_caller]
fn assert_untouched(folder: &Path) {
    assert_eq!(fs::read_to_string(folder.join("a.ron")).unwrap(), OLD);
    assert_eq!(names_in(folder), ["a.ron"]);
}

#[track_caller]
fn assert_refused(command: &mut Command, cause: &str) {
    let refused = finish(command);
    assert_eq!(refused.status, 2, "{}", refused.err);
    assert!(refused.err.contains(cause) && refused.err.contains("a.ron"), "{}", refused.err);
}

/// A write past 1 KiB raises `SIGXFSZ`, which kills unless `prelude` ignores it.
fn with_little_room(folder: &Path, prelude: &str, line: &str) -> Command {
    let mut bash = Command::new("bash");
    let script = format!("{prelude} ulimit -c 0 -f 1; exec \"$0\" {line}");
    bash.current_dir(folder).args(["-c", &script, PATH]);
    bash
}

#[test]
fn a_full_disk_gets_a_message_and_leaves_the_old_file() {
    for line in SAVES {
        let folder = folder_with(&[("a.ron", OLD)]);
        assert_refused(&mut with_little_room(folder.path(), "trap '' XFSZ;", line), "no room");
        assert_untouched(folder.path());
    }
}

#[test]
fn a_death_in_the_middle_of_the_write_leaves_the_old_file() {
    for line in SAVES {
        let folder = folder_with(&[("a.ron", OLD)]);
        assert!(with_little_room(folder.path(), "", line).status().unwrap().signal().is_some());
        assert_eq!(fs::read_to_string(folder.path().join("a.ron")).unwrap(), OLD);
    }
}

#[test]
fn a_kill_during_a_save_leaves_the_old_file_or_the_new_one() {
    // Within one format `convert` copies, so a long comment makes a long save of a small level.
    let new = format!("// {}\n(map: [\"S.G\"])", "x".repeat(4 << 20));
    let source = folder_with(&[("new.ron", &new)]);
    let is_killed_while_saving = || {
        let folder = folder_with(&[("a.ron", OLD)]);
        let place = folder.path().canonicalize().unwrap();
        let mut command = program();
        command.args(["convert", "--force"]).arg(source.path().join("new.ron"));
        let mut child = command.arg(place.join("a.ron")).spawn().unwrap();
        let files = format!("/proc/{}/fd", child.id());
        let is_saving = || {
            let mut open = fs::read_dir(&files).into_iter().flatten().flatten();
            open.any(|file| file.path().read_link().is_ok_and(|to| to.parent() == Some(&place)))
        };
        while child.try_wait().unwrap().is_none() && !is_saving() {}
        child.kill().unwrap();
        let was_killed = child.wait().unwrap().signal().is_some();
        let left = fs::read_to_string(place.join("a.ron")).unwrap();
        assert!(left == OLD || left == new, "{} bytes are left", left.len());
        was_killed
    };
    // On a busy machine a save can be over before it is seen.
    assert_eq!((0..200).filter(|_| is_killed_while_saving()).take(3).count(), 3);
}

#[test]
fn a_read_only_folder_or_file_gets_a_message() {
    // Nothing is read-only to root, so root runs a copy, from a place that all can reach, as nobody.
    let bin = folder_with(&[]);
    fs::set_permissions(bin.path(), Permissions::from_mode(0o755)).unwrap();
    let is_root = bin.path().metadata().unwrap().uid() == 0;
    let copy = bin.path().join("path-discovery");
    // Not `fs::copy`: a child of another test could inherit the open file, and keep it from running.
    assert!(!is_root || Command::new("cp").arg(PATH).arg(&copy).status().unwrap().success());
    let mut cases =
        vec![(0o555, 0o666, "folder is read-only"), (0o777, 0o444, "file is read-only")];
    // Someone else's file.
    cases.extend(is_root.then_some((0o777, 0o644, "file is read-only")));
    for (folder_mode, file_mode, cause) in cases {
        let folder = folder_with(&[("a.ron", OLD)]);
        let set = |path: &Path, mode| fs::set_permissions(path, Permissions::from_mode(mode));
        set(&folder.path().join("a.ron"), file_mode).and(set(folder.path(), folder_mode)).unwrap();
        for line in SAVES {
            let mut command = if is_root { Command::new(&copy) } else { program() };
            if is_root {
                command.uid(NOBODY).gid(NOBODY);
            }
            assert_refused(command.current_dir(&folder).args(line.split(' ')), cause);
            assert_untouched(folder.path());
        }
        set(folder.path(), 0o700).unwrap();
    }
}

#[test]
fn a_missing_folder_is_named_and_a_pipe_is_not_replaced() {
    let folder = folder_with(&[]);
    let convert = |target: &str, cause: &str| {
        let line = ["convert", "cycles", target, "--force"];
        assert_refused(program().current_dir(&folder).args(line), cause);
    };
    convert("missing/a.ron", "its folder does not exist");
    let pipe = folder.path().join("a.ron");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    convert("a.ron", "not a plain file");
    assert!(pipe.metadata().unwrap().file_type().is_fifo());
}

#[test]
fn a_save_goes_through_a_link_and_keeps_the_files_mode() {
    let folder = folder_with(&[("b.ron", OLD)]);
    let (link, file) = (folder.path().join("a.ron"), folder.path().join("b.ron"));
    symlink(&file, &link).and(fs::set_permissions(&file, Permissions::from_mode(0o640))).unwrap();
    assert_eq!(run_in(folder.path(), SAVES[0]).status, 0);
    assert_eq!(fs::read_to_string(&file).unwrap(), include_str!("../../levels/sprawl.ron"));
    assert!(link.is_symlink() && file.metadata().unwrap().mode() & 0o777 == 0o640);
}

const PRINTING: [&str; 11] = [
    "--help",
    "levels",
    "check cycles",
    "run cycles --sensors grid",
    "run cycles --sensors grid --json",
    "search cycles",
    "compare cycles",
    "compare first-steps --representations",
    "tournament first-steps --csv",
    "generate",
    "completions bash",
];

#[test]
fn a_full_output_gets_a_message_and_a_closed_pipe_none() {
    for line in PRINTING {
        let print_to = |out: Stdio| finish(program().args(line.split(' ')).stdout(out));
        let full = print_to(File::options().write(true).open("/dev/full").unwrap().into());
        assert!(full.status == 2 && full.err.contains("cannot be written"), "{line}: {}", full.err);
        let (_, closed) = std::io::pipe().unwrap();
        let cut_off = print_to(closed.into());
        assert_eq!((cut_off.status, cut_off.err.as_str()), (0, ""), "{line}");
    }
}
