//! What the characters of a Moving AI map stand for.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ground {
    Land,
    /// Water is open, but can be entered only from other water.
    Water,
    Solid,
}

impl Ground {
    pub fn of(character: char) -> Option<Self> {
        match character.to_ascii_uppercase() {
            '.' | 'G' | 'S' | 'E' | 'B' => Some(Self::Land),
            'W' => Some(Self::Water),
            '@' | 'O' | 'T' => Some(Self::Solid),
            _ => None,
        }
    }
}
