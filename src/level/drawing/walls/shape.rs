//! Measures how many columns and rows a walls drawing gives to each cell.

use super::recognise::starts_like_walls;
use crate::level::{
    drawing::strokes::{has_joint, indent_of, is_across, is_box, is_post, is_upright},
    model::is_mark,
};

/// The columns and rows from post to post in the drawings that the program writes.
pub(super) const USUAL_PITCH: usize = 4;
pub(super) const USUAL_RISE: usize = 2;

const WIDEST_PITCH: usize = 16;
/// How much of a row is measured. It is enough for any level within the limit.
const MEASURED: usize = 1 << 15;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Posts {
    /// Each is `+` or `o`, so they reveal a misaligned row.
    Marked,
    /// ASCII, in which a straight wall runs on through its posts.
    Joined,
    Boxed,
    /// Any character, as an mms map allows.
    Unusual,
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub posts: Posts,
    pub indent: usize,
    /// The length of a row of posts, without the indent.
    pub length: usize,
    /// The columns from one post to the next.
    pub pitch: usize,
    /// The rows from one post to the next. With 1, only the posts' shapes show the upright walls.
    pub rise: usize,
}

impl Shape {
    pub fn usual(rows: &[&str], posts: Posts) -> Self {
        let spaces = rows[0].chars().take_while(|&c| c == ' ').count();
        let indent = if posts == Posts::Unusual { 0 } else { spaces };
        let length = rows[0].chars().count() - indent;
        Self { posts, indent, length, pitch: USUAL_PITCH, rise: USUAL_RISE }
    }

    pub fn of(rows: &[&str]) -> Self {
        let is_joined = |row: &&str| row.trim_start().starts_with('|') && has_ascii_joint(row);
        if rows.iter().take(2).any(|row| row.contains(is_box)) {
            Self::of_lines(rows, Posts::Boxed)
        } else if !starts_like_walls(rows[0]) {
            Self::usual(rows, Posts::Unusual)
        } else if rows.iter().step_by(2).any(is_joined) {
            Self::of_lines(rows, Posts::Joined)
        } else {
            Self::of_posts(rows)
        }
    }

    /// Goes by the commonest distance between the top row's posts, which a slip does not change.
    fn of_posts(rows: &[&str]) -> Self {
        let top: Vec<char> = rows[0].trim_start().chars().take(MEASURED).collect();
        let mut votes = [0; WIDEST_PITCH + 1];
        for between in top.split(|&character| is_post(character)) {
            // A post can be left out, and then a blank stands between two walls.
            let lacks_post = between.len() % 4 == 3 && between.get(3) == Some(&' ');
            let pitch = if lacks_post && between.contains(&'-') { 4 } else { between.len() + 1 };
            if let Some(count) = votes.get_mut(pitch) {
                *count += 1;
            }
        }
        let pitch = (2..=WIDEST_PITCH).max_by_key(|&pitch| (votes[pitch], pitch == USUAL_PITCH));
        let pitch = pitch.unwrap_or(USUAL_PITCH);
        // An entrance in the top left corner can take the corner's post with it.
        let own = indent_of(rows[0]);
        let lacks_corner = rows.get(2).is_some_and(|row| indent_of(row) + pitch == own);
        let indent = if lacks_corner { own - pitch } else { own };
        let is_posts = |row: &str| row.trim_start().starts_with(is_post);
        let rise = tall_rise(rows, pitch, is_posts).unwrap_or(USUAL_RISE);
        Self { posts: Posts::Marked, indent, length: rows[0].chars().count() - indent, pitch, rise }
    }

    /// Goes by the columns in which lines meet, end or stand upright, since other posts are hidden.
    fn of_lines(rows: &[&str], posts: Posts) -> Self {
        let rims = [rows[0], rows[rows.len() - 1]];
        let indent = indent_of(rims[0]).min(indent_of(rims[1]));
        let length = rims[0].chars().count().max(rims[1].chars().count()) - indent;
        let spacing = |rows: &[&str]| {
            let columns = rows.iter().flat_map(|row| post_columns(row, indent));
            columns.fold(length.saturating_sub(1), common_divisor)
        };
        // A misaligned row spoils the count, and is then reported against the top row.
        let spacing =
            Some(spacing(rows)).filter(|&all| all > 1).unwrap_or_else(|| spacing(&rims[..1]));
        // In a small maze, whole columns of posts can be hidden by chance.
        let is_likely = |&pitch: &usize| {
            let least_cells = if pitch.is_multiple_of(USUAL_PITCH) { 3 } else { 2 };
            spacing.is_multiple_of(pitch) && (pitch <= 5 || length / pitch >= least_cells)
        };
        let likely = || (2..=WIDEST_PITCH).rev().filter(is_likely);
        let is_usual = spacing.is_multiple_of(USUAL_PITCH)
            && has_whole_walls(rows, indent, USUAL_PITCH)
            && !has_mark_in_wall(rows, indent, length)
            && tall_rise(rows, USUAL_PITCH, has_any_joint).is_none();
        let pitch = (is_usual.then_some(USUAL_PITCH))
            .or_else(|| likely().find(|&pitch| has_whole_walls(rows, indent, pitch)))
            .or_else(|| likely().next())
            .or_else(|| (2..=WIDEST_PITCH).contains(&spacing).then_some(spacing))
            .unwrap_or(USUAL_PITCH);
        let rise = if is_compact(rows) { Some(1) } else { tall_rise(rows, pitch, has_any_joint) };
        Self { posts, indent, length, pitch, rise: rise.unwrap_or(USUAL_RISE) }
    }

    /// The width and height in cells. Blank posts at the ends of the rows have been trimmed.
    pub fn size(self, rows: usize) -> (usize, usize) {
        let trimmed = usize::from(self.posts == Posts::Unusual) * 2;
        ((self.length + trimmed).saturating_sub(1) / self.pitch, (rows + self.rise - 2) / self.rise)
    }

    pub fn is_usual_size(self) -> bool {
        (self.pitch, self.rise) == (USUAL_PITCH, USUAL_RISE)
    }

    /// How the drawing differs from those that the program writes, as clauses for a note.
    pub fn peculiarities(self) -> impl Iterator<Item = String> {
        [
            (self.posts == Posts::Boxed).then(|| "box-drawing characters are the walls".to_owned()),
            (self.posts == Posts::Joined).then(|| "straight walls hide their posts".to_owned()),
            (self.pitch != USUAL_PITCH)
                .then(|| format!("a cell is {} characters wide", self.pitch)),
            (self.rise == 1).then(|| "each row is a row of posts".to_owned()),
            (self.rise > USUAL_RISE).then(|| format!("a cell is {} rows high", self.rise)),
        ]
        .into_iter()
        .flatten()
    }
}

/// Whether box-drawing rows of posts follow each other with no rows of cells. A single such pair
/// is a deleted row.
pub(super) fn is_compact(rows: &[&str]) -> bool {
    let pairs = rows.windows(2).filter(|pair| pair.iter().all(|row| has_joint(row))).count();
    pairs >= 2 && 2 * pairs >= rows.len()
}

/// The rise of a drawing that has several rows inside each of at least two rows of cells.
fn tall_rise(rows: &[&str], pitch: usize, is_posts: impl Fn(&str) -> bool) -> Option<usize> {
    let last = rows.len() - 1;
    let rise = (0..last).filter(|&row| is_posts(rows[row])).fold(last, common_divisor);
    (rise > USUAL_RISE && (rise == 3 || rise < pitch) && last >= 2 * rise).then_some(rise)
}

fn has_ascii_joint(row: &str) -> bool {
    row.contains("+-") || row.contains("-+")
}

fn has_any_joint(row: &str) -> bool {
    has_joint(row) || has_ascii_joint(row)
}

fn post_columns(row: &str, indent: usize) -> impl Iterator<Item = usize> {
    let has_pluses = has_any_joint(row);
    let shows_post = move |c| is_upright(c) || is_box(c) && !is_across(c) || has_pluses && c == '+';
    let characters = row.chars().skip(indent).take(MEASURED).enumerate();
    characters.filter(move |&(_, character)| shows_post(character)).map(|(column, _)| column)
}

/// Whether, at this pitch, each wall across is drawn from post to post or not at all.
fn has_whole_walls(rows: &[&str], indent: usize, pitch: usize) -> bool {
    rows.iter().take(64).all(|row| {
        let lines: Vec<bool> = row.chars().skip(indent).take(MEASURED).map(is_across).collect();
        lines.chunks(pitch).all(|piece| piece[1..].windows(2).all(|pair| pair[0] == pair[1]))
    })
}

/// Whether cells of the usual width would put a start or a goal in the place of an inner wall.
fn has_mark_in_wall(rows: &[&str], indent: usize, length: usize) -> bool {
    rows.iter().any(|row| {
        let inner = row.chars().skip(indent).take(length.min(MEASURED).saturating_sub(1));
        inner.step_by(USUAL_PITCH).skip(1).any(|sign| is_mark(sign) || "ABEF@$".contains(sign))
    })
}

fn common_divisor(first: usize, second: usize) -> usize {
    if first == 0 { second } else { common_divisor(second % first, first) }
}
