//! The scene's colours.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use crate::level::builtin::CHAPTERS;

/// The colours of the floor, the walls and the sky. Each is sRGB, as `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Theme {
    pub night: u32,
    pub horizon: u32,
    pub floor_dim: u32,
    pub floor_seen: u32,
    pub floor_walked: u32,
    pub wall_dim: u32,
    pub wall_side: u32,
    pub wall_top: u32,
    pub mist: u32,
    /// How the walls are built: the height and the length of a stone in metres, how dark the joints
    /// are, and how mottled the stones.
    pub masonry: [f32; 4],
}

/// This colour and those below carry meaning, so they are the same in every theme.
pub(crate) const AGENT: u32 = 0xFFC93C;
pub(crate) const TRAIL: u32 = 0x46E0A0;
pub(crate) const RIVAL: u32 = 0xFF7A59;
/// The trails' colours, by seat. Every agent but the first has the colour of its trail.
pub(crate) const TRAILS: [u32; 4] = [TRAIL, RIVAL, 0x6FA8FF, 0xD9B3FF];
pub(crate) const GUARD: u32 = 0xF03A47;
pub(crate) const DOOR: u32 = 0xFFB02E;
pub(crate) const SHORTEST: u32 = 0xFFFFFF;
pub(crate) const GOAL: u32 = 0xFF4FC8;
pub(crate) const RAY: u32 = 0x62E4FF;
pub(crate) const PIN: u32 = 0xFF9A3C;
pub(crate) const PORTAL: u32 = 0xB07CFF;
pub(crate) const MUD: u32 = 0x6E4B26;
pub(crate) const HIT: u32 = 0xFF5A5F;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ThemeName {
    #[default]
    Midnight,
    Hedges,
    Marsh,
    Brass,
    Glacier,
    Sandstone,
    Keep,
}

impl ThemeName {
    /// Each chapter of the campaign has the theme at its own index.
    pub const ALL: [Self; CHAPTERS.len()] = {
        use ThemeName::{Brass, Glacier, Hedges, Keep, Marsh, Midnight, Sandstone};
        [Midnight, Hedges, Marsh, Brass, Glacier, Sandstone, Keep]
    };

    #[rustfmt::skip]
    pub const fn colours(self) -> Theme {
        let ([night, horizon, floor_dim, floor_seen, floor_walked, wall_dim, wall_side, wall_top, mist], masonry) = match self {
            Self::Midnight =>  ([0x0A0E1C, 0x151D3A, 0x161D33, 0x2F5296, 0x2B6F86, 0x343F63, 0x7F93C8, 0xDDE6FA, 0x5F6378], [0.55, 1.0, 0.3, 0.08]),
            Self::Hedges =>    ([0x071412, 0x14302E, 0x12211E, 0x3B4C66, 0x62604F, 0x24443A, 0x3F8F4E, 0x8FCB5E, 0x4C6C68], [0.55, 1.0, 0.0, 0.9]),
            Self::Marsh =>     ([0x0A1014, 0x1B2B30, 0x141F24, 0x5C7250, 0x3F7466, 0x363830, 0x8A7355, 0xCDBB8E, 0x4E5E66], [9.0, 0.28, 0.55, 0.35]),
            Self::Brass =>     ([0x120D0C, 0x33221A, 0x1F1A1A, 0x3A4A5E, 0x3F6468, 0x40342F, 0x9C6A52, 0xEBC9AE, 0x6A5A56], [1.1, 0.66, 0.5, 0.05]),
            Self::Glacier =>   ([0x08141F, 0x1C3F5A, 0x112536, 0x24588C, 0x1F7590, 0x2E536E, 0x7CC4E6, 0xF0FBFF, 0x63849E], [2.4, 2.0, 0.12, 0.3]),
            Self::Sandstone => ([0x1C0F1A, 0x4A2130, 0x2E1B22, 0x6B3F56, 0x80483C, 0x573A3C, 0xCF9868, 0xFBE3B6, 0x585056], [0.73, 1.4, 0.35, 0.15]),
            Self::Keep =>      ([0x0B0A14, 0x221A36, 0x191726, 0x3C5080, 0x36666E, 0x37344A, 0x837E94, 0xCFC9DA, 0x4C4464], [0.36, 0.7, 0.55, 0.4]),
        };
        Theme { night, horizon, floor_dim, floor_seen, floor_walked, wall_dim, wall_side, wall_top, mist, masonry }
    }
}

pub(crate) fn linear(colour: u32) -> LinearRgba {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color::srgb_u8(red, green, blue).into()
}
