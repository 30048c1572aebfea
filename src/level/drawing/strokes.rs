//! The characters that draw posts and thin walls, in ASCII and in box drawing.

pub(super) fn is_post(character: char) -> bool {
    matches!(character, '+' | 'o')
}

pub(super) fn is_box(character: char) -> bool {
    matches!(character, '─'..='╰' | '╴'..='╿')
}

/// Whether the character is a plain line from left to right.
pub(super) fn is_across(character: char) -> bool {
    matches!(character, '-' | '─' | '━' | '═' | '┄' | '┅' | '┈' | '┉' | '╌' | '╍')
}

/// Whether the character is a plain line from top to bottom.
pub(super) fn is_upright(character: char) -> bool {
    matches!(character, '|' | '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏')
}

/// Whether the row has a box-drawing character that only a row of posts can have.
pub(super) fn has_joint(row: &str) -> bool {
    !row.is_ascii() && row.contains(|character| is_box(character) && !is_upright(character))
}

pub(super) fn reaches_down(character: char) -> bool {
    is_upright(character)
        || matches!(character, '┌'..='┓' | '├'..='┳' | '┼'..='╋' | '╒'..='╗' | '╞'..='╦')
        || matches!(character, '╪'..='╮' | '╷' | '╻' | '╽' | '╿')
}

pub(super) fn reaches_up(character: char) -> bool {
    is_upright(character)
        || matches!(character, '└'..='┫' | '┴'..='╋' | '╘'..='╣' | '╧'..='╬')
        || matches!(character, '╯' | '╰' | '╵' | '╹' | '╽' | '╿')
}

pub(super) fn is_arrow(character: char) -> bool {
    matches!(character, '<' | '>' | '^' | 'v' | 'V' | '←'..='⇿' | '▲'..='◅' | '➔'..='➾' | '⬅'..='⬇')
}

/// The number of spaces that the row starts with.
pub(super) fn indent_of(row: &str) -> usize {
    row.chars().take_while(|character| character.is_whitespace()).count()
}
