//! Terrain and portals, which change what a route costs.

use super::Cell;

/// A kind of open ground.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Terrain {
    /// The character that stands for this terrain in a drawing.
    pub symbol: char,
    /// A step into this terrain costs its length times this factor, which is finite and above 0.
    pub cost: f64,
}

/// An edge between two open cells, wherever they lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Portal {
    pub from: Cell,
    pub to: Cell,
    /// The whole cost of going through, whatever the terrain. It is finite and above 0.
    pub cost: f64,
    pub one_way: bool,
}

impl Portal {
    /// The entry and the exit for each direction in which the portal leads.
    pub fn ways(self) -> impl Iterator<Item = (Cell, Cell)> {
        [(self.from, self.to), (self.to, self.from)].into_iter().take(if self.one_way {
            1
        } else {
            2
        })
    }
}
