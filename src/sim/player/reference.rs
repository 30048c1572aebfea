//! The reference player's run: it follows every hint, at first sight.

use std::sync::Arc;

use super::{advice::Advice, clue::ClueLog};
use crate::{
    explore::{Decision, Strategy},
    level::Level,
    sim::run::Run,
    work::Budget,
};

/// The most work spent on one run, in visits to a cell: a second or two. It is enough for any level
/// of about 80 cells a side.
const MOST_EFFORT: usize = 12_000_000;
/// What sensing and moving add to the work of each decision.
const STEP_EFFORT: usize = 100;

/// Plays the level. The run is left unfinished once its score passes `most`, or its work a limit.
pub(crate) async fn reference_run(level: Arc<Level>, most: usize, budget: &Budget) -> Run {
    let (mut run, mut log) = (Run::new(level, Strategy::Classic), ClueLog::default());
    let mut effort = 0;
    while run.outcome().is_none() && run.score() <= most && effort <= MOST_EFFORT {
        run.sense_grid();
        log.note(&run);
        if run.advise() != Decision::Stop {
            let advice = Advice::new(&run, &log);
            run.carry_out(advice.decision);
            effort += advice.effort + STEP_EFFORT;
            budget.spend(advice.effort).await;
        }
    }
    run
}
