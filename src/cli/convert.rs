//! `convert`: writes a level in another format.

use std::path::{Path, PathBuf};

use super::output::{self, Failure, Status};
use crate::level::{Diagnostic, Format, write_atomically};

const EXAMPLES: &str = "\
Examples:
  path-discovery convert maze.txt maze.ron
  path-discovery convert cycles cycles.svg
  path-discovery convert maze.ron maze.map --format mms-map";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A file, or the name of a built-in level
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The file to write: .ron, .txt, .num, .map or .svg
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// The format to write [default: by OUT's extension]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Replace OUT if it exists
    #[arg(long)]
    force: bool,
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    let (input, target) = (arguments.input.as_path(), arguments.output.as_path());
    let error = |message: &str| Diagnostic::error(&target.to_string_lossy(), message);
    let warn = |message: &str| output::tell(error(message).into_warning().styled());
    if target.is_dir() {
        return Err(error("this is a folder").with_help("name the file to write").into());
    }
    let format = arguments.format.or_else(|| Format::for_path(target)).ok_or_else(|| {
        error("the name does not say which format to write")
            .with_help("end it in .ron, .txt, .num, .map or .svg, or give `--format`")
    })?;
    let document = output::open(input)?;
    if !arguments.force && target.symlink_metadata().is_ok() {
        return Err(error("the file exists already").with_help("`--force` replaces it").into());
    }
    let mut level = document.level.clone();
    let is_named_after = |path: &Path| path.file_stem().is_some_and(|stem| *stem == *level.name);
    // A name that is only a file's is not worth a warning.
    if !matches!(format, Format::Ron | Format::Svg)
        && [input, target].into_iter().any(is_named_after)
    {
        level.name.clear();
    }
    // Within one format there is nothing to convert, and a copy keeps the comments.
    let is_copy = format == document.format();
    let bytes = if is_copy { document.rewritten(&level) } else { format.write(&level) };
    write_atomically(target, &bytes.map_err(|reason| error(&reason))?)
        .map_err(|reason| error(&format!("the file cannot be written: {reason}")))?;
    let losses = format.losses(&level);
    if !losses.is_empty() {
        warn(&format!("{} cannot hold {}", format.name(), losses.join("; ")));
    }
    if !document.has_own_start() && !is_copy && format != Format::MmsNum {
        warn("the map has no start or goal, so the two ends of a long route are marked");
    }
    Ok(Status::Success)
}
