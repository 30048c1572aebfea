//! The scene's colours.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

/// The colours of the floor, the walls and the sky. Each is sRGB, as `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theme {
    pub night: u32,
    pub horizon: u32,
    pub floor_dim: u32,
    pub floor_seen: u32,
    pub floor_walked: u32,
    pub wall_dim: u32,
    pub wall_side: u32,
    pub wall_top: u32,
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
pub(crate) const HIT: u32 = 0xFF5A5F;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ThemeName {
    #[default]
    Midnight,
    Sandstone,
    Hedges,
}

impl ThemeName {
    pub const ALL: [Self; 3] = [Self::Midnight, Self::Sandstone, Self::Hedges];

    pub const fn colours(self) -> Theme {
        let [night, horizon, floor_dim, floor_seen, floor_walked, wall_dim, wall_side, wall_top] =
            match self {
                Self::Midnight => {
                    [0x0A0E1C, 0x151D3A, 0x161D33, 0x2F5296, 0x2B6F86, 0x343F63, 0x7F93C8, 0xDDE6FA]
                }
                Self::Sandstone => {
                    [0x1C0F1A, 0x4A2130, 0x2E1B22, 0x6B3F56, 0x80483C, 0x573A3C, 0xCF9868, 0xFBE3B6]
                }
                Self::Hedges => {
                    [0x071412, 0x14302E, 0x12211E, 0x3B4C66, 0x62604F, 0x24443A, 0x3F8F4E, 0x8FCB5E]
                }
            };
        Theme { night, horizon, floor_dim, floor_seen, floor_walked, wall_dim, wall_side, wall_top }
    }
}

pub(crate) fn linear(colour: u32) -> LinearRgba {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color::srgb_u8(red, green, blue).into()
}
