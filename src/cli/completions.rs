//! `completions`: a script that completes commands and flags in a shell.

use clap_complete::Shell;

use super::output::{self, Failure, Status};

const EXAMPLES: &str = "\
Examples:
  source <(path-discovery completions bash)     In ~/.bashrc
  source <(path-discovery completions zsh)      In ~/.zshrc, after compinit
  path-discovery completions fish | source      In ~/.config/fish/config.fish";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The shell that will run the script
    shell: Shell,
}

pub(super) fn execute(
    arguments: &Arguments,
    mut program: clap::Command,
) -> Result<Status, Failure> {
    // The script goes to a buffer first, because `generate` panics on a closed pipe.
    let (mut script, name) = (Vec::new(), program.get_name().to_owned());
    clap_complete::generate(arguments.shell, &mut program, name, &mut script);
    // For bash, `generate` spells the hyphen in our name in two ways, which stops flags from
    // completing.
    let script =
        String::from_utf8_lossy(&script).replace("path__subcmd__discovery", "path__discovery");
    output::print_bytes(script.as_bytes())?;
    Ok(Status::Success)
}
