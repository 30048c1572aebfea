//! Describes what a level loses in a format that cannot hold all of it.

use super::definition::{Format, StartAndGoals};
use crate::{
    grid::Tiling,
    level::model::{Goals, Level, redraw},
};

impl Format {
    /// A phrase for each thing in the level that the format cannot hold or would change.
    pub fn losses(self, level: &Level) -> Vec<String> {
        let Ok(stored) = self.read_back(level) else {
            let tiling = level.grid.tiling();
            let what = if self.holds(tiling) { "a level of this size" } else { tiling.plural() };
            return vec![what.to_owned()];
        };
        // Redrawing moves the marks along with their cells, which does not count as a loss.
        let is_resized = stored.grid.width() != level.grid.width();
        let redrawn = is_resized.then(|| level.redrawn_as(stored.drawing).ok()).flatten();
        let moved = redrawn.as_ref().unwrap_or(level);
        let lost = |is_lost: bool, phrase: &str| is_lost.then(|| phrase.to_owned());
        let start = match self.0.start_and_goals {
            StartAndGoals::Picked => "the start",
            StartAndGoals::Marked | StartAndGoals::Micromouse => {
                "the start, which moves to the bottom left"
            }
        };
        [
            lost(stored.name != level.name, "the name"),
            lost(stored.description != level.description, "the description"),
            drawing_loss(level, &stored),
            lost(stored.grid.terrains() != level.grid.terrains(), "the terrain"),
            lost(
                !stored.grid.terrains().is_empty()
                    && is_on_terrain(moved)
                    && !is_on_terrain(&stored),
                "the terrain under the start and the goals",
            ),
            lost(stored.grid.portals.len() != level.grid.portals.len(), "the portals"),
            lost(stored.start != moved.start, start),
            lost(stored.facing != level.facing, "the facing, which becomes north"),
            lost(stored.goals != moved.goals, self.goal_loss(moved, &stored.goals)),
            (stored.depth != level.depth)
                .then(|| format!("the sensor depth, which becomes {}", stored.depth)),
            lost(stored.diagonal_sensors != level.diagonal_sensors, "the diagonal sensors"),
            lost(stored.goal_rule != level.goal_rule, "the goal rule, which becomes any one goal"),
            lost(
                stored.movers.doors.len() != level.movers.doors.len(),
                "the doors, which stay open",
            ),
            lost(
                stored.movers.rotors.len() != level.movers.rotors.len(),
                "the rotors, which stay open",
            ),
            lost(stored.challenge.clue != level.challenge.clue, "the clue"),
            lost(stored.challenge.shows_outline != level.challenge.shows_outline, "the outline"),
            lost(stored.challenge.par != level.challenge.par, "the par"),
            lost(stored.rival.is_some() != level.rival.is_some(), "the rival"),
            lost(stored.guards.len() != level.guards.len(), "the guards"),
            lost(stored.waypoints != moved.waypoints, "the waypoints and their links"),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    fn goal_loss(self, level: &Level, stored: &Goals) -> &'static str {
        match self.0.start_and_goals {
            StartAndGoals::Picked if level.goals.is_empty() => {
                "having no goal: the window picks one"
            }
            _ if level.goals.is_empty() => "having no goal: the centre becomes one",
            _ if level.goals.cells().eq(stored.cells()) => "the goals' numbers",
            StartAndGoals::Picked => "the goals",
            StartAndGoals::Micromouse => "the goals, which move to the centre",
            StartAndGoals::Marked => "the goal in the start's cell",
        }
    }
}

/// A matrix gives every cell a cost, but a drawing shows either a mark or a terrain.
fn is_on_terrain(level: &Level) -> bool {
    level.goals.cells().chain([level.start]).any(|cell| level.grid.terrain(cell).is_some())
}

fn drawing_loss(level: &Level, stored: &Level) -> Option<String> {
    let (width, height) = (stored.grid.width(), stored.grid.height());
    if level.grid.tiling() != Tiling::Square {
        let phrase = "the blocks drawing, which becomes a walls drawing with solid cells";
        (stored.drawing != level.drawing).then(|| phrase.to_owned())
    } else if width > level.grid.width() {
        Some(format!("thin walls, which become blocks in a level of {width}x{height}"))
    } else if width < level.grid.width() {
        Some(format!("blocks, which become thin walls in a level of {width}x{height}"))
    } else if stored.drawing != level.drawing
        || redraw::has_blocks(&level.grid) != redraw::has_blocks(&stored.grid)
    {
        Some("blocks, which become cells with walls all round".to_owned())
    } else {
        None
    }
}
