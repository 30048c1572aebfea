//! Writes CSV that a spreadsheet will not misread.

use serde::Serialize;

use crate::level::printable;

/// Writes rows as CSV with a header. Any name in a row must have been through
/// [`as_spreadsheet_text`].
pub(crate) fn csv_table(
    rows: impl IntoIterator<Item = impl Serialize>,
) -> std::io::Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    for row in rows {
        table.serialize(row)?;
    }
    let bytes = table.into_inner().map_err(csv::IntoInnerError::into_error)?;
    // Excel misreads accents unless there is a byte-order mark. Plain ASCII gets none, because it
    // could only confuse other programs.
    Ok(if bytes.is_ascii() { bytes } else { ["\u{feff}".as_bytes(), &bytes].concat() })
}

/// Adds an apostrophe wherever a spreadsheet would take a name for a formula, a number or a date.
pub(crate) fn as_spreadsheet_text(name: &str) -> String {
    // In locales with a decimal comma, a spreadsheet starts a new cell after each semicolon.
    let is_formula =
        |rest: &str| rest.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
    let guarded = |(index, part)| {
        if index > 0 && is_formula(part) { format!("'{part}") } else { part.to_owned() }
    };
    let name = printable(name).split(';').enumerate().map(guarded).collect::<Vec<_>>().join(";");
    let is_plain = name.chars().next().is_none_or(char::is_alphabetic)
        && !["true", "false"].contains(&name.to_lowercase().as_str());
    if is_plain { name } else { format!("'{name}") }
}
