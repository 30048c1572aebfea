//! Tells comments and titles from content, in every format but RON.

use super::source::Source;

/// The lines that are neither blank nor comments, with their offsets and without trailing comments.
pub(in crate::level) fn content_lines(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    let lines = source.filled_lines().filter(|(_, line)| !is_comment(line));
    lines.map(|(offset, line)| (offset, without_end_comment(line)))
}

/// Cuts off a trailing `//` comment. Three slashes are not one, since they can draw an mms wall.
pub(in crate::level) fn without_end_comment(line: &str) -> &str {
    let comment =
        line.find('/').and_then(|_| line.find("//")).filter(|&at| !line[at..].starts_with("///"));
    line[..comment.unwrap_or(line.len())].trim_end()
}

/// `#` also draws a block, so it starts a comment only before a space and words.
pub(in crate::level) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("//")
        || line.starts_with(';')
        || line.starts_with("# ") && is_prose(without_end_comment(line))
}

/// Whether the line is mostly words. A first row with a typing error must not pass for a title.
pub(in crate::level) fn is_prose(line: &str) -> bool {
    let sample = || line.chars().take(200).filter(|character| !character.is_whitespace());
    let letters = || sample().filter(|&c| c.is_alphabetic() && !"oSsGg".contains(c));
    let has_two_letters = letters().any(|letter| Some(letter) != letters().next());
    has_two_letters && 2 * sample().filter(|c| c.is_alphanumeric()).count() > sample().count()
}

/// The first few content lines, which are enough to recognise a format.
pub(in crate::level) fn opening_lines(source: &Source) -> Vec<&str> {
    content_lines(source).take(8).map(|(_, line)| line).collect()
}

/// The character of a ruled line, such as underlines a title.
pub(in crate::level) fn rule_sign(line: &str) -> Option<char> {
    let line = line.trim();
    let sign = line.chars().next().filter(|&sign| "-=_~*─━═".contains(sign))?;
    ((3..=1024).contains(&line.len()) && line.chars().all(|other| other == sign)).then_some(sign)
}
