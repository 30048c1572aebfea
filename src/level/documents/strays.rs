//! Tells a text that merely lies among levels, such as a README, from a broken level.

use std::path::Path;

use super::disk;
use crate::level::text::{Source, is_prose};

/// How the names of files begin that describe a folder. They may well quote a drawing.
const DOCUMENTS: [&str; 6] =
    ["readme", "license", "licence", "copying", "cmakelists", "requirements"];

/// Whether a `.txt` file is named like a README, or is mostly sentences.
pub(crate) fn is_stray_text(path: &Path) -> bool {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt")) {
        return false;
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_mostly_prose = |source: Source| {
        let lines: Vec<&str> = source.filled_lines().take(100).map(|(_, line)| line).collect();
        let is_sentence = |line: &&&str| {
            is_prose(line) && !line.contains(|c: char| c.is_ascii_digit() || "([".contains(c))
        };
        2 * lines.iter().filter(is_sentence).count() > lines.len()
    };
    DOCUMENTS.iter().any(|start| name.starts_with(start))
        || disk::read(path)
            .and_then(|bytes| Source::decode(&name, bytes))
            .is_ok_and(is_mostly_prose)
}
