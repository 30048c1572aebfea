//! What makes some ways dearer or shorter than they look: terrain and portals.

use super::Cell;

/// A kind of open ground.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Terrain {
    /// What stands for it in a drawing.
    pub symbol: char,
    /// A step into it costs its length times this. Finite and above 0.
    pub cost: f64,
}

/// An edge between two open cells, wherever they lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Portal {
    pub from: Cell,
    pub to: Cell,
    /// The whole cost of going through, whatever the terrain. Finite and above 0.
    pub cost: f64,
    pub one_way: bool,
}

impl Portal {
    /// Each way through it, as the cell entered and the cell come out in.
    pub fn ways(self) -> impl Iterator<Item = (Cell, Cell)> {
        [(self.from, self.to), (self.to, self.from)].into_iter().take(if self.one_way {
            1
        } else {
            2
        })
    }
}
