//! A player's result on a level, as it is stored and exported.

use serde::{Deserialize, Serialize};

use super::{
    par::Par,
    review::Review,
    spreadsheet::{as_spreadsheet_text, csv_table},
};
use crate::{level::printable_json, sim::run::Outcome, work::Budget};

/// One try at a level. The fields are promised: they are in the progress file, and they are the
/// columns of an export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Attempt {
    pub level: String,
    /// Identifies the level by its content, whatever its name.
    pub fingerprint: String,
    pub outcome: Outcome,
    pub stars: u8,
    pub moves: usize,
    pub turns: usize,
    pub seconds: f64,
    pub hints: usize,
    pub discovered: usize,
    pub forks: usize,
    pub forks_agreed: usize,
    pub ai_moves: usize,
    pub ai_turns: usize,
    pub shortest: Option<usize>,
}

impl Attempt {
    pub async fn new(
        player: &Review,
        ai: &Review,
        par: Par,
        seconds: f64,
        hints: usize,
        budget: &Budget,
    ) -> Self {
        let (run, level) = (&player.run, player.run.level());
        let outcome = run.outcome().unwrap_or(Outcome::GaveUp);
        let shortest_route = level.shortest_route_resumable(budget).await;
        Self {
            level: level.name.clone(),
            fingerprint: level.fingerprint(),
            outcome,
            stars: par.stars(outcome, run.moves()),
            moves: run.moves(),
            turns: run.turns(),
            seconds: (seconds * 10.0).round() / 10.0,
            hints,
            discovered: run.knowledge().reachable().len(),
            forks: player.forks,
            forks_agreed: player.forks_agreed,
            ai_moves: ai.run.moves(),
            ai_turns: ai.run.turns(),
            shortest: shortest_route.map(|route| route.len() - 1),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportFormat {
    Csv,
    Json,
}

/// What an export adds to each attempt.
#[derive(Serialize)]
struct ExportColumns {
    player: String,
    /// Which try at the level this was. Only the first is made without knowing the level.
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
