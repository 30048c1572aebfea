//! Looks back over a run, a player's or the AI's, by playing it again.

use std::sync::Arc;

use crate::{
    explore::{Decision, Heading, Step, Strategy},
    level::Level,
    sim::run::{Driver, Run},
    work::Budget,
};

/// A finished run, with the figures that the results screen shows.
#[derive(Clone, Debug)]
pub(crate) struct Review {
    pub run: Run,
    /// How many reachable cells were known after each number of moves, from 0.
    pub discovered: Vec<usize>,
    /// The moves made from a cell with two or more known ways on, not counting the way back.
    pub forks: usize,
    /// At how many of those forks the move was the one that Path Discovery would have made.
    pub forks_agreed: usize,
    /// The move at which a noise raised the alarm that was still on when the run ended.
    pub heard_at: Option<usize>,
    /// The move at which a guard last began a chase, during that alarm.
    pub seen_at: Option<usize>,
}

impl Review {
    /// Reviews the run that `classic` makes through the level.
    pub async fn of_the_ai(level: Arc<Level>, budget: &Budget) -> Self {
        Self::replay(level, None, budget).await
    }

    /// Reviews a player's recorded decisions. If they end before the run does, the player gave up.
    pub async fn of_a_player(level: Arc<Level>, decisions: &[Decision], budget: &Budget) -> Self {
        Self::replay(level, Some(decisions), budget).await
    }

    async fn replay(level: Arc<Level>, record: Option<&[Decision]>, budget: &Budget) -> Self {
        let mut run = Run::new(level, Strategy::Classic);
        let mut reviewer = Reviewer { record, ..Reviewer::default() };
        run.drive(&mut reviewer, budget).await;
        let Reviewer { mut discovered, forks, forks_agreed, heard_at, seen_at, .. } = reviewer;
        // The agent senses nothing on the goal, so the last move has no figure yet.
        discovered.resize(run.moves() + 1, run.knowledge().reachable().len());
        Self { run, discovered, forks, forks_agreed, heard_at, seen_at }
    }
}

/// Drives the replay and counts as it goes.
#[derive(Default)]
struct Reviewer<'record> {
    /// The player's decisions that are still to come, or `None` if the AI decides.
    record: Option<&'record [Decision]>,
    way_back: Option<Heading>,
    discovered: Vec<usize>,
    forks: usize,
    forks_agreed: usize,
    heard_at: Option<usize>,
    seen_at: Option<usize>,
    was_alert: bool,
    chases: usize,
}

impl Driver for Reviewer<'_> {
    fn decide(&mut self, run: &mut Run) -> Decision {
        self.note_alarm(run);
        self.discovered.truncate(run.moves());
        self.discovered.push(run.knowledge().reachable().len());
        let advice = if self.record.is_some() { run.advise() } else { run.choose() };
        let decision = match &mut self.record {
            Some(record) if advice != Decision::Stop => record.split_off_first().copied(),
            _ => Some(advice),
        };
        let Some(decision) = decision else {
            run.give_up();
            return Decision::Stop;
        };
        self.count_fork(run, decision, advice);
        decision
    }
}

impl Reviewer<'_> {
    fn note_alarm(&mut self, run: &Run) {
        let is_alert = run.is_alarm_on();
        let was_alert = std::mem::replace(&mut self.was_alert, is_alert);
        if std::mem::replace(&mut self.chases, run.chases()) < run.chases() {
            self.seen_at = Some(run.moves());
        } else if !is_alert {
            (self.heard_at, self.seen_at) = (None, None);
        } else if !was_alert {
            self.heard_at = Some(run.moves());
        }
    }

    fn count_fork(&mut self, run: &Run, decision: Decision, advice: Decision) {
        if let Decision::Move(heading) = decision
            && !run.is_barred(run.world(), Step::Side(heading))
        {
            let node = run.knowledge().node(run.explorer().spot());
            if node.connected.into_iter().filter(|&side| Some(side) != self.way_back).count() >= 2 {
                self.forks += 1;
                self.forks_agreed += usize::from(decision == advice);
            }
            self.way_back = Some(heading.opposite());
        } else if decision == Decision::Jump {
            self.way_back = None;
        }
    }
}
