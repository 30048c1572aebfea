//! The models of the guards and of a treasure hunt's rival. Each glides to its cell in the run.

use bevy::prelude::*;

use super::agent_model::BodyColour;
use crate::{
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::shown::{Reveal, ShownLevel, visible_if},
        widgets::theme,
        world::{
            agent::{Agent, Focus},
            space::{self, CELL},
        },
    },
    grid::Cell,
    sim::{Run, Walker},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (respawn.run_if(resource_changed::<ShownLevel>), follow).chain().in_set(FrameSet::Follow),
    );
}

#[derive(Component, Clone, Copy)]
pub(super) enum Opponent {
    Rival,
    Guard(usize),
}

#[derive(Component)]
struct Start(Cell);

impl Opponent {
    fn walker(self, run: &Run) -> Option<&Walker> {
        match self {
            Self::Rival => run.rival().map(|rival| &**rival),
            Self::Guard(index) => run.guards().get(index).map(|guard| &**guard),
        }
    }
}

/// Whether an opponent is drawn. With the unknown hidden, the agent must see or hear it.
pub(super) fn is_shown(run: &Run, reveal: Reveal, opponent: &Walker) -> bool {
    reveal != Reveal::Hidden || run.notices(opponent.cell())
}

fn respawn(mut commands: Commands, shown: Res<ShownLevel>, old: Query<Entity, With<Opponent>>) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let level = &shown.level;
    let rival = level.rival.map(|cell| (Opponent::Rival, cell, theme::RIVAL));
    let guards = (level.guards.iter().enumerate())
        .map(|(index, guard)| (Opponent::Guard(index), guard.patrol[0], theme::GUARD));
    for (opponent, cell, colour) in guards.chain(rival) {
        let place = space::standing(level.grid.tiling(), cell, level.facing);
        commands.spawn((opponent, Start(cell), BodyColour(colour), place, Visibility::Hidden));
    }
}

fn follow(
    (animation, reveal, shown): (Animation, Res<Reveal>, Res<ShownLevel>),
    agent: Option<Single<&Agent, With<Focus>>>,
    mut opponents: Query<(&Opponent, &Start, &mut Transform, &mut Visibility)>,
) {
    let run = agent.map(|agent| agent.into_inner().run());
    for (opponent, start, mut body, mut visibility) in &mut opponents {
        let walker = run.and_then(|run| opponent.walker(run));
        let (cell, facing) =
            walker.map_or((start.0, shown.level.facing), |walker| (walker.cell(), walker.facing()));
        let mut wanted = space::standing(shown.level.grid.tiling(), cell, facing);
        if run.is_some_and(|run| run.cell() == cell) {
            wanted.translation.y += 0.75;
        }
        // A glide over more than a step would pass through walls.
        let is_far = body.translation.distance(wanted.translation) > 1.7 * CELL;
        let share = if is_far { 1.0 } else { animation.approach(13.0) };
        body.translation = body.translation.lerp(wanted.translation, share);
        body.rotation = body.rotation.slerp(wanted.rotation, share);
        let is_shown = run.zip(walker).is_none_or(|(run, walker)| is_shown(run, *reveal, walker));
        visibility.set_if_neq(visible_if(is_shown));
    }
}
