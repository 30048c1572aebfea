//! Decides which of a picture's pixels are solid.

use super::picture::{Picture, Shade};

/// The solid pixels, row by row from the top.
pub(super) struct Mask {
    pub width: usize,
    pub solid: Vec<bool>,
    /// Whether a few shades cover most of the picture, as in a drawing and not in a photograph.
    pub is_drawn: bool,
}

impl Mask {
    /// Adds to `inferred` how the shades were told apart.
    pub fn of(picture: Picture, invert: bool, inferred: &mut Vec<String>) -> Self {
        let mut counts = [0_usize; 256];
        for shade in &picture.shades {
            counts[usize::from(shade.0)] += 1;
        }
        let used = || (0..=255).map(Shade).filter(|shade| counts[usize::from(shade.0)] > 0);
        let darkest = used().map(Shade::lightness).min().unwrap_or_default();
        let lightest = used().map(Shade::lightness).max().unwrap_or_default();
        // Pale walls on white, or black ones on a dark floor, lie on one side of the middle.
        let is_faint = darkest < lightest && !(darkest + 1..=lightest).contains(&Shade::MIDDLE);
        let threshold = if is_faint { (darkest + lightest).div_ceil(2) } else { Shade::MIDDLE };
        inferred.push(
            match (is_faint, invert) {
                (false, false) => "dark is solid",
                (false, true) => "light is solid",
                (true, false) => "the darker shade is solid",
                (true, true) => "the lighter shade is solid",
            }
            .to_owned(),
        );
        if used().any(|shade| shade == Shade::TRANSPARENT) {
            inferred.push("transparent counts as light".to_owned());
        }

        // A red route on a black and white maze is dark by its luma, but it is no wall. The first
        // solid pixel is a corner of the border, so it shows the colour of the walls.
        let looks_solid = |shade: Shade| (shade.lightness() < threshold) != invert;
        let has_marks = used().any(|shade| looks_solid(shade) && shade.is_vivid())
            && picture
                .shades
                .iter()
                .find(|&&shade| looks_solid(shade))
                .is_some_and(|wall| !wall.is_vivid());
        if has_marks {
            inferred.push("marks in vivid colours are open ground".to_owned());
        }
        let is_solid: [bool; 256] = std::array::from_fn(|value| {
            let shade = Shade(value as u8);
            looks_solid(shade) && !(has_marks && shade.is_vivid())
        });
        counts.sort_unstable();
        let is_drawn = 3 * counts.iter().rev().take(8).sum::<usize>() >= 2 * picture.shades.len();
        let solid = picture.shades.into_iter().map(|shade| is_solid[usize::from(shade.0)]);
        Self { width: picture.width, solid: solid.collect(), is_drawn }
    }

    pub fn height(&self) -> usize {
        self.solid.len() / self.width
    }

    pub fn row(&self, y: usize) -> &[bool] {
        &self.solid[y * self.width..][..self.width]
    }
}
