//! A level as a solver meets it under a set of rules.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::changes::Changes;
use crate::{
    grid::{Cell, Direction, Movers, Tiling},
    level::{Diagnostic, GoalRule, Goals, Level, Overrides, central_goals, corner_start},
    solver::protocol::Place,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Rules {
    /// Those of the mms simulator: from the bottom left to the centre, for a score
    #[default]
    Contest,
    /// Path Discovery's own problem: three rays, and neither the size nor the goal's place
    Discovery,
}

#[derive(Clone, Debug)]
pub(crate) struct Arena {
    /// The level with the rules' start and goals, and without what no request could sense or use.
    pub level: Arc<Level>,
    pub rules: Rules,
    /// A note on how that differs from the level as given.
    pub note: Option<Diagnostic>,
    /// What the note is about.
    pub changes: Changes,
}

impl Arena {
    /// `level` has no overrides applied yet. `has_own_ends` is false if its ends were only picked.
    pub fn new(
        file: &str,
        level: &Level,
        has_own_ends: bool,
        rules: Rules,
        overrides: &Overrides,
    ) -> Result<Self, Diagnostic> {
        let tiling = level.grid.tiling();
        if tiling != Tiling::Square {
            let message = format!("a solver needs squares, and this level has {}", tiling.plural());
            return Err(Diagnostic::error(file, message));
        }
        let (mut plain, left_out) = plain(level);
        let mut changes = Changes { left_out, ..Changes::default() };
        if rules == Rules::Contest {
            place_as_in_contests(file, &mut plain, overrides)?;
            let keeps_goals = overrides.goal.is_some()
                || overrides.no_goal
                || plain.goals.cells().eq(level.goals.cells());
            changes.moves_goal = has_own_ends && !keeps_goals;
            changes.moves_start =
                has_own_ends && (plain.start, plain.facing) != (level.start, level.facing);
        }
        let level = Level { diagonal_sensors: false, ..overrides.apply(plain, file)? };
        Ok(Self { level: Arc::new(level), rules, note: changes.note(file), changes })
    }

    /// The same arena with nothing to reach.
    pub fn without_goals(&self) -> Self {
        let level = Level { goals: Goals::default(), ..Level::clone(&self.level) };
        Self { level: Arc::new(level), rules: self.rules, note: None, changes: Changes::default() }
    }

    /// The level's cell at a place in the solver's coordinates. Under both sets of rules, those
    /// begin at the start, with y toward the first front and x toward the first right.
    #[cfg(any(feature = "game", test))]
    pub fn cell_at(&self, (x, y): Place) -> Option<Cell> {
        let Level { start, facing, ref grid, .. } = *self.level;
        let reach = grid.width().max(grid.height());
        let cell = start
            .along(facing, y.clamp(-reach, reach))
            .along(facing.turned(1), x.clamp(-reach, reach));
        grid.contains(cell).then_some(cell)
    }

    /// The level's direction for one that the solver names.
    #[cfg(any(feature = "game", test))]
    pub fn direction(&self, named: Direction) -> Direction {
        Direction::at_hour(self.level.facing.hour() + named.hour())
    }

    /// The inverse of [`Self::cell_at`].
    pub fn place_of(&self, cell: Cell) -> Place {
        let Level { start, facing, .. } = *self.level;
        let along = |direction: Direction| {
            let (x, y) = direction.offset();
            (cell.x - start.x) * x + (cell.y - start.y) * y
        };
        (along(facing.turned(1)), along(facing))
    }
}

/// The level with nothing but walls and goals, and the names of what was left out.
fn plain(level: &Level) -> (Level, Vec<&'static str>) {
    let features = [
        (!level.movers.is_empty(), "doors and rotors"),
        (!level.grid.portals.is_empty(), "portals"),
        (!level.grid.terrains().is_empty(), "the cost of terrain"),
        (!level.guards.is_empty(), "guards"),
        (level.rival.is_some(), "the rival"),
        (level.diagonal_sensors, "diagonal sensors"),
        (
            level.goal_rule != GoalRule::Any && level.goals.len() > 1,
            "the need for more than one goal",
        ),
    ];
    let mut plain = Level {
        movers: Movers::default(),
        guards: Vec::new(),
        rival: None,
        goal_rule: GoalRule::Any,
        ..level.clone()
    };
    plain.grid.portals.clear();
    if !level.grid.terrains().is_empty() {
        level.grid.cells().for_each(|cell| plain.grid.set_terrain(cell, None));
    }
    (plain, features.into_iter().filter(|feature| feature.0).map(|feature| feature.1).collect())
}

fn place_as_in_contests(
    file: &str,
    level: &mut Level,
    overrides: &Overrides,
) -> Result<(), Diagnostic> {
    const HELP: &str = "discovery rules (`--rules discovery`) use the level's own start and goal";
    let corner = corner_start(&level.grid);
    if overrides.start.is_some_and(|start| start != corner) {
        let message = format!("under contest rules the start is always the bottom left, {corner}");
        return Err(Diagnostic::error(file, message).with_help(HELP));
    }
    if level.grid.is_solid(corner) {
        let message =
            format!("under contest rules the start is the bottom left, and {corner} is solid");
        return Err(Diagnostic::error(file, message).with_help(HELP));
    }
    (level.start, level.facing) = (corner, Direction::North);
    level.goals =
        central_goals(&level.grid).cells().filter(|&cell| level.grid.is_open(cell)).collect();
    if level.goals.is_empty() && overrides.goal.is_none() && !overrides.no_goal {
        let message = "under contest rules the goal is the centre, which is solid";
        return Err(Diagnostic::error(file, message).with_help(HELP));
    }
    Ok(())
}
