//! The results of a tournament with solvers, as tables for the terminal.

use std::io;

use super::{
    output,
    standings::{figure, print_note, starred_name},
};
use crate::{
    level::printable,
    solver::{
        Rules,
        grading::{Name, Results, Score, Standing, Trouble},
    },
    wording::counted,
};

const CONTEST_LEGEND: &str = "\nScore: the mean of each level's lowest score, with 2000 for an \
    unsolved one. Lower is better.";
const DISCOVERY_LEGEND: &str = "\nHidden goal: mean moves with each cell as the goal, over the \
    levels it covered by finding them all.\nOwn goal: mean moves to the level's goal, where it \
    reached that.\nA name in brackets is a built-in strategy.";

/// A heading, and what a row shows under it.
enum Column<Row> {
    Text(&'static str, fn(&Row) -> String),
    Figure(&'static str, fn(&Row) -> String),
}

use Column::{Figure, Text};

pub(super) fn print(standings: &[Standing]) -> io::Result<()> {
    let Some(&Standing { levels, rules, .. }) = standings.first() else { return Ok(()) };
    let mut columns: Vec<Column<Standing>> = vec![
        Text("Solver", |row| name(row.strategy, row.solver.as_deref())),
        Figure("Solved", |row| (row.reached + row.explored).to_string()),
    ];
    let (title, legend) = match rules {
        Rules::Contest => {
            columns.push(Figure("Score", |row| figure(row.lowest_score)));
            ("contest", CONTEST_LEGEND)
        }
        Rules::Discovery => {
            columns.push(Figure("Covered", |row| row.covered.unwrap_or_default().to_string()));
            columns.push(Figure("Hidden goal", |row| figure(row.hidden_goal_mean)));
            columns.push(Figure("vs classic", |row| {
                row.against_classic.map_or("-".to_owned(), |change| format!("{change:+.1}%"))
            }));
            columns.push(Figure("Own goal", |row| figure(row.moves_to_goal)));
            ("discovery", DISCOVERY_LEGEND)
        }
    };
    columns.push(Figure("Crashes", |row| row.crashes.to_string()));
    columns.push(Text("Ended", endings));
    columns.push(Text("Worst levels", |row| printable(&row.worst_levels.joined())));
    output::print(format_args!("{}, {title} rules", counted(levels, "level")))?;
    print_table(&columns, standings)?;
    output::print(legend)?;
    print_note(standings.iter().any(|standing| standing.told_the_goal))
}

pub(super) fn print_scores(scores: &[Score]) -> io::Result<()> {
    let mut columns: Vec<Column<Score>> =
        vec![Text("Solver", |row| name(row.strategy, row.solver.as_deref()))];
    if scores.iter().any(|score| score.rules == Rules::Contest) {
        columns.push(Figure("Lowest score", |row| figure(row.lowest_score)));
        columns.push(Figure("Last score", |row| figure(row.last_score)));
    } else {
        columns.push(Figure("Hidden goal", |row| figure(row.hidden_goal_mean)));
        columns.push(Figure("Found", |row| {
            let [found, all] = [row.hidden_goals_found, row.hidden_goals];
            format!("{}/{}", found.unwrap_or_default(), all.unwrap_or_default())
        }));
    }
    columns.push(Figure("Moves", |row| row.moves.to_string()));
    columns.push(Figure("Crashes", |row| row.crashes.to_string()));
    columns.push(Text("Outcome", |row| <&str>::from(row.outcome).to_owned()));
    columns.push(Text("Ended", |row| {
        let otherwise = if row.has_started() { "-" } else { "not started" };
        row.ended.map_or(otherwise, <&str>::from).to_owned()
    }));
    columns.push(Text("Level", |row| printable(&row.level)));
    print_table(&columns, scores)?;
    print_note(scores.iter().any(|score| score.told_the_goal))
}

/// A paragraph for each troubled solver, on what went wrong first.
pub(super) fn troubles(results: &Results) -> impl Iterator<Item = String> {
    results.troubles().map(|(score, Trouble { message, details }, more)| {
        let (solver, level) = (name(score.strategy, score.solver.as_deref()), &score.level);
        let place = match more {
            _ if !score.has_started() => "was not started".to_owned(),
            0 => format!("had trouble on {}", printable(level)),
            _ => format!("had trouble on {} levels, first on {}", more + 1, printable(level)),
        };
        format!("\n{solver} {place}:\n  {message}{}", quoted(details))
    })
}

/// A program's lines, each after a line break and a bar, so that none can pass for ours.
pub(super) fn quoted(lines: &[String]) -> String {
    lines.iter().flat_map(|line| ["\n  | ", line]).collect()
}

fn name(Name(strategy): Name, solver: Option<&str>) -> String {
    match strategy {
        Some(strategy) => format!("[{}]", starred_name(strategy)),
        None => printable(solver.unwrap_or_default()),
    }
}

fn endings(row: &Standing) -> String {
    let counts = [
        (row.ended_goal, "goal"),
        (row.ended_exited, "exited"),
        (row.ended_failed, "failed"),
        (row.ended_timeout, "timeout"),
        (row.ended_limit, "limit"),
        (row.not_started, "not started"),
    ];
    let words = counts.iter().filter(|one| one.0 > 0).map(|(count, how)| format!("{count} {how}"));
    words.reduce(|all, next| all + ", " + &next).unwrap_or("-".to_owned())
}

fn print_table<Row>(columns: &[Column<Row>], rows: &[Row]) -> io::Result<()> {
    let mut lines = vec![Vec::new(); rows.len() + 1];
    for column in columns {
        let (Text(heading, text_of) | Figure(heading, text_of)) = *column;
        let cells: Vec<_> =
            [heading.to_owned()].into_iter().chain(rows.iter().map(text_of)).collect();
        let width = cells.iter().map(|cell| cell.chars().count()).max().unwrap_or_default();
        for (line, cell) in lines.iter_mut().zip(cells) {
            let padding = " ".repeat(width - cell.chars().count());
            line.push(if matches!(column, Text(..)) { cell + &padding } else { padding + &cell });
        }
    }
    lines.iter().try_for_each(|cells| output::print(cells.join("  ").trim_end()))
}
