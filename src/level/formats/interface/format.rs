//! The file formats that a level can be written in.

use std::path::Path;

use super::{
    Level,
    drawing::{self, Marking},
    limits, mms_num, moving_ai, ron_format, rules, svg,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// A level file, which holds everything
    Ron,
    /// Micromouse text: the walls drawing alone, in any tiling
    #[value(name = "txt", aliases = ["text", "micromouse"])]
    Micromouse,
    /// The mms simulator's drawing
    MmsMap,
    /// The mms simulator's list, one line a cell
    #[value(name = "num", alias = "mms-num")]
    MmsNum,
    /// The blocks drawing alone
    #[value(alias = "plain-blocks")]
    Blocks,
    /// A Moving AI map
    #[value(name = "map", aliases = ["movingai", "moving-ai"])]
    MovingAi,
    /// A picture, which cannot be read back
    Svg,
}

impl Format {
    pub const ALL: [Self; 7] = [
        Self::Ron,
        Self::Micromouse,
        Self::MmsMap,
        Self::MmsNum,
        Self::Blocks,
        Self::MovingAi,
        Self::Svg,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Ron => "RON",
            Self::Micromouse => "micromouse text",
            Self::MmsMap => "mms map",
            Self::MmsNum => "mms num",
            Self::Blocks => "plain blocks",
            Self::MovingAi => "Moving AI map",
            Self::Svg => "SVG",
        }
    }

    /// Without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Ron => "ron",
            Self::Micromouse | Self::Blocks => "txt",
            Self::MmsMap | Self::MovingAi => "map",
            Self::MmsNum => "num",
            Self::Svg => "svg",
        }
    }

    /// The format to write under this name. Reading goes by content instead.
    pub fn for_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        [Self::Ron, Self::Micromouse, Self::MmsNum, Self::MovingAi, Self::Svg]
            .into_iter()
            .find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// What the format holds of the level, unless a file with that in it would be refused.
    pub(super) fn writable(self, level: &Level) -> Result<Level, String> {
        let held = self.held(level)?;
        if self != Self::Svg {
            rules::check(&held).map_err(|fault| format!("{}: {}", fault.message, fault.help))?;
        }
        Ok(held)
    }

    /// A new file with as much of the level as the format holds. See [`Self::losses`].
    pub fn write(self, level: &Level) -> Result<Vec<u8>, String> {
        let level = &self.writable(level)?;
        let bare = |post, marking| drawing::draw(level, post, marking).join("\n") + "\n";
        let text = match self {
            Self::Ron => ron_format::write(level),
            Self::Micromouse => bare('o', Marking::ALL),
            Self::MmsMap => bare('+', Marking::NONE),
            Self::Blocks => bare('+', Marking::ALL),
            Self::MmsNum => mms_num::write(level),
            Self::MovingAi => moving_ai::write(level),
            Self::Svg => return Ok(svg::write(level).into()),
        };
        if text.len() as u64 > limits::FILE_BYTES {
            let (name, limit) = (self.name(), limits::FILE_BYTES >> 20);
            return Err(format!("as {name}, the file would pass the limit of {limit} MiB"));
        }
        Ok(text.into())
    }
}
