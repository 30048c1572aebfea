//! Tells a text that merely lies among levels, such as a README, from a level.

use std::path::Path;

use super::disk;
use crate::level::text::{Source, is_prose};

const DOCUMENTS: [&str; 6] =
    ["readme", "license", "licence", "copying", "cmakelists", "requirements"];

/// Whether the file is named like one that describes its folder. That may well quote a drawing.
pub(crate) fn is_named_like_a_readme(path: &Path) -> bool {
    let stem = path.file_stem().unwrap_or_default();
    DOCUMENTS.iter().any(|name| stem.eq_ignore_ascii_case(name))
}

/// Whether this is a `.txt` file of mostly sentences. Such a file is no broken level.
pub(crate) fn is_plain_prose(path: &Path) -> bool {
    let is_mostly_sentences = |source: Source| {
        let lines: Vec<&str> = source.filled_lines().take(100).map(|(_, line)| line).collect();
        // The headers of maps and the fields of RON are words too, but have few in a line.
        let is_sentence = |line: &&&str| {
            is_prose(line) && line.split_whitespace().count() > 2 && !line.contains('[')
        };
        2 * lines.iter().filter(is_sentence).count() > lines.len()
    };
    let text = || disk::read(path).and_then(|bytes| Source::decode("", bytes));
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt"))
        && text().is_ok_and(is_mostly_sentences)
}
