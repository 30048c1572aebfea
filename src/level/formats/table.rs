//! Tells the formats apart by content, since two share an extension and names are often wrong.

use super::{Diagnostic, bare, document::Parsed, mms_num, moving_ai, ron_format, source::Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Reader {
    Ron,
    Drawing,
    MmsNum,
    MovingAi,
    Scenarios,
}

impl Reader {
    pub fn of(source: &Source) -> Self {
        if ron_format::recognises(source) {
            return Self::Ron;
        }
        let opening: Vec<&str> = bare::content(source).take(8).map(|(_, line)| line).collect();
        if moving_ai::recognises(&opening) {
            Self::MovingAi
        } else if moving_ai::is_scenario_file(&opening) {
            Self::Scenarios
        } else if mms_num::recognises(&opening) {
            Self::MmsNum
        } else {
            Self::Drawing
        }
    }

    pub fn read(self, source: &Source) -> Result<Parsed, Diagnostic> {
        match self {
            Self::Ron => ron_format::read(source),
            Self::Drawing => bare::read(source),
            Self::MmsNum => mms_num::read(source),
            Self::MovingAi => moving_ai::read(source),
            Self::Scenarios => Err(Diagnostic::error(
                &source.name,
                "this is a Moving AI scenario file, not a level",
            )
            .with_help("it lists routes on a map: give the `.map` file that it belongs to")),
        }
    }
}
