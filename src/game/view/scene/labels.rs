//! Badges over the scene: the goals' order, the moves until a door changes, the guards' moods, and
//! a player's distance from the goal.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{goals, movers::MoverModel, opponents::Opponent};
use crate::{
    game::{
        view::{
            camera::pose::CameraPose,
            shown::{Reveal, ShownLevel, ShowsClues},
        },
        widgets::{
            screen::{Screen, UiSet},
            style, theme,
        },
        world::{
            agent::{Agent, Focus},
            space,
        },
    },
    level::GoalRule,
    sim::{ClueReading, Mood},
};

/// No badges are drawn when cells are fewer points wide than this, as they would hide the level.
const SMALLEST_CELL: f32 = 22.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays));
}

fn draw(
    mut screen: Screen,
    (pose, shown, reveal): (Res<CameraPose>, Res<ShownLevel>, Res<Reveal>),
    (agent, clues): (Option<Single<(&Agent, &Transform), With<Focus>>>, Res<ShowsClues>),
    movers: Query<(&MoverModel, &Transform, &Visibility)>,
    opponents: Query<(&Opponent, &Transform, &Visibility)>,
) {
    let (level, run) = (&shown.level, agent.as_ref().map(|agent| agent.0.run()));
    let mut badges: Vec<(Vec3, String, u32)> = Vec::new();
    if level.goal_rule == GoalRule::InOrder {
        for (cell, mark) in level.goals.cells().zip(level.goals.marks()) {
            if mark.is_ascii_digit() && goals::is_shown(run, *reveal, cell) {
                let at = space::centre(level.grid.tiling(), cell).with_y(2.2);
                badges.push((at, mark.to_string(), theme::SHORTEST));
            }
        }
    }
    if let Some(agent) = agent.as_ref().filter(|_| clues.0 && pose.immersion < 0.5)
        && let Some(ClueReading::Distance(cells)) = ClueReading::of(agent.0.run())
    {
        badges.push((
            agent.1.translation + pose.transform().up() * 1.3,
            cells.to_string(),
            theme::GOAL,
        ));
    }
    let time = run.map_or(0, |run| run.world().time());
    for (mover, place, _) in movers.iter().filter(|mover| mover.2 != Visibility::Hidden) {
        let moves_left = mover.every() - time % mover.every();
        badges.push((place.translation.with_y(1.3), moves_left.to_string(), theme::DOOR));
    }
    for (opponent, body, _) in opponents.iter().filter(|opponent| opponent.2 != Visibility::Hidden)
    {
        let (&Opponent::Guard(index), Some(run)) = (opponent, run) else { continue };
        let (sign, colour) = match run.guards().get(index).map(crate::sim::GuardAgent::mood) {
            _ if run.captor().is_some() => continue,
            Some(Mood::Chasing) => ("!", theme::HIT),
            Some(Mood::Investigating | Mood::Searching) => ("?", theme::AGENT),
            Some(Mood::Patrolling) | None => continue,
        };
        badges.push((body.translation + Vec3::Y * 1.3, sign.to_owned(), colour));
    }
    screen.show("badges", |view| {
        let rect = view.max_rect();
        let (painter, size) = (view.painter_at(rect), pose.cell_size(rect));
        let radius = (size * 0.16).clamp(8.0, 13.0);
        // In first person, distant badges would show through walls.
        let is_clear = |at: Vec3| pose.immersion < 0.5 || at.distance(pose.target) < space::CELL;
        for (at, text, colour) in badges.into_iter().filter(|_| size >= SMALLEST_CELL) {
            if let Some(at) = pose.on_screen(rect, at).filter(|_| is_clear(at)) {
                painter.circle(at, radius, style::rgb(colour), (1.5, style::WELL));
                let font = style::bold((radius * 1.35).floor());
                painter.text(at, egui::Align2::CENTER_CENTER, text, font, style::WELL);
            }
        }
    });
}
