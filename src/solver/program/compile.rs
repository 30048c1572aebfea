//! Builds a source file or a Cargo project.

use std::{
    env::consts::EXE_EXTENSION,
    ffi::OsString,
    path::{Path, PathBuf},
};

use serde::Deserialize;

use super::{
    build::Build,
    error::StartError,
    files, includes,
    language::{JAR, Kind, Language},
    modules,
    ready::Program,
    scratch,
};

/// Compiles `main` into a temporary folder. `more` are other source files that the user named.
pub(super) fn file(
    (main, more): (&Path, &[PathBuf]),
    language: &Language,
    run_in: &Path,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Program, StartError> {
    let (compiler, scratch) = (language.tool(main)?, scratch::new()?);
    let (folder, binary) =
        (files::parent(main), scratch.path().join("solver").with_extension(EXE_EXTENSION));
    let (mut words, mut run) = (vec![compiler.into()], vec![OsString::from(&binary)]);
    let mut units = vec![main.to_owned()];
    if language.kind == Kind::Rust {
        // The crate's name would else be the file's, in which a space is not allowed.
        let flags = ["-O", "-Awarnings", "--edition=2021", "--crate-name=solver", "-o"];
        words.extend(flags.map(OsString::from).into_iter().chain([binary.into()]));
    } else if language.kind == Kind::Java {
        let (class, root) = java_class(main);
        words.extend(["-nowarn", "-encoding", "UTF-8", "-sourcepath"].map(OsString::from));
        words.extend([root.into(), "-d".into(), scratch.path().into()]);
        // Classes in the wrong folder for their package are not found through the source path.
        let imported = modules::imported_by(main).into_iter();
        units.extend(imported.filter(|file| !includes::defines_main(file)));
        run = vec![JAR.tool(main)?.into(), "-cp".into(), scratch.path().into(), class.into()];
    } else {
        // It is not optimised, since that breaks sloppy code that works when built as mms suggests.
        words.extend((language.kind == Kind::Cpp).then(|| "-std=gnu++2a".into()));
        words.extend(["-w".into(), "-o".into(), binary.into()]);
        for headers in includes::header_folders(main) {
            words.extend(["-iquote".into(), short(&headers, folder)]);
        }
        units = includes::parts(main, language).units;
    }
    units.retain(|unit| !more.contains(unit));
    words.extend(units.iter().chain(more).map(|unit| short(unit, folder)));
    words.extend((language.kind == Kind::C).then(|| "-lm".into()));

    let (mut compiler, mut program) = (Program::new(words, folder), Program::new(run, run_in));
    compiler.scratch = Some(scratch);
    Build { file: main, limit: Build::FILE_LIMIT, is_cancelled }.run(&compiler, |_| false)?;
    program.scratch = compiler.scratch;
    Ok(program)
}

/// A path from the compiler's folder, which keeps its messages short.
fn short(path: &Path, folder: &Path) -> OsString {
    let path = path.strip_prefix(folder).unwrap_or(path);
    // It must not be taken for a flag.
    let is_plain = path.to_string_lossy().starts_with(char::is_alphanumeric);
    if is_plain { path.into() } else { Path::new(".").join(path).into() }
}

/// The full name of a Java file's class, and the folder that its packages start from.
fn java_class(file: &Path) -> (String, &Path) {
    let (code, folder) = (includes::code_of(file), files::parent(file));
    let declared = code.trim_start().strip_prefix("package").and_then(|rest| rest.split_once(';'));
    let mut steps: Vec<&str> =
        declared.iter().flat_map(|(package, _)| package.split('.')).map(str::trim).collect();
    let is_in_place = folder.ends_with(steps.iter().collect::<PathBuf>());
    let root = folder.ancestors().nth(steps.len()).filter(|_| is_in_place).unwrap_or(folder);
    let class = files::stem(file);
    steps.push(&class);
    (steps.join("."), root)
}

/// What we need of one of Cargo's messages.
#[derive(Deserialize)]
struct Artifact {
    executable: PathBuf,
}

/// Builds a project in its own `target` folder, so that its dependencies are built only once.
pub(super) fn cargo_project(
    manifest: &Path,
    run_in: &Path,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Program, StartError> {
    // Projects of one name would overwrite each other in a shared `CARGO_TARGET_DIR`.
    const ARGUMENTS: &str =
        "build --release --quiet --target-dir=target --message-format=json-render-diagnostics";
    let cargo = files::installed("cargo").ok_or_else(|| StartError::NoTool {
        file: manifest.to_owned(),
        tool: "cargo".to_owned(),
        package: "Rust".to_owned(),
    })?;
    let words = [cargo.into()].into_iter().chain(ARGUMENTS.split(' ').map(OsString::from));
    let (folder, mut binaries) = (files::parent(manifest), Vec::new());
    let build = Build { file: manifest, limit: Build::PROJECT_LIMIT, is_cancelled };
    build.run(&Program::new(words.collect(), folder), |line| {
        binaries.extend(serde_json::from_str(line).map(|built: Artifact| built.executable));
        true
    })?;
    binaries.sort();
    match &binaries[..] {
        [binary] => Ok(Program::new(vec![binary.into()], run_in)),
        [] => Err(StartError::NoSolver(folder.to_owned())),
        _ => Err(StartError::Several {
            folder: folder.to_owned(),
            names: binaries.iter().map(|binary| files::name(binary)).collect(),
        }),
    }
}
