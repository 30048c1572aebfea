//! Small helpers for writing sentences.

/// A count with its noun in the right number: "1 move", "2 moves".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A clause as a sentence: with a capital letter and a full stop.
#[cfg(feature = "game")]
pub(crate) fn sentence(clause: &str) -> String {
    let (first, rest) = clause.split_at(clause.ceil_char_boundary(1));
    format!("{}{rest}.", first.to_uppercase())
}
