//! A link: a mode and a level, held in the fragment of an address so that no server is needed.

use strum::VariantArray;

use super::{
    builtin,
    origin::{DAILY_HELP, Origin},
    packed::{PackError, PackedLevel, UnpackError},
    pasted::{self, Site},
};
use crate::level::{
    generate::{self, Day},
    model::Level,
    text::{Diagnostic, shortened},
};

const COPY_AGAIN: &str = "copy the whole link again, or ask for the level as a file";

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum LinkMode {
    Watch,
    Play,
    Edit,
    Lab,
}

impl LinkMode {
    pub fn parse(word: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|mode| mode.word().eq_ignore_ascii_case(word))
    }

    /// The word in a link, which is also the command that opens the mode.
    pub fn word(self) -> &'static str {
        match self {
            Self::Watch => "watch",
            Self::Play => "play",
            Self::Edit => "edit",
            Self::Lab => "lab",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ShareLink {
    pub mode: LinkMode,
    pub origin: Origin,
}

impl ShareLink {
    /// What messages about a link give in place of a file's name.
    pub const PLACE: &str = "link";
    /// What a link begins with when no site is known, before `:#` and the fragment.
    pub const SCHEME: &str = "path-discovery";

    /// Reads a link as it was pasted, or gives `None` if the text is no link at all. The level of
    /// a link that is returned is sure to open.
    pub fn parse(text: &str) -> Option<Result<Self, Diagnostic>> {
        let (site, fragment) = pasted::fragment_in(text, Self::SCHEME)?;
        let (word, level) = fragment.split_once('/').unwrap_or((&fragment, ""));
        let words: Vec<&str> = LinkMode::VARIANTS.iter().map(|mode| mode.word()).collect();
        let is_cut = level.is_empty() && is_start_of_any(word, &words);
        let mode = LinkMode::parse(word);
        let is_word = !word.is_empty() && word.chars().all(char::is_alphanumeric);
        let is_link = match site {
            Site::Own => true,
            Site::Any => is_word && (is_cut || !level.is_empty()),
            Site::Doubtful => mode.is_some() && !level.is_empty(),
        };
        is_link.then(|| match mode {
            _ if is_cut => Err(unpack_error(&UnpackError::NoData)),
            Some(mode) => Ok(Self { mode, origin: origin_of(level)? }),
            None => {
                let message = format!("the link names an unknown mode, `{}`", shortened(word));
                Err(Diagnostic::error(Self::PLACE, message).suggesting(word, &words))
            }
        })
    }

    /// A link that holds the whole level.
    pub fn of_level(mode: LinkMode, level: &Level) -> Result<Self, Diagnostic> {
        let packed = PackedLevel::pack(level).map_err(|reason| {
            let error = Diagnostic::error(Self::PLACE, reason.to_string());
            match reason {
                PackError::TooLarge => error.with_help("save it, and send the file"),
                PackError::Write(_) => error,
            }
        })?;
        Ok(Self { mode, origin: Origin::Link(packed) })
    }

    /// The text after `#`. A file's path means nothing to others, so it gives the mode alone: use
    /// [`Self::of_level`] to share what the file holds.
    pub fn fragment(&self) -> String {
        let mode = self.mode.word();
        match &self.origin {
            Origin::Builtin(_) | Origin::Endless(_) | Origin::Daily(_) => {
                format!("{mode}/{}", self.origin)
            }
            Origin::Link(packed) => format!("{mode}/{}", packed.payload()),
            Origin::File(_) => mode.to_owned(),
        }
    }
}

/// The level that the text after the mode stands for. Only a payload begins with a digit.
fn origin_of(text: &str) -> Result<Origin, Diagnostic> {
    if text.starts_with(|first: char| first.is_ascii_digit()) {
        let payload: String = text.split_whitespace().collect();
        return PackedLevel::unpack(&payload).map(Origin::Link).map_err(|e| unpack_error(&e));
    }
    let name = text.to_ascii_lowercase();
    let blank = (name == builtin::BLANK.id).then_some(Origin::Builtin(&builtin::BLANK));
    blank.or_else(|| Origin::named(&name)).ok_or_else(|| unknown_level(text))
}

fn unknown_level(name: &str) -> Diagnostic {
    let (shown, endless) = (shortened(name), generate::endless_id(1));
    let prefix = endless.trim_end_matches('1');
    let ids: Vec<&str> = builtin::all().chain([&builtin::BLANK]).map(|level| level.id).collect();
    let error = |message: String| Diagnostic::error(ShareLink::PLACE, message);
    if is_start_of_any(name, &ids) || is_start_of_any(name, &[prefix]) {
        error(format!("the link is cut short: `{shown}` is only the start of a level's name"))
            .with_help(COPY_AGAIN)
            .guessing(name, &ids)
    } else if Day::is_meant_by(name) {
        error(format!("the link names an unknown level, `{shown}`")).with_help(DAILY_HELP)
    } else if name.starts_with(prefix) {
        error(format!("the link names an unknown level, `{shown}`"))
            .with_help(format!("the seed must be a whole number from 0 to {}", u32::MAX))
    } else {
        error(format!("the link names an unknown level, `{shown}`"))
            .with_help("the link may be damaged, or come from a newer release")
            .guessing(name, &ids)
    }
}

fn is_start_of_any(text: &str, names: &[&str]) -> bool {
    let starts = |name: &&str| name.get(..text.len()).is_some_and(|s| s.eq_ignore_ascii_case(text));
    names.iter().any(starts)
}

fn unpack_error(reason: &UnpackError) -> Diagnostic {
    Diagnostic::error(ShareLink::PLACE, reason.to_string()).with_help(match reason {
        UnpackError::NoData | UnpackError::Cut { .. } | UnpackError::Damaged => COPY_AGAIN,
        UnpackError::Newer(_) => "open it in a newer release, or ask for the level as a file",
        UnpackError::TooLong | UnpackError::UnpacksTooLarge | UnpackError::Invalid(_) => {
            "ask for the level as a file"
        }
    })
}
