//! What is derived from runs: reports for the terminal and the window, and a player's results.

#[cfg(any(feature = "game", test))]
mod attempt;
#[cfg(any(feature = "game", test))]
mod export;
mod par;
mod report;
#[cfg(any(feature = "game", test))]
mod review;
mod spreadsheet;
mod summary;

#[cfg(feature = "game")]
pub(crate) use attempt::{HINT_PRICE, UNDO_PRICE};
pub(crate) use par::Par;
pub(crate) use report::{Report, SensorKind};
pub(crate) use spreadsheet::{as_spreadsheet_text, csv_table};
#[cfg(any(feature = "game", test))]
pub(crate) use {
    attempt::{Aids, Attempt, Standards},
    export::{ExportFormat, export},
    review::Review,
};
