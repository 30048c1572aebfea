//! Decides which character of a drawing is solid.

use super::{
    sheet::{Census, Sheet, census},
    solution::ROUTE_SIGNS,
};
use crate::level::{
    model::is_mark,
    text::{Diagnostic, ReadOptions},
};

/// What is taken for a wall even in a drawing with no border.
pub(super) const WALL_SIGNS: &str = "#*X%@█▓▒■⬛";

pub(super) fn find(sheet: &Sheet, all: &Census, options: &ReadOptions) -> Result<char, Diagnostic> {
    if let Some(sign) = options.wall {
        return Ok(sign);
    }
    // A lone `@` is the player.
    let is_known = |sign: &char| all.get(sign).is_some_and(|&count| *sign != '@' || count > 1);
    let known: Vec<char> = WALL_SIGNS.chars().filter(is_known).collect();
    let border = census(sheet.border());
    let length: usize = border.values().sum();
    let could_be_wall = |sign: char| {
        !".-_|0".contains(sign) && !is_mark(sign) && !sign.is_whitespace() && !sign.is_control()
    };
    let frame = border.iter().find(|&(&sign, &count)| could_be_wall(sign) && 2 * count > length);
    if let Some((&sign, &count)) = frame {
        // A route can run along most of an open border, so a rival calls for a closed one.
        let is_closed = 4 * count >= 3 * length && sheet.width.min(sheet.height()) >= 3;
        let is_route = ROUTE_SIGNS.contains(sign);
        if is_closed || !is_route && (known.contains(&sign) || known.is_empty() && count > 2) {
            return Ok(sign);
        }
    }
    let never_routes: Vec<char> =
        known.iter().copied().filter(|&sign| !ROUTE_SIGNS.contains(sign)).collect();
    match (&known[..], &never_routes[..]) {
        ([] | ['#', ..], _) => Ok('#'),
        (_, &[sign]) | (&[sign], _) => Ok(sign),
        (&[first, second, ..], _) => {
            let message = format!("either `{first}` or `{second}` could be solid");
            let error = sheet
                .error_at_first(first, message)
                .with_help(format!("say which, as in `--wall \"{first}\"`"));
            Err(known.iter().fold(error, |error, &sign| offering(error, sign, options)))
        }
    }
}

/// Adds the choice to read the drawing with `sign` as its wall.
pub(super) fn offering(error: Diagnostic, sign: char, options: &ReadOptions) -> Diagnostic {
    error.with_choice(
        format!("Only {sign} is solid"),
        ReadOptions { wall: Some(sign), ..options.clone() },
    )
}
