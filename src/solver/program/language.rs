//! The languages whose source files can be named as solvers.

use std::path::{Path, PathBuf};

use super::{error::StartError, files};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Script,
    Shell,
    Jar,
    C,
    Cpp,
    Rust,
    Java,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Language {
    pub kind: Kind,
    extensions: &'static [&'static str],
    /// Its interpreters or compilers. The first that is installed is used.
    pub tools: &'static [&'static str],
    /// Completes "Install ...".
    package: &'static str,
}

/// On Windows, `python3` is mostly a stub that opens the shop.
const PYTHONS: &[&str] =
    if cfg!(windows) { &["py", "python", "python3"] } else { &["python3", "python"] };
const JDK: &str = "a Java development kit";

pub(super) static JAR: Language = language(Kind::Jar, &["jar"], &["java"], JDK);
static OTHERS: [Language; 12] = [
    language(Kind::Script, &["py"], PYTHONS, "Python 3"),
    language(Kind::Script, &["js", "mjs", "cjs"], &["node", "nodejs"], "Node.js"),
    language(Kind::Script, &["rb"], &["ruby"], "Ruby"),
    language(Kind::Script, &["pl"], &["perl"], "Perl"),
    language(Kind::Script, &["lua"], &["lua", "luajit"], "Lua"),
    language(Kind::Script, &["php"], &["php"], "PHP"),
    language(Kind::Script, &["jl"], &["julia"], "Julia"),
    language(Kind::Shell, &["sh", "bash"], &["bash", "sh"], "Bash"),
    language(Kind::C, &["c"], &["cc", "gcc", "clang"], "GCC or Clang"),
    language(Kind::Cpp, &["cpp", "cc", "cxx"], &["c++", "g++", "clang++"], "GCC or Clang"),
    language(Kind::Rust, &["rs"], &["rustc"], "Rust"),
    language(Kind::Java, &["java"], &["javac"], JDK),
];

const fn language(
    kind: Kind,
    extensions: &'static [&'static str],
    tools: &'static [&'static str],
    package: &'static str,
) -> Language {
    Language { kind, extensions, tools, package }
}

impl Language {
    fn all() -> impl Iterator<Item = &'static Self> {
        OTHERS.iter().chain([&JAR])
    }

    pub fn of(file: &Path) -> Option<&'static Self> {
        Self::all().find(|language| language.owns(file))
    }

    /// The language that an interpreter runs. Its name may have a version, as `python3.12` does.
    pub fn run_by(program: &Path) -> Option<&'static Self> {
        let name = files::stem(program);
        let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
        Self::all().find(|language| !language.is_compiled() && language.tools.contains(&name))
    }

    pub fn owns(&self, file: &Path) -> bool {
        files::has_extension(file, self.extensions)
    }

    pub fn is_compiled(&self) -> bool {
        matches!(self.kind, Kind::C | Kind::Cpp | Kind::Rust | Kind::Java)
    }

    /// The installed interpreter or compiler for `file`.
    pub fn tool(&self, file: &Path) -> Result<PathBuf, StartError> {
        self.tools.iter().find_map(files::installed).ok_or_else(|| StartError::NoTool {
            file: file.to_owned(),
            tool: self.tools[0].to_owned(),
            package: self.package.to_owned(),
        })
    }
}
