//! What becomes of a level in a format that cannot hold all of it.

use super::{Drawing, Format, Goals, Level, drawing, ground, moving_ai, redraw};
use crate::grid::Tiling;

impl Format {
    pub fn holds(self, tiling: Tiling) -> bool {
        tiling == Tiling::Square || matches!(self, Self::Ron | Self::Micromouse | Self::Svg)
    }

    /// The level that a file in this format reads back as, nameless if the format has no name.
    pub(super) fn held(self, level: &Level) -> Result<Level, String> {
        let is_blocks = level.drawing == Drawing::Blocks;
        let tiling = level.grid.tiling();
        let is_square = tiling == Tiling::Square;
        let mut held = match self {
            Self::Svg => return Ok(level.clone()),
            _ if !self.holds(tiling) => {
                let (name, cells) = (self.name(), tiling.plural());
                return Err(format!("{name} holds only squares, not {cells}: save it as RON"));
            }
            // Walls keep the routes and the coordinates of a map with both water and blocks.
            Self::Ron if is_blocks && !redraw::has_thin_walls(&level.grid) => {
                level.redrawn_as(Drawing::Blocks)?
            }
            // These drawings have room for both thin walls and solid cells.
            _ if !is_square => Level { drawing: Drawing::Walls, ..level.clone() },
            Self::MovingAi if is_blocks && moving_ai::water_in(&level.grid, |_| None).is_some() => {
                Level { grid: redraw::without_idle_walls(&level.grid), ..level.clone() }
            }
            Self::Blocks | Self::MovingAi => level.redrawn_as(Drawing::Blocks)?,
            _ => level.redrawn_as(Drawing::Walls)?,
        };
        // A cell has room for one mark.
        held.goals.remove(held.start);
        if self == Self::Ron {
            ground::clear_under_marks(&mut held);
            return Ok(held);
        }
        held.grid = ground::stripped(held.grid);
        let (grid, central) = (&held.grid, drawing::central_goals(&held.grid));
        let (start, goals) = match self {
            Self::MmsNum => (drawing::corner_start(grid), central),
            Self::MovingAi => moving_ai::pick_ends(grid).ok_or("the level has no open cell")?,
            _ if self == Self::Blocks || !is_square => (held.start, held.goals),
            _ if held.goals.is_empty() || level.goals == central => (held.start, central),
            _ => (held.start, held.goals),
        };
        Ok(Level { goals, ..Level::new(held.drawing, held.grid, start) })
    }

    /// A phrase for each thing in the level that the format cannot hold or would change.
    pub fn losses(self, level: &Level) -> Vec<String> {
        let Ok(held) = self.held(level) else {
            let tiling = level.grid.tiling();
            let what = if self.holds(tiling) { "a level of this size" } else { tiling.plural() };
            return vec![what.to_owned()];
        };
        // Redrawing moves the marks along with their cells, which loses neither.
        let is_resized = held.grid.width() != level.grid.width();
        let redrawn = is_resized.then(|| level.redrawn_as(held.drawing).ok()).flatten();
        let moved = redrawn.as_ref().unwrap_or(level);
        let lost = |is_lost: bool, phrase: &str| is_lost.then(|| phrase.to_owned());
        let start = match self {
            Self::MovingAi => "the start",
            _ => "the start, which moves to the bottom left",
        };
        [
            lost(held.name != level.name, "the name"),
            lost(held.description != level.description, "the description"),
            drawing_loss(level, &held),
            lost(held.grid.terrains() != level.grid.terrains(), "the terrain"),
            lost(held.grid.portals.len() != level.grid.portals.len(), "the portals"),
            lost(held.start != moved.start, start),
            lost(held.facing != level.facing, "the facing, which becomes north"),
            lost(held.goals != moved.goals, self.goal_loss(moved, &held.goals)),
            (held.depth != level.depth)
                .then(|| format!("the sensor depth, which becomes {}", held.depth)),
            lost(held.diagonal_sensors != level.diagonal_sensors, "the diagonal sensors"),
            lost(held.goal_rule != level.goal_rule, "the goal rule, which becomes any one goal"),
            lost(held.movers.doors.len() != level.movers.doors.len(), "the doors, which stay open"),
            lost(
                held.movers.rotors.len() != level.movers.rotors.len(),
                "the rotors, which stay open",
            ),
            lost(held.rival.is_some() != level.rival.is_some(), "the rival"),
            lost(held.guards.len() != level.guards.len(), "the guards"),
            lost(held.waypoints != moved.waypoints, "the waypoints and their links"),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    fn goal_loss(self, level: &Level, held: &Goals) -> &'static str {
        match self {
            Self::MovingAi if level.goals.is_empty() => "having no goal: the window picks one",
            _ if level.goals.is_empty() => "having no goal: the centre becomes one",
            _ if level.goals.cells().eq(held.cells()) => "the goals' numbers",
            Self::MovingAi => "the goals",
            Self::MmsNum => "the goals, which move to the centre",
            _ => "the goal in the start's cell",
        }
    }
}

fn drawing_loss(level: &Level, held: &Level) -> Option<String> {
    let (width, height) = (held.grid.width(), held.grid.height());
    if level.grid.tiling() != Tiling::Square {
        let phrase = "the blocks drawing, which becomes a walls drawing with solid cells";
        (held.drawing != level.drawing).then(|| phrase.to_owned())
    } else if width > level.grid.width() {
        Some(format!("thin walls, which become blocks in a level of {width}x{height}"))
    } else if width < level.grid.width() {
        Some(format!("blocks, which become thin walls in a level of {width}x{height}"))
    } else if held.drawing != level.drawing
        || redraw::has_blocks(&level.grid) != redraw::has_blocks(&held.grid)
    {
        Some("blocks, which become cells with walls all round".to_owned())
    } else {
        None
    }
}
