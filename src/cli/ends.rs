//! Where a search begins and ends: the flags that `search` and `compare` share.

use super::{input, output};
use crate::{
    grid::{Cell, Movers},
    level::{Diagnostic, Document, End, GoalRule, Goals, Level, Overrides},
};

#[derive(clap::Args)]
pub(super) struct Ends {
    /// Start here, counted from 0,0 at the top left [default: the level's start]
    #[arg(long, alias = "start", value_name = "X,Y", allow_hyphen_values = true)]
    from: Option<Cell>,
    /// Make this the only goal [default: the cheapest of the level's goals]
    #[arg(long, alias = "goal", value_name = "X,Y", allow_hyphen_values = true)]
    to: Option<Cell>,
}

impl Ends {
    pub fn overrides(&self) -> Overrides {
        Overrides { start: self.from, goal: self.to, ..Overrides::default() }
    }

    /// Returns the level with these ends, as a search sees it. Fails if it has no goal. With
    /// `closest`, the goal may be solid.
    pub fn apply(
        &self,
        document: Document,
        file: &str,
        closest: bool,
    ) -> Result<Level, Diagnostic> {
        let lacks_start = !document.has_own_start() && self.from.is_none();
        let has_own_goal = document.ends.goal != End::Picked;
        let lack = input::lacks(&document, if has_own_goal { "start" } else { "start or goal" });
        let mut level = document.level;
        let to = self.to.filter(|&goal| !(closest && level.grid.is_solid(goal)));
        for (flag, cell) in [("--from", self.from), ("--to", to)] {
            if let Some(objection) = cell.and_then(|cell| level.objection_to(cell)) {
                return Err(Diagnostic::error(file, format!("{flag} {objection}")));
            }
        }
        if lacks_start || !has_own_goal && self.to.is_none() {
            let (from, to) = (level.start, level.goals.cells().next().unwrap_or(level.start));
            let help = if has_own_goal {
                format!("give one, such as `--from {},{}`", from.x, from.y)
            } else {
                format!("give both, such as `--from {},{} --to {},{}`", from.x, from.y, to.x, to.y)
            };
            return Err(Diagnostic::error(file, lack).with_help(help));
        }
        level.start = self.from.unwrap_or(level.start);
        if self.to.is_some() {
            // Estimates given by hand lead to the level's own goal.
            if !level.goals.cells().eq(self.to) {
                level.waypoints.points.iter_mut().for_each(|point| point.estimate = None);
            }
            level.goals = Goals::from_iter(self.to);
        }
        if level.goals.is_empty() {
            return Err(Diagnostic::error(file, "the level has no goal")
                .with_help("give one with `--to X,Y`"));
        }
        Ok(at_rest(level))
    }
}

/// Removes what a search ignores: moving walls, guards, the rival, and any need to reach more than
/// one goal.
fn at_rest(level: Level) -> Level {
    if !level.movers.is_empty() {
        output::tell("warning: doors and rotors count as always open here");
    }
    if level.goal_rule != GoalRule::Any && level.goals.len() > 1 {
        output::tell(
            "warning: the level asks for every goal, but the first one reached counts here",
        );
    }
    Level {
        movers: Movers::default(),
        goal_rule: GoalRule::Any,
        rival: None,
        guards: Vec::new(),
        ..level
    }
}
