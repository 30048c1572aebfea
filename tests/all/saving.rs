//! A write that fails or is killed harms nothing, and an output that fails is no panic.

use std::{
    fs::{self, File, Permissions},
    os::unix::{
        fs::{FileTypeExt, MetadataExt, PermissionsExt, chown, symlink},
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
const NEW: &str = include_str!("../../levels/sprawl.ron");
const NOBODY: u32 = 65534;
const COLLEAGUE: u32 = 4321;

/// Nothing is read-only to root, so root runs a copy, from a place that all can reach, as nobody.
struct OrdinaryUser {
    bin: tempfile::TempDir,
    is_nobody: bool,
}

impl OrdinaryUser {
    fn new() -> Self {
        let bin = folder_with(&[]);
        set_mode(bin.path(), 0o755);
        let is_nobody = bin.path().metadata().unwrap().uid() == 0;
        // Not `fs::copy`: a child of another test could inherit the open file, and keep it from running.
        assert!(
            !is_nobody || Command::new("cp").arg(PATH).arg(bin.path()).status().unwrap().success()
        );
        Self { bin, is_nobody }
    }

    fn command(&self, folder: &Path, line: &str) -> Command {
        let mut command = program();
        if self.is_nobody {
            command = Command::new(self.bin.path().join("path-discovery"));
            command.uid(NOBODY).gid(NOBODY);
        }
        command.current_dir(folder).args(line.split(' '));
        command
    }
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

fn owner_group_and_mode(path: &Path) -> (u32, u32, u32) {
    let file = path.metadata().unwrap();
    (file.uid(), file.gid(), file.mode() & 0o7777)
}

#[track_caller]
fn assert_saved(command: &mut Command, file: &Path) {
    let saved = finish(command);
    assert_eq!(saved.status, 0, "{}", saved.err);
    assert_eq!(fs::read_to_string(file).unwrap(), NEW);
    let names = names_in(file.parent().unwrap());
    assert!(!names.iter().any(|name| name.starts_with('.')), "{names:?}");
}

fn save_in(folder: &Path) -> Command {
    let mut command = program();
    command.current_dir(folder).args(SAVES[0].split(' '));
    command
}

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
    let user = OrdinaryUser::new();
    let mut cases =
        vec![(0o555, 0o666, "folder is read-only"), (0o777, 0o444, "file is read-only")];
    // Someone else's file.
    cases.extend(user.is_nobody.then_some((0o777, 0o644, "file is read-only")));
    for (folder_mode, file_mode, cause) in cases {
        let folder = folder_with(&[("a.ron", OLD)]);
        let set = |path: &Path, mode| fs::set_permissions(path, Permissions::from_mode(mode));
        set(&folder.path().join("a.ron"), file_mode).and(set(folder.path(), folder_mode)).unwrap();
        for line in SAVES {
            assert_refused(&mut user.command(folder.path(), line), cause);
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
    assert_eq!(fs::read_to_string(&file).unwrap(), NEW);
    assert!(link.is_symlink() && file.metadata().unwrap().mode() & 0o777 == 0o640);
}

#[test]
fn a_dangling_link_stays_and_its_target_is_made_as_any_new_file() {
    let folder = folder_with(&[("usual", "")]);
    let at = |name| folder.path().join(name);
    fs::create_dir(at("inner")).unwrap();
    symlink("inner/b.ron", at("a.ron")).and(symlink("c.ron", at("inner/b.ron"))).unwrap();
    assert_saved(&mut save_in(folder.path()), &at("inner/c.ron"));
    assert!(at("a.ron").is_symlink() && at("inner/b.ron").is_symlink());
    assert_eq!(owner_group_and_mode(&at("inner/c.ron")), owner_group_and_mode(&at("usual")));
}

#[test]
fn a_link_that_leads_nowhere_is_named_and_stays() {
    for (target, cause) in [
        ("a.ron", "a loop of links"),
        ("missing/b.ron", "it is a link to missing/b.ron, and its folder does not exist"),
    ] {
        let folder = folder_with(&[]);
        symlink(target, folder.path().join("a.ron")).unwrap();
        assert_refused(&mut save_in(folder.path()), cause);
        assert_eq!(folder.path().join("a.ron").read_link().unwrap(), Path::new(target));
        assert_eq!(names_in(folder.path()), ["a.ron"]);
    }
}

#[test]
fn hard_links_see_the_save_whether_the_file_grows_or_shrinks() {
    for old in [OLD.to_owned(), NEW.repeat(2)] {
        let folder = folder_with(&[("a.ron", &old)]);
        let twin = folder.path().join("b.ron");
        fs::hard_link(folder.path().join("a.ron"), &twin).unwrap();
        assert_refused(&mut with_little_room(folder.path(), "trap '' XFSZ;", SAVES[0]), "no room");
        assert_eq!(fs::read_to_string(&twin).unwrap(), old);
        assert_saved(&mut save_in(folder.path()), &twin);
        assert_eq!(twin.metadata().unwrap().nlink(), 2);
    }
}

#[test]
fn any_name_that_the_disk_takes_can_be_saved() {
    let folder = folder_with(&[]);
    let save = |name: &str| {
        let mut command = program();
        command.current_dir(&folder).args(["convert", "sprawl", name, "--force"]);
        command
    };
    // The second save of 255 bytes replaces the first.
    for length in [250, 255, 255] {
        let name = format!("{:x>length$}", "a.ron");
        assert_saved(&mut save(&name), &folder.path().join(&name));
    }
    assert_refused(&mut save(&format!("{:x>256}", "a.ron")), "the name is too long");
    assert_eq!(names_in(folder.path()).len(), 2);
}

#[test]
#[ignore = "needs a file system with extended attributes"]
fn a_save_keeps_the_files_attributes() {
    let folder = folder_with(&[("a.ron", OLD)]);
    let file = folder.path().join("a.ron");
    xattr::set(&file, "user.tag", b"mine").unwrap();
    assert_saved(&mut save_in(folder.path()), &file);
    assert_eq!(xattr::get(&file, "user.tag").unwrap().unwrap(), b"mine");
}

#[test]
#[ignore = "needs root, to act as other users"]
fn another_users_file_keeps_its_owner_group_and_mode_even_in_a_sticky_folder() {
    let user = OrdinaryUser::new();
    assert!(user.is_nobody, "run this test as root");
    for (folder_mode, kept) in [
        (0o777, (COLLEAGUE, NOBODY, 0o660)),
        (0o1777, (COLLEAGUE, COLLEAGUE, 0o666)),
        (0o777, (NOBODY, COLLEAGUE, 0o640)),
    ] {
        let folder = folder_with(&[("a.ron", OLD)]);
        let file = folder.path().join("a.ron");
        chown(&file, Some(kept.0), Some(kept.1)).unwrap();
        set_mode(&file, kept.2);
        set_mode(folder.path(), folder_mode);
        for mut command in [user.command(folder.path(), SAVES[0]), save_in(folder.path())] {
            File::options().write(true).open(&file).unwrap().set_len(1).unwrap();
            assert_saved(&mut command, &file);
            assert_eq!(owner_group_and_mode(&file), kept);
        }
    }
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
