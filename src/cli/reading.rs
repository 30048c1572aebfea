//! The flags that say how to read a file, which every command that takes a level shares.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::{
    grid::Cell,
    level::{Format, Overrides, ReadOptions},
};

const HEADING: &str = "Reading the file";

#[derive(Default, clap::Args)]
pub(super) struct Reading {
    /// Read the file as this kind [default: by its content]
    #[arg(long, value_name = "NAME", value_parser = format_names(), help_heading = HEADING)]
    read_as: Option<&'static str>,
    /// Swap solid and open, in a matrix or a picture
    #[arg(long, help_heading = HEADING)]
    invert: bool,
    /// The character that is solid in a drawing of blocks [default: the border's]
    #[arg(long, value_name = "CHAR", allow_hyphen_values = true, help_heading = HEADING)]
    wall: Option<char>,
    /// The layer that holds the walls, in a Tiled or LDtk map
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    layer: Option<String>,
    /// The level of an LDtk project [default: the first]
    #[arg(long = "level", value_name = "NAME", help_heading = HEADING)]
    level_name: Option<String>,
}

impl Reading {
    pub fn options(&self) -> ReadOptions {
        let Self { read_as, invert, wall, .. } = *self;
        ReadOptions {
            read_as,
            invert,
            wall,
            layer: self.layer.clone(),
            level: self.level_name.clone(),
        }
    }
}

/// Takes any name of a format, in any case, and gives its first name.
fn format_names() -> impl TypedValueParser<Value = &'static str> {
    let formats = || Format::ALL.iter().filter_map(|format| format.read_as_names().split_first());
    let values = formats().map(|(first, aliases)| PossibleValue::new(first).aliases(aliases));
    PossibleValuesParser::new(values).map(move |typed| {
        let is_typed = |name: &&str| name.eq_ignore_ascii_case(&typed);
        let found =
            formats().find(|(first, aliases)| is_typed(first) || aliases.iter().any(is_typed));
        *found.expect("the parser has checked the name").0
    })
}

/// The flags that supply a file's start and goal, or replace them.
#[derive(Default, clap::Args)]
pub(super) struct StartAndGoal {
    /// Start here, counted from 0,0 at the top left
    #[arg(long, alias = "from", value_name = "X,Y", allow_hyphen_values = true)]
    start: Option<Cell>,
    /// Make this the only goal
    #[arg(long, alias = "to", value_name = "X,Y", allow_hyphen_values = true)]
    goal: Option<Cell>,
}

impl StartAndGoal {
    pub fn overrides(&self) -> Overrides {
        Overrides { start: self.start, goal: self.goal, ..Overrides::default() }
    }
}
