//! A decoded picture, with one byte for each pixel.

use crate::level::{
    model::limits,
    text::{Diagnostic, Source},
};

/// The greatest width and height in pixels, which is eight for each cell of the largest level.
const SIDE: u64 = 8 * limits::SIDE as u64;

pub(super) struct Picture {
    pub width: usize,
    /// Row by row from the top. There is at least one.
    pub shades: Vec<Shade>,
}

/// A pixel's lightness in seven bits, and whether its colour is vivid in the eighth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shade(pub u8);

impl Shade {
    /// The least lightness that is not dark.
    pub const MIDDLE: u8 = 64;
    /// It is lighter than white, so that white walls on nothing can be told from the ground.
    pub const TRANSPARENT: Self = Self(127);
    const VIVID: u8 = 128;

    /// Rounds up, so that only black is black. Some pictures have only the values 0 and 1.
    pub fn grey(value: u8) -> Self {
        Self((u32::from(value) * 126).div_ceil(255) as u8)
    }

    /// The colour as it looks on white. Its lightness is the luma of Rec. 601.
    pub fn of([red, green, blue]: [u8; 3], alpha: u8) -> Self {
        let on_white = |value: u8| 255 - u32::from(255 - value) * u32::from(alpha) / 255;
        let (red, green, blue) = match alpha {
            0 => return Self::TRANSPARENT,
            255 => (red.into(), green.into(), blue.into()),
            _ => (on_white(red), on_white(green), on_white(blue)),
        };
        let luma = (77 * red + 150 * green + 29 * blue) >> 8;
        let (least, most) = (red.min(green).min(blue), red.max(green).max(blue));
        let is_vivid = most - least >= 120 && (most >= 192 || green >= 128);
        Self(Self::grey(luma as u8).0 | if is_vivid { Self::VIVID } else { 0 })
    }

    pub fn lightness(self) -> u8 {
        self.0 & !Self::VIVID
    }

    pub fn is_vivid(self) -> bool {
        self.0 & Self::VIVID != 0
    }
}

/// Refuses a picture by its header, if it would unpack to more than a file may hold.
pub(super) fn check_size(
    source: &Source,
    (width, height): (u32, u32),
    bytes_per_pixel: usize,
) -> Result<(), Diagnostic> {
    let (width, height) = (u64::from(width), u64::from(height));
    if width == 0 || height == 0 {
        return Err(Diagnostic::error(&source.name, "the picture has no pixels"));
    }
    let excess = if width.max(height) > SIDE {
        format!("is past the limit of {SIDE} a side")
    } else if width * height * bytes_per_pixel as u64 > limits::FILE_BYTES {
        format!("unpacks to more than the limit of {} MiB", limits::FILE_MIB)
    } else {
        return Ok(());
    };
    let message = format!("the picture is {width}x{height} pixels, which {excess}");
    Err(Diagnostic::error(&source.name, message).with_help(format!(
        "scale it down to a pixel for each cell, of which a level has at most {} a side",
        limits::SIDE
    )))
}
