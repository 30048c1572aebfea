//! The scene's colours.

use bevy::prelude::*;

/// Each colour is sRGB, as `0xRRGGBB`.
#[derive(Resource, Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::game) struct Theme {
    pub night: u32,
    pub horizon: u32,
    pub floor_dim: u32,
    pub floor_seen: u32,
    pub floor_walked: u32,
    pub wall_dim: u32,
    pub wall_side: u32,
    pub wall_top: u32,
}

/// What the things in the labyrinth mean does not change with the theme, so neither do their colours.
pub(in crate::game) const AGENT: u32 = 0xFFC93C;
pub(in crate::game) const TRAIL: u32 = 0x46E0A0;
pub(in crate::game) const RIVAL: u32 = 0xFF8A4C;
pub(in crate::game) const SHORTEST: u32 = 0xFFFFFF;
pub(in crate::game) const GOAL: u32 = 0xFF4FC8;
pub(in crate::game) const RAY: u32 = 0x62E4FF;
pub(in crate::game) const PIN: u32 = 0xFF9A3C;
pub(in crate::game) const HIT: u32 = 0xFF5A5F;

impl Default for Theme {
    fn default() -> Self {
        Self {
            night: 0x0A0E1C,
            horizon: 0x151D3A,
            floor_dim: 0x161D33,
            floor_seen: 0x2F5296,
            floor_walked: 0x2B6F86,
            wall_dim: 0x343F63,
            wall_side: 0x7F93C8,
            wall_top: 0xDDE6FA,
        }
    }
}

pub(super) fn linear(colour: u32) -> LinearRgba {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color::srgb_u8(red, green, blue).into()
}
