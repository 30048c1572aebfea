//! `new-solver`: writes a starter, and says how to run it.

use std::{
    env::{self, consts::EXE_EXTENSION},
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use super::output::{self, Failure, Status};
use crate::{level::printable, solver::Solver};

const EXAMPLES: &str = "\
Examples:
  path-discovery new-solver mine
  path-discovery new-solver mine --language c";

/// A built-in level that suits both sets of rules.
const LEVEL: &str = "labyrinth";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Where to write it. The folder is made if need be, and no file is ever replaced
    #[arg(value_parser = parse_folder)]
    folder: PathBuf,
    /// The language to write it in
    #[arg(long, value_name = "NAME", default_value = "python")]
    language: Language,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Language {
    #[value(alias = "py")]
    Python,
    C,
    #[value(alias = "rs")]
    Rust,
}

struct Starter {
    name: &'static str,
    text: &'static str,
    compiler: Option<&'static str>,
}

impl Language {
    fn starter(self) -> Starter {
        let (name, text, compiler) = match self {
            Self::Python => ("solver.py", include_str!("../../assets/starters/solver.py"), None),
            Self::C => ("solver.c", include_str!("../../assets/starters/solver.c"), Some("cc")),
            Self::Rust => {
                ("solver.rs", include_str!("../../assets/starters/solver.rs"), Some("rustc"))
            }
        };
        Starter { name, text, compiler }
    }
}

/// The printed commands must work, so the name must be printable and not look like a flag.
fn parse_folder(text: &str) -> Result<PathBuf, &'static str> {
    if text.is_empty() || printable(text) != text {
        return Err("expected a folder's name, such as `mine`, in printable characters");
    }
    Ok(if text.starts_with('-') { Path::new(".").join(text) } else { text.into() })
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    let starter = arguments.language.starter();
    let file = arguments.folder.join(starter.name);
    write(&arguments.folder, &file, starter.text).map_err(Failure::Other)?;
    output::print(instructions(&file, starter.compiler))?;
    let solver = Solver::from_command(&file.to_string_lossy(), None);
    if let Err(error) = solver.and_then(|solver| solver.prepare(&|| false)) {
        output::tell(format_args!("\nwarning: {error}"));
    }
    Ok(Status::Success)
}

fn write(folder: &Path, file: &Path, text: &str) -> Result<(), String> {
    fs::create_dir_all(folder).map_err(|cause| match cause.kind() {
        ErrorKind::AlreadyExists => format!("`{}` is a file. Name a folder", folder.display()),
        _ => format!("the folder `{}` cannot be made: {cause}", folder.display()),
    })?;
    let explain = |cause: io::Error| match cause.kind() {
        ErrorKind::AlreadyExists => {
            format!("`{}` exists already, and was left alone. Name another folder", file.display())
        }
        _ => format!("`{}` cannot be written: {cause}", file.display()),
    };
    let written = File::create_new(file).map_err(explain)?.write_all(text.as_bytes());
    // Half a starter would stand in the way of the next try.
    written.inspect_err(|_| drop(fs::remove_file(file))).map_err(explain)
}

fn instructions(file: &Path, compiler: Option<&str>) -> String {
    // It is named as the user named it, since it may not be on the `PATH`.
    let program = env::args_os().next().map_or("path-discovery".into(), PathBuf::from);
    let (program, solver) = (quoted(&program), quoted(file));
    let own_build = compiler.map(|compiler| {
        let binary = quoted(&file.with_extension(EXE_EXTENSION));
        format!(
            "\n\nThose commands compile it for you. To do that yourself:
  {compiler} {solver} -o {binary}
  {program} run {LEVEL} --solver {binary}"
        )
    });
    format!(
        "Wrote {}

Run it, under contest rules and under discovery rules:
  {program} run {LEVEL} --solver {solver}
  {program} run {LEVEL} --solver {solver} --rules discovery

Watch it. It runs again whenever you save it:
  {program} watch {LEVEL} --solver {solver}{}",
        file.display(),
        own_build.unwrap_or_default()
    )
}

/// A path as one word for the user's shell.
fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    let is_plain =
        |c: char| c.is_alphanumeric() || "._-:".contains(c) || std::path::is_separator(c);
    if text.chars().all(is_plain) {
        text
    } else if cfg!(windows) {
        format!("\"{text}\"")
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
