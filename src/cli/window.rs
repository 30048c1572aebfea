//! The commands that open the window, and what happens where none can open.

use std::path::{Path, PathBuf};

use super::{
    output::{self, Failure, Status},
    run::{self, Exploring},
};
#[cfg(feature = "game")]
use crate::game::{self, Mode};
use crate::level::{Level, Origin, builtin, has_contents};

#[derive(Default, clap::Args)]
#[command(after_help = "Examples:
  path-discovery watch my-level.ron
  path-discovery watch cycles --screenshot cycles.png --at-move 40")]
pub(super) struct Watch {
    /// A file, or the name of a built-in level
    #[arg(value_name = "LEVEL")]
    level: Option<PathBuf>,
    #[command(flatten)]
    exploring: Exploring,
    #[command(flatten)]
    window: WindowFlags,
    /// Take the screenshot after this many moves [default: 0]
    #[arg(long, value_name = "N", requires = "screenshot")]
    at_move: Option<usize>,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  path-discovery play
  path-discovery play endless-42")]
pub(super) struct Play {
    /// A file, the name of a built-in level, or endless-SEED [default: your next campaign level]
    #[arg(value_name = "LEVEL")]
    level: Option<PathBuf>,
    #[command(flatten)]
    window: WindowFlags,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  path-discovery edit my-level.ron
  path-discovery edit cycles")]
pub(super) struct Edit {
    /// A file, which need not exist yet, or the name of a built-in level
    #[arg(value_name = "LEVEL")]
    level: Option<PathBuf>,
    #[command(flatten)]
    window: WindowFlags,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  path-discovery lab swamp
  path-discovery lab arena.map")]
pub(super) struct Lab {
    /// A file, or the name of a built-in level [default: the first lesson]
    #[arg(value_name = "LEVEL")]
    level: Option<PathBuf>,
    #[command(flatten)]
    window: WindowFlags,
    /// Take the screenshot after this many steps [default: 0]
    #[arg(long, value_name = "N", requires = "screenshot")]
    at_move: Option<usize>,
}

#[derive(Default, clap::Args)]
struct WindowFlags {
    /// The window's size in pixels [default: 1280x720]
    #[arg(long, value_name = "WxH", value_parser = parse_window_size)]
    window_size: Option<(u32, u32)>,
    /// Save a PNG of the whole window, and exit
    #[arg(long, value_name = "FILE")]
    screenshot: Option<PathBuf>,
}

fn parse_window_size(text: &str) -> Result<(u32, u32), &'static str> {
    let side = |text: &str| text.parse().ok().filter(|side| (480..=8192).contains(side));
    text.split_once(['x', 'X'])
        .and_then(|(width, height)| Some((side(width)?, side(height)?)))
        .ok_or("expected a size such as 1280x720, from 480 to 8192 pixels a side")
}

fn default_level() -> &'static Path {
    Path::new(builtin::GALLERY[0].id)
}

/// The bare command.
pub(super) fn open_or_run() -> Result<Status, Failure> {
    match watch(&Watch::default()) {
        Err(Failure::NoWindow { reason, .. }) => {
            output::tell(format_args!("No window can open: {reason}. Running in the terminal."));
            run::explore(default_level(), &run::Arguments::default())
        }
        result => result,
    }
}

pub(super) fn watch(arguments: &Watch) -> Result<Status, Failure> {
    let level = arguments.level.as_deref().unwrap_or(default_level());
    open(Request {
        mode: Mode::Watch,
        level: Some(level),
        window: &arguments.window,
        exploring: &arguments.exploring,
        at_move: arguments.at_move,
    })
}

pub(super) fn play(arguments: &Play) -> Result<Status, Failure> {
    let (level, exploring) = (arguments.level.as_deref(), &Exploring::default());
    open(Request { mode: Mode::Play, level, window: &arguments.window, exploring, at_move: None })
}

pub(super) fn edit(arguments: &Edit) -> Result<Status, Failure> {
    let (level, exploring) = (arguments.level.as_deref(), &Exploring::default());
    open(Request { mode: Mode::Edit, level, window: &arguments.window, exploring, at_move: None })
}

pub(super) fn lab(arguments: &Lab) -> Result<Status, Failure> {
    let (level, exploring) = (arguments.level.as_deref(), &Exploring::default());
    open(Request {
        mode: Mode::Lab,
        level,
        window: &arguments.window,
        exploring,
        at_move: arguments.at_move,
    })
}

struct Request<'a> {
    mode: Mode,
    level: Option<&'a Path>,
    window: &'a WindowFlags,
    exploring: &'a Exploring,
    at_move: Option<usize>,
}

#[cfg(feature = "game")]
fn open(request: Request) -> Result<Status, Failure> {
    let read = |argument: &Path| -> Result<_, Failure> {
        let origin = Origin::of(argument);
        if request.mode == Mode::Edit
            && matches!(origin, Origin::File(_))
            && !has_contents(argument)
        {
            let name = argument.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            return Ok((origin, Level { name, ..builtin::BLANK.level() }));
        }
        let level = request.exploring.open(argument)?;
        game::check_size(&argument.to_string_lossy(), &level)?;
        Ok((origin, level))
    };
    let launch = game::Launch {
        mode: request.mode,
        level: request.level.map(read).transpose()?,
        overrides: request.exploring.overrides(),
        strategy: request.exploring.strategy,
        window_size: request.window.window_size,
        screenshot: request.window.screenshot.clone(),
        at_move: request.at_move.unwrap_or_default(),
    };
    match game::open_window(launch) {
        Ok(()) => Ok(Status::Success),
        Err(game::WindowError::Unavailable { reason, remedy }) => {
            Err(Failure::NoWindow { reason, remedy })
        }
        Err(game::WindowError::Failed(message)) => Err(Failure::Other(message)),
    }
}

#[cfg(not(feature = "game"))]
enum Mode {
    Watch,
    Play,
    Edit,
    Lab,
}

#[cfg(not(feature = "game"))]
fn open(_: Request) -> Result<Status, Failure> {
    Err(Failure::NoWindow {
        reason: "this build was made without the `game` feature".to_owned(),
        remedy: "build it again with the default features",
    })
}
