//! Finds what the words of a command name.

use std::{
    ffi::{OsStr, OsString},
    io::ErrorKind,
    path::{self, Path, PathBuf},
};

use super::{
    error::StartError,
    files,
    language::{Kind, Language},
    main_file,
};

/// An interpreter's flags after which the next word is still its script.
const PLAIN_FLAGS: [&str; 6] = ["-u", "-B", "-O", "-OO", "-3", "-jar"];

pub(super) enum Target {
    /// A program on the `PATH`.
    Installed(PathBuf),
    /// One of the user's files. For a folder, it is its main file.
    Own(PathBuf),
}

/// The solver's folder comes before the `PATH`, or a solver called `test` could never run.
pub(super) fn first_word(words: &[OsString], folder: &Path) -> Result<Target, StartError> {
    let word = &words[0];
    let (path, name) = (files::absolute(&folder.join(word)), word.to_string_lossy());
    let is_bare = !name.contains(path::is_separator);
    if let Some(program) = files::executable_at(&path) {
        return Ok(Target::Own(program));
    }
    let is_source = Language::of(&path).is_some();
    // A folder called `java` is meant by `java`, and not by `java Main`.
    let is_own = (is_source || words.len() == 1) && path.exists();
    if is_bare
        && !is_own
        && let Some(program) = files::installed(word)
    {
        return Ok(Target::Installed(program));
    }
    match path.metadata() {
        Ok(facts) if facts.is_dir() => main_file::find(&path).map(Target::Own),
        Ok(_) => Ok(Target::Own(path)),
        Err(cause) if cause.kind() == ErrorKind::PermissionDenied => {
            Err(StartError::Unreadable { path, cause })
        }
        Err(_) if is_bare && !is_source => Err(StartError::NoProgram {
            fix: program_fix(&name, &path),
            name: name.into_owned(),
            folder: folder.to_owned(),
        }),
        Err(_) => Err(no_file(word, folder)),
    }
}

/// Refuses `python3 Main.py` if there is no `Main.py`, which would else count as the solver failing.
pub(super) fn require_script(
    program: &Path,
    arguments: &[OsString],
    folder: &Path,
) -> Result<(), StartError> {
    let script = arguments.iter().find(|word| !PLAIN_FLAGS.iter().any(|flag| word == flag));
    let (Some(language), Some(script)) = (Language::run_by(program), script) else { return Ok(()) };
    // Java takes a class's name, and Node.js adds the extension itself.
    let takes_names = language.kind == Kind::Jar || language.tools.contains(&"node");
    let is_path = !script.as_encoded_bytes().starts_with(b"-")
        && (!takes_names || Language::of(script.as_ref()).is_some());
    if is_path && !folder.join(script).exists() { Err(no_file(script, folder)) } else { Ok(()) }
}

fn no_file(word: &OsStr, folder: &Path) -> StartError {
    let file = files::absolute(&folder.join(word));
    let fix = if let Some(fix) = similar(&file) {
        fix
    } else if Path::new(word).exists() {
        "A path starts from the folder that the solver runs in, not from the current one".to_owned()
    } else {
        "Check its name, and the folder that the solver runs in".to_owned()
    };
    StartError::NoFile { file, fix }
}

fn program_fix(name: &str, path: &Path) -> String {
    let tools = Language::run_by(path).map_or(&[][..], |language| language.tools);
    if let Some(tool) = tools.iter().find(|tool| files::installed(tool).is_some()) {
        format!("Did you mean `{tool}`?")
    } else if name.contains('=') {
        "To set a variable, put `env` before it".to_owned()
    } else {
        similar(path).unwrap_or_else(|| "Install it, or give its path".to_owned())
    }
}

/// Offers a file whose name differs by its case, a letter or its extension.
fn similar(missing: &Path) -> Option<String> {
    let wanted = files::name(missing).to_lowercase();
    let is_close = |file: &PathBuf| {
        strsim::osa_distance(&files::name(file).to_lowercase(), &wanted) <= 1
            || Language::of(file).is_some() && files::stem(file).to_lowercase() == wanted
    };
    let file = files::glance(files::parent(missing)).into_iter().find(is_close)?;
    Some(if file == missing {
        "It is a link to a file that is gone".to_owned()
    } else {
        format!("Did you mean `{}`?", files::name(&file))
    })
}
