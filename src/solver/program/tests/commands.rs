//! From a command to a running program, or to the reason why there is none.

use super::{super::words, *};

#[test]
fn backslashes_escape_except_on_windows() {
    let command = r#"py "C:\My Mice\Main.py" 'a\b' c\d"#;
    assert_eq!(
        words::unquoted(command, true).unwrap(),
        ["py", r"C:\My Mice\Main.py", r"a\b", r"c\d"]
    );
    assert_eq!(words::unquoted(r"a\ b 'c\d' e\f", false).unwrap(), ["a b", r"c\d", "ef"]);
}

#[test]
fn an_error_names_the_cause_and_the_fix() {
    let folder = folder_with(&[
        ("Main.py", ""),
        ("notes.txt", "hello"),
        ("odd", "#!/usr/bin/env no-such-interpreter\n"),
        ("empty/report.pdf", ""),
        ("circle/command.txt", "."),
        ("typo/command.txt", "./gone"),
    ]);
    for (command, expected) in [
        (" ", "is empty"),
        ("'' a", "is empty"),
        ("a 'b", "not closed"),
        ("make && ./a.out", "`&&` cannot work"),
        ("Main.py 2>log", "`2>log` cannot work"),
        ("no-such-program x", "no program `no-such-program`"),
        ("DEBUG=1 Main.py", "put `env` before it"),
        ("Mian.py", "Did you mean `Main.py`?"),
        ("./Main", "Did you mean `Main.py`?"),
        ("notes.txt", "is not a program"),
        ("odd", "needs `no-such-interpreter`"),
        ("empty", "holds no program"),
        ("circle", "leads to another"),
        ("typo", "command.txt`: there is no file"),
        ("no\x1b[31m", "`no�[31m`"),
    ] {
        let message = refusal(command, folder.path());
        assert!(message.contains(expected), "{command}: {message}");
    }
    assert!(refusal("a", &folder.path().join("gone")).contains("there is no folder"));
    assert!(refusal("a", &folder.path().join("Main.py")).contains("a folder is needed"));
}

#[cfg(unix)]
#[test]
fn a_script_runs_however_it_is_named() {
    let script = r#"echo "$(cat here)" "$@""#;
    let folder = folder_with(&[
        ("here", "home"),
        ("a.sh", script),
        ("it's mine/b c.sh", script),
        ("test", &format!("#!/another/machine/sh -e\n{script}")),
        ("marked", "\u{feff}#!/usr/bin/env -S sed -n -e 2p\r\nhome\r\n"),
        ("java/Main.sh", script),
    ]);
    for command in
        ["a.sh", "./a.sh", "sh a.sh", "it's mine/b c.sh", "it's mine", "test", "marked", "java"]
    {
        assert_eq!(says(command, folder.path()), "home", "{command}");
    }
    assert_eq!(says("a.sh 'b  c' '|' $HOME *", folder.path()), "home b  c | $HOME *");
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_that_the_system_cannot_run_says_why() {
    let folder = folder_with(&[
        ("lost", "\x7fELF"),
        ("mouse.exe", "MZ"),
        ("a.sh", "#!/bin/sh\r\nread a\r\n"),
    ]);
    for (command, expected) in [
        ("lost", "chmod +x"),
        ("mouse.exe", "another system"),
        ("a.sh", "Windows line ends"),
        ("sh -u b.sh", "Did you mean `a.sh`?"),
    ] {
        let message = refusal(command, folder.path());
        assert!(message.contains(expected), "{command}: {message}");
    }
}

#[test]
fn rust_is_built_out_of_sight_or_gives_the_message_of_its_compiler() {
    let folder = folder_with(&[
        ("my solver.rs", "mod api; fn main() { println!(\"{}\", api::WORD) }"),
        ("api.rs", "pub const WORD: &str = \"built\";"),
        ("bad.rs", "fn main() {\n    missing()\n}"),
    ]);
    let program = prepare("my solver.rs", folder.path()).unwrap();
    assert_eq!(output_of(&program), "built");
    let binary = program.path().to_owned();
    drop(program);
    assert!(!binary.exists());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
    let message = refusal("bad.rs", folder.path());
    assert!(message.contains("\nerror[E0425]") && message.contains(" bad.rs:2:5"), "{message}");
}

#[cfg(unix)]
#[test]
fn a_build_that_never_ends_is_stopped_or_cancelled() {
    let folder = folder_with(&[]);
    let tool = prepare("sh -c 'while :; do echo busy; done'", folder.path()).unwrap();
    let run = |limit, is_cancelled: &dyn Fn() -> bool| {
        let build = super::super::build::Build { file: Path::new("a.c"), limit, is_cancelled };
        build.run(&tool, |_| false).unwrap_err()
    };
    let message = run(Duration::from_millis(100), &|| false).to_string();
    assert!(message.contains("was stopped after") && message.lines().count() <= 22, "{message}");
    assert!(matches!(run(Duration::MAX, &|| true), StartError::Cancelled));
}

#[test]
fn the_sources_are_the_code_and_nothing_that_it_writes() {
    let folder = folder_with(&[
        ("Main.py", "import API  # not other\nfrom lib.flood import fill\nopen('learnt.py', 'w')"),
        ("API.py", ""),
        ("lib/flood.py", ""),
        ("learnt.py", ""),
        ("other.py", ""),
        ("log.txt", ""),
        ("c/Main.c", "#include \"API.h\"\nint main() {}"),
        ("c/API.h", ""),
        ("c/API.c", ""),
        ("made/command.txt", "cc a.c\n./a.out"),
        ("made/a.c", ""),
        ("made/a.out", ""),
    ]);
    let python = ["API.py", "Main.py", "lib/flood.py"];
    for (command, expected) in [
        ("./Main.py log.txt learnt.py", &python[..]),
        #[cfg(unix)]
        ("env A=1 python3 -u Main.py log.txt learnt.py", &python),
        #[cfg(unix)]
        ("sh -c true learnt.py", &[]),
        ("cargo run -- learnt.py", &["Cargo.toml"]),
        ("c", &["c/API.c", "c/API.h", "c/Main.c"]),
        ("made", &["made/a.c", "made/command.txt"]),
        ("made/a.out learnt.py", &["made/a.out"]),
        ("./later", &["later"]),
    ] {
        let sources = Solver::from_command(command, Some(folder.path())).unwrap().sources();
        let expected: Vec<_> = expected.iter().map(|name| folder.path().join(name)).collect();
        assert_eq!(sources, expected, "{command}");
    }
}
