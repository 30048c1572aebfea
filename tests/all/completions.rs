//! `completions`: a script for each shell.

use crate::program::run;

#[test]
fn every_shell_gets_the_commands_and_their_flags() {
    for shell in ["bash", "zsh", "fish", "elvish", "PowerShell"] {
        let script = run(["completions", shell]);
        assert_eq!((script.status, script.err.as_str()), (0, ""));
        for word in ["path-discovery", "tournament", "skip-dead-ends"] {
            assert!(script.out.contains(word), "{shell} lacks {word}");
        }
    }
    let unknown = run(["completions", "csh"]);
    assert!(unknown.status == 2 && unknown.err.contains("fish"), "{}", unknown.err);
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_commands_flags_and_values() {
    const PRESS_TAB: &str = r#"
        source <("$0" completions bash)
        COMP_WORDS=(path-discovery "$@") COMP_CWORD=$#
        function=$(complete -p path-discovery | sed 's/.*-F \([^ ]*\).*/\1/')
        "$function" path-discovery "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo "${COMPREPLY[*]}""#;
    for (typed, offered) in [
        ("tou", "tournament"),
        ("run --no", "--no-goal"),
        ("run --strategy sc", "scout"),
        ("search cycles --algorithm b", "breadth-first bidirectional"),
    ] {
        let mut bash = std::process::Command::new("bash");
        bash.args(["-c", PRESS_TAB, crate::program::PATH]).args(typed.split(' '));
        let finished = crate::program::finish(&mut bash);
        assert_eq!(finished.out.trim(), offered, "{typed}: {}", finished.err);
    }
}
