//! The numbers that courses and contests put above a drawing or a matrix.

/// Room for a count of cases, the size, the start and the goal, with each number on its own line.
pub(super) const MOST_LINES: usize = 7;

/// Says what was made of these lines, or gives `None` if they do not hold this size.
pub(super) fn explain(lines: &[Vec<usize>], width: usize, height: usize) -> Option<String> {
    let numbers = lines.concat();
    let is_size = |width, height| {
        numbers.windows(2).any(|pair| pair == [width, height] || pair == [height, width])
            || lines.first().is_some_and(|first| *first == [height])
                && (width == height || numbers.len() == 1)
    };
    // A maze's size is often given in rooms, without the walls between them.
    let has_rooms = width % 2 == 1 && height % 2 == 1 && width.min(height) >= 5;
    if !(is_size(width, height) || has_rooms && is_size(width / 2, height / 2)) {
        return None;
    }
    let size = match lines.len() {
        1 => "the first line is the size".to_owned(),
        count => format!("the first {count} lines hold the size"),
    };
    // Nothing says whether further numbers are (x, y) or (row, column), or count from 0 or 1.
    Some(if numbers.len() > 2 {
        size + ", and the other numbers there are passed over"
    } else {
        size
    })
}
