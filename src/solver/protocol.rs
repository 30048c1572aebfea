//! Reads a solver's line as a request, exactly as mms does.

use std::str::FromStr;

use crate::grid::Direction;

/// The most characters of a label that are kept: two rows of five.
pub(crate) const LABEL_LENGTH: usize = 10;

/// A cell's label in printable ASCII, padded with zeros.
pub(crate) type Label = [u8; LABEL_LENGTH];

/// Each colour's letter, and the colour as `0xRRGGBB`.
pub(crate) const COLOURS: [(u8, u32); 17] = [
    (b'k', 0x000000),
    (b'w', 0xFFFFFF),
    (b'a', 0xB3B3B3),
    (b'A', 0x1A1A1A),
    (b'b', 0x0000B3),
    (b'B', 0x000033),
    (b'c', 0x006666),
    (b'C', 0x003333),
    (b'g', 0x00B300),
    (b'G', 0x004D00),
    (b'o', 0xB36600),
    (b'O', 0x331A00),
    (b'r', 0xCC0000),
    (b'R', 0x4D0000),
    (b'y', 0xB3B300),
    (b'Y', 0x333300),
    (b'V', 0x330033),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Question(Question),
    Movement(Movement),
    /// The only kind that gets no reply.
    Draw(Draw),
}

/// A request that changes nothing. Angles are in eighths of a turn, clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Width,
    Height,
    Wall { angle: u8, half_steps: i32 },
    WasReset,
    Statistic(Statistic),
    Look,
    Depth,
}

/// A request that moves the mouse, and so is one step of the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Movement {
    Forward(i32),
    ForwardHalf(i32),
    /// By eighths of a turn, clockwise.
    Turn(i8),
    AckReset,
}

/// A cell in the solver's own coordinates.
pub(crate) type Place = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Draw {
    Wall(Place, Direction, bool),
    /// The colour's letter, or `None` to clear it.
    Colour(Place, Option<u8>),
    Label(Place, Label),
    ClearColours,
    ClearLabels,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Statistic {
    TotalDistance,
    TotalTurns,
    TotalEffectiveDistance,
    CurrentRunDistance,
    CurrentRunTurns,
    CurrentRunEffectiveDistance,
    BestRunDistance,
    BestRunTurns,
    BestRunEffectiveDistance,
    Score,
}

/// Why a line gets no reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum BadRequest {
    #[error("the line is empty")]
    Empty,
    #[error("it is no request. Print messages to standard error instead")]
    Unknown,
    #[error("it is no request. Did you mean `{0}`?")]
    Misspelt(&'static str),
    #[error("it should be `{0}`")]
    Form(&'static str),
    #[error("there is no such statistic")]
    Statistic,
    #[error("a drawing request must start its line")]
    Indented,
    #[error("it needs discovery rules")]
    DiscoveryOnly,
    #[error("the line is too long")]
    TooLong,
}

/// The wall questions, by their angle.
const WALLS: [&str; 8] = [
    "wallFront [N]",
    "wallFrontRight [N]",
    "wallRight [N]",
    "wallBackRight [N]",
    "wallBack [N]",
    "wallBackLeft [N]",
    "wallLeft [N]",
    "wallFrontLeft [N]",
];

/// How the other requests are written, for messages.
const FORMS: [&str; 23] = [
    "mazeWidth",
    "mazeHeight",
    "moveForward [N]",
    "moveForwardHalf [N]",
    "turnLeft",
    "turnRight",
    "turnLeft90",
    "turnRight90",
    "turnLeft45",
    "turnRight45",
    "wasReset",
    "ackReset",
    "getStat NAME",
    "look",
    "depth",
    "setWall X Y n|e|s|w",
    "clearWall X Y n|e|s|w",
    "setColor X Y LETTER",
    "clearColor X Y",
    "clearAllColor",
    "setText X Y TEXT",
    "clearText X Y",
    "clearAllText",
];

fn word_of(form: &str) -> &str {
    form.split(' ').next().unwrap_or(form)
}

impl FromStr for Request {
    type Err = BadRequest;

    fn from_str(line: &str) -> Result<Self, BadRequest> {
        let mut words = line.split(' ').filter(|word| !word.is_empty());
        let word = words.next().ok_or(BadRequest::Empty)?;
        let arguments = [words.next(), words.next(), words.next(), words.next()];
        if let Some(draw) = draw(word, arguments, line) {
            return if line.starts_with(' ') {
                Err(BadRequest::Indented)
            } else {
                Ok(Self::Draw(draw))
            };
        }
        match arguments {
            [Some(name), None, ..] if word == "getStat" => {
                let statistic = name.parse().map_err(|_| BadRequest::Statistic)?;
                Some(Self::Question(Question::Statistic(statistic)))
            }
            [None, ..] => without_count(word).or_else(|| with_count(word, 1)),
            // mms reads a count that is no integer as 0.
            [Some(count), None, ..] => with_count(word, count.parse().unwrap_or(0)),
            _ => None,
        }
        .ok_or_else(|| objection(word))
    }
}

fn without_count(word: &str) -> Option<Request> {
    Some(match word {
        "mazeWidth" => Request::Question(Question::Width),
        "mazeHeight" => Request::Question(Question::Height),
        "wasReset" => Request::Question(Question::WasReset),
        "look" => Request::Question(Question::Look),
        "depth" => Request::Question(Question::Depth),
        "turnLeft" | "turnLeft90" => Request::Movement(Movement::Turn(-2)),
        "turnRight" | "turnRight90" => Request::Movement(Movement::Turn(2)),
        "turnLeft45" => Request::Movement(Movement::Turn(-1)),
        "turnRight45" => Request::Movement(Movement::Turn(1)),
        "ackReset" => Request::Movement(Movement::AckReset),
        _ => return None,
    })
}

fn with_count(word: &str, count: i32) -> Option<Request> {
    Some(match word {
        "moveForward" => Request::Movement(Movement::Forward(count)),
        "moveForwardHalf" => Request::Movement(Movement::ForwardHalf(count)),
        _ => {
            let angle =
                WALLS.iter().position(|form| form.strip_suffix(" [N]") == Some(word))? as u8;
            Request::Question(Question::Wall { angle, half_steps: count.max(1) })
        }
    })
}

fn draw(word: &str, arguments: [Option<&str>; 4], line: &str) -> Option<Draw> {
    let place = |x: &str, y: &str| x.parse().ok().zip(y.parse().ok());
    Some(match (word, arguments) {
        ("setWall" | "clearWall", [Some(x), Some(y), Some(side), None]) => {
            let side = ["n", "e", "s", "w"].iter().position(|letter| *letter == side)?;
            Draw::Wall(place(x, y)?, Direction::SQUARE[side], word == "setWall")
        }
        ("setColor", [Some(x), Some(y), Some(colour), None]) => {
            let (letter, _) = COLOURS.iter().find(|(letter, _)| colour.as_bytes() == [*letter])?;
            Draw::Colour(place(x, y)?, Some(*letter))
        }
        ("clearColor", [Some(x), Some(y), None, _]) => Draw::Colour(place(x, y)?, None),
        ("clearAllColor", [None, ..]) => Draw::ClearColours,
        ("setText", _) => {
            let mut parts = line.trim_start_matches(' ').splitn(4, ' ').skip(1);
            let (x, y, text) = (parts.next()?, parts.next()?, parts.next()?);
            let mut label = Label::default();
            for (slot, character) in label.iter_mut().zip(text.chars()) {
                *slot = if matches!(character, ' '..='~') { character as u8 } else { b'?' };
            }
            Draw::Label(place(x, y)?, label)
        }
        ("clearText", [Some(x), Some(y), None, _]) => Draw::Label(place(x, y)?, Label::default()),
        ("clearAllText", [None, ..]) => Draw::ClearLabels,
        _ => return None,
    })
}

fn objection(word: &str) -> BadRequest {
    let mut forms = WALLS.iter().chain(&FORMS).copied();
    if let Some(form) = forms.clone().find(|form| word_of(form) == word) {
        return BadRequest::Form(form);
    }
    let typed: String =
        word.chars().take(24).filter(|&c| c != '_').collect::<String>().to_lowercase();
    let is_close = |form: &&str| {
        let known = word_of(form);
        known.len().abs_diff(typed.len()) <= 1
            && strsim::osa_distance(&typed, &known.to_lowercase()) <= usize::from(known.len() > 5)
    };
    forms.find(is_close).map_or(BadRequest::Unknown, |form| BadRequest::Misspelt(word_of(form)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Result<Request, BadRequest> {
        line.parse()
    }

    #[test]
    fn spaces_and_counts_are_read_as_mms_reads_them() {
        let forward = |count| Ok(Request::Movement(Movement::Forward(count)));
        assert_eq!(read("moveForward "), forward(1));
        assert_eq!(read("  moveForward   +3  "), forward(3));
        for count in ["x", "1.5", "2147483648"] {
            assert_eq!(read(&format!("moveForward {count}")), forward(0));
        }
        assert_eq!(read("wallLeft x"), read("wallLeft"));
    }

    #[test]
    fn a_bad_request_says_what_is_wrong() {
        for (line, objection) in [
            ("", BadRequest::Empty),
            ("Running...", BadRequest::Unknown),
            ("moveForward\t2", BadRequest::Unknown),
            ("move_forward", BadRequest::Misspelt("moveForward")),
            ("setColour 0 0 r", BadRequest::Misspelt("setColor")),
            ("turnLeft 2", BadRequest::Form("turnLeft")),
            ("wallFront 1 2", BadRequest::Form("wallFront [N]")),
            ("getStat speed", BadRequest::Statistic),
            (" clearAllText", BadRequest::Indented),
            ("setColor 0 0 z", BadRequest::Form("setColor X Y LETTER")),
            ("setWall 0 0.5 n", BadRequest::Form("setWall X Y n|e|s|w")),
            ("setText  1 2 a", BadRequest::Form("setText X Y TEXT")),
            ("setText 1 2", BadRequest::Form("setText X Y TEXT")),
        ] {
            assert_eq!(read(line), Err(objection), "{line}");
        }
    }

    #[test]
    fn a_label_keeps_its_spaces_and_its_first_ten_characters() {
        let label = |text: &[u8; 10]| Ok(Request::Draw(Draw::Label((1, -2), *text)));
        assert_eq!(read("setText 1 -2  a é 6789012"), label(b" a ? 67890"));
        assert_eq!(read("setText 1 -2 "), label(&[0; 10]));
    }
}
