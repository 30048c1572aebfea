//! Which rays an agent casts.

use crate::explore::geometry::{Heading, Lattice, Spot};

/// How far ahead diagonal rays reach. Beyond this, one would meet a side wall at too flat an angle.
const DIAGONAL_DEPTH: u8 = 8;
/// The directions of the rays among squares, in hours of a clock face: front, left and right.
const SQUARE_HOURS: [i32; 3] = [0, -3, 3];

/// An agent's sensors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SensorLayout {
    /// The rays' reach in cells, at most 64.
    pub depth: u8,
    /// Whether a further ray is cast at each side wall of the cells ahead.
    pub diagonal: bool,
}

/// The sides that one ray crosses if nothing stops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RayPath {
    /// The ray crosses sides in these two headings by turns. They differ only along a strip of
    /// triangles.
    pub zigzag: [Heading; 2],
    pub steps: u8,
    /// For a diagonal ray, the side wall that it is aimed at after those steps.
    pub aside: Option<Heading>,
}

impl RayPath {
    pub fn headings(self) -> impl Iterator<Item = Heading> + Clone {
        (0..self.steps).map(move |step| self.zigzag[usize::from(step & 1)]).chain(self.aside)
    }

    /// The ray's one heading, if every side that it crosses faces the same way.
    #[inline]
    pub fn straight(self) -> Option<Heading> {
        (self.aside.is_none() && self.zigzag[0] == self.zigzag[1]).then_some(self.zigzag[0])
    }
}

impl SensorLayout {
    /// Calls `cast` with each ray, from the front outward and left before right. The order matters,
    /// because nodes are numbered as they are found.
    #[inline(always)]
    pub fn cast(
        self,
        lattice: Lattice,
        from: Spot,
        facing: Heading,
        mut cast: impl FnMut(RayPath),
    ) {
        if lattice == Lattice::Square && !self.diagonal {
            // This is the usual case, and it needs none of the general one's look-ups.
            for hour in SQUARE_HOURS {
                cast(RayPath { zigzag: [facing.turned(hour); 2], steps: self.depth, aside: None });
            }
        } else {
            self.cast_any(lattice, from, facing, &mut cast);
        }
    }

    #[inline(never)]
    fn cast_any(
        self,
        lattice: Lattice,
        from: Spot,
        facing: Heading,
        cast: &mut impl FnMut(RayPath),
    ) {
        let (hours, ahead): (&[i32], usize) = match lattice {
            Lattice::Square => (&SQUARE_HOURS, 1),
            Lattice::Hex => (&[0, -2, 2, -4, 4], 1),
            // A ray through a side's middle would end in a corner, so these run along the strips.
            Lattice::Triangle { .. } => (&[-1, 1, -3, 3], 2),
        };
        let line = |hour: i32| {
            let zigzag = if matches!(lattice, Lattice::Triangle { .. }) {
                let [left, right] = [hour - 1, hour + 1].map(|hour| facing.turned(hour));
                if lattice.sides(from).has(left) { [left, right] } else { [right, left] }
            } else {
                [facing.turned(hour); 2]
            };
            RayPath { zigzag, steps: self.depth, aside: None }
        };
        for &hour in hours {
            cast(line(hour));
        }
        if !self.diagonal {
            return;
        }
        // Beyond the next hexagon, corners hide the side walls.
        let depth = self.depth.min(if lattice == Lattice::Hex { 1 } else { DIAGONAL_DEPTH });
        for &hour in &hours[..ahead] {
            let (line, mut spot) = (line(hour), from);
            for (steps, heading) in (1..=depth).zip(line.headings()) {
                spot = spot.neighbour(heading);
                let swing = if lattice == Lattice::Hex { 2 } else { 3 };
                for side in [hour - swing, hour + swing].map(|hour| facing.turned(hour)) {
                    if lattice.sides(spot).has(side) {
                        cast(RayPath { steps, aside: Some(side), ..line });
                    }
                }
            }
        }
    }
}
