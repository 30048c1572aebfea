//! Why a solver cannot be started, and what to do about it.

use std::{
    env, io,
    path::{Path, PathBuf},
};

use crate::level::printable;

/// Every message is fit to print. Only that of a failed build has several lines.
#[derive(Debug, thiserror::Error)]
pub(crate) enum StartError {
    #[error("the solver's command is empty")]
    Empty,
    #[error("the solver's command has a quote that is not closed")]
    OpenQuote,
    #[error(
        "no shell runs the solver's command, so `{}` cannot work. Put the command in a script, and name that",
        printable(.0)
    )]
    NeedsShell(String),
    #[error("there is no folder `{}`", shown(.0))]
    NoFolder(PathBuf),
    #[error("`{}` is a file, and a folder is needed", shown(.0))]
    NotFolder(PathBuf),
    #[error("`{}` cannot be read: {cause}", shown(path))]
    Unreadable { path: PathBuf, cause: io::Error },
    #[error(
        "there is no program `{}` in {} or on the PATH. {}",
        printable(name),
        place(folder),
        printable(fix)
    )]
    NoProgram { name: String, folder: PathBuf, fix: String },
    #[error("there is no file `{}`. {}", shown(file), printable(fix))]
    NoFile { file: PathBuf, fix: String },
    #[error(
        "`{}` needs `{}`, which is not on the PATH. Install {}",
        shown(file),
        printable(tool),
        printable(package)
    )]
    NoTool { file: PathBuf, tool: String, package: String },
    #[error("`{}` is not executable. Run `chmod +x {}`", shown(.0), shell_words::quote(&shown(.0)))]
    NotExecutable(PathBuf),
    #[error("`{}` was built for another system. Build it again here, or give its source", shown(.0))]
    Foreign(PathBuf),
    #[error(
        "`{}` is not a program, nor source in a known language. Put its interpreter before it in the command",
        shown(.0)
    )]
    NotProgram(PathBuf),
    #[error("`{}` has Windows line ends, which a shell cannot read. Save it with LF line ends", shown(.0))]
    WindowsLineEnds(PathBuf),
    #[error("`{}` is an archive. Unpack it into a folder", shown(.0))]
    Archive(PathBuf),
    #[error(
        "{} holds no program, and no source in a known language. Write its command in a `command.txt` there",
        place(.0)
    )]
    NoSolver(PathBuf),
    #[error(
        "{} holds several programs: {}. Write the right one's command in a `command.txt` there",
        place(folder), printable(&names.join(", "))
    )]
    Several { folder: PathBuf, names: Vec<String> },
    #[error("`{}` leads to another `command.txt`. Name the program itself", shown(.0))]
    Nested(PathBuf),
    #[error("in `{}`: {cause}", shown(file))]
    InCommandFile { file: PathBuf, cause: Box<Self> },
    #[error("no temporary folder can be made to build the solver in: {}", printable(&.0.to_string()))]
    NoScratch(io::Error),
    #[error("`{}` does not build: `{}` {ending}{output}", shown(file), printable(tool))]
    Build { file: PathBuf, tool: String, ending: String, output: String },
    #[error("the solver's build was cancelled")]
    Cancelled,
    #[error("`{}` cannot be started: {cause}", shown(program))]
    Spawn { program: PathBuf, cause: io::Error },
}

/// A path as the user would type it: from the current folder, if it lies in that.
fn shown(path: &Path) -> String {
    let inside = env::current_dir().ok().and_then(|current| path.strip_prefix(current).ok());
    let text = inside.unwrap_or(path).to_string_lossy();
    if text.is_empty() { ".".to_owned() } else { printable(&text) }
}

fn place(folder: &Path) -> String {
    match shown(folder).as_str() {
        "." => "the current folder".to_owned(),
        name => format!("the folder `{name}`"),
    }
}
