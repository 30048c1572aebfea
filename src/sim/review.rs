//! Looks back over a run, a player's or the AI's, by walking it again from its record.

use std::sync::Arc;

use super::Run;
use crate::{
    explore::{Decision, Heading, Step, Strategy},
    level::Level,
};

#[derive(Clone, Debug)]
pub(crate) struct Review {
    pub run: Run,
    /// The reachable cells known after each number of moves, from 0.
    pub discovered: Vec<usize>,
    /// Moves from a cell with two or more known ways on, not counting the way back.
    pub forks: usize,
    /// At how many of them the move was the one that Path Discovery would have made.
    pub forks_agreed: usize,
}

impl Review {
    pub fn of_the_ai(level: Arc<Level>) -> Self {
        Self::walk(level, |run| {
            let decision = run.choose();
            (decision, Some(decision))
        })
    }

    /// If the decisions end before the run does, the player gave up.
    pub fn of_a_player(level: Arc<Level>, decisions: &[Decision]) -> Self {
        let mut decisions = decisions.iter().copied();
        Self::walk(level, |run| match run.advise() {
            Decision::Stop => (Decision::Stop, Some(Decision::Stop)),
            advice => (advice, decisions.next()),
        })
    }

    /// `decide` gives what Path Discovery would do, and what was done.
    fn walk(
        level: Arc<Level>,
        mut decide: impl FnMut(&mut Run) -> (Decision, Option<Decision>),
    ) -> Self {
        let mut run = Run::new(level, Strategy::Classic);
        let (mut discovered, mut forks, mut forks_agreed) = (Vec::new(), 0, 0);
        let mut way_back: Option<Heading> = None;
        while run.outcome().is_none() {
            run.sense_grid();
            discovered.truncate(run.moves());
            discovered.push(run.knowledge().reachable().len());
            let (advice, decision) = decide(&mut run);
            let Some(decision) = decision else {
                run.give_up();
                break;
            };
            if let Decision::Move(heading) = decision
                && !run.is_barred(run.world(), Step::Side(heading))
            {
                let node = run.knowledge().node(run.explorer().spot());
                if node.connected.into_iter().filter(|&side| Some(side) != way_back).count() >= 2 {
                    forks += 1;
                    forks_agreed += usize::from(decision == advice);
                }
                way_back = Some(heading.opposite());
            } else if decision == Decision::Jump {
                way_back = None;
            }
            run.carry_out(decision);
        }
        // Nothing is sensed on the goal.
        discovered.resize(run.moves() + 1, run.knowledge().reachable().len());
        Self { run, discovered, forks, forks_agreed }
    }
}
