//! A player's results as a file.

use serde::Serialize;

use super::{
    attempt::Attempt,
    spreadsheet::{as_spreadsheet_text, csv_table},
};
use crate::level::printable_json;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportFormat {
    Csv,
    Json,
}

/// What an export adds to each attempt.
#[derive(Serialize)]
struct ExportColumns {
    player: String,
    /// Which try at the level this was.
    attempt: usize,
}

/// A player's attempts as the bytes of a file.
pub(crate) fn export(
    player: &str,
    attempts: &[Attempt],
    format: ExportFormat,
) -> std::io::Result<Vec<u8>> {
    #[derive(Serialize)]
    struct Row<'a> {
        #[serde(flatten)]
        columns: ExportColumns,
        #[serde(flatten)]
        attempt: &'a Attempt,
    }
    let mut tries = std::collections::HashMap::<&str, usize>::new();
    let rows = attempts.iter().map(|attempt| {
        let number = tries.entry(&attempt.fingerprint).or_default();
        *number += 1;
        Row { columns: ExportColumns { player: player.to_owned(), attempt: *number }, attempt }
    });
    if format == ExportFormat::Json {
        let json = serde_json::to_string_pretty(&rows.collect::<Vec<_>>())?;
        return Ok((printable_json(json) + "\n").into());
    }
    csv_table(rows.map(|Row { columns, attempt }| {
        let columns = ExportColumns { player: as_spreadsheet_text(&columns.player), ..columns };
        (columns, Attempt { level: as_spreadsheet_text(&attempt.level), ..attempt.clone() })
    }))
}
