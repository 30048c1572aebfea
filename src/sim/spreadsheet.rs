//! CSV that a spreadsheet reads as it was meant.

use serde::Serialize;

use crate::level::printable;

/// With a header. Any name in a row must have been through [`as_spreadsheet_text`].
pub(crate) fn csv_table(
    rows: impl IntoIterator<Item = impl Serialize>,
) -> std::io::Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    for row in rows {
        table.serialize(row)?;
    }
    let bytes = table.into_inner().map_err(csv::IntoInnerError::into_error)?;
    // Without the mark Excel reads accents wrongly. It is left out where it could only get in the way.
    Ok(if bytes.is_ascii() { bytes } else { ["\u{feff}".as_bytes(), &bytes].concat() })
}

/// An apostrophe keeps a spreadsheet from taking a name for a formula, a number or a date.
pub(crate) fn as_spreadsheet_text(name: &str) -> String {
    let name = printable(name);
    let is_plain = name.chars().next().is_none_or(char::is_alphabetic)
        && !["true", "false"].contains(&name.to_lowercase().as_str());
    if is_plain { name } else { format!("'{name}") }
}
