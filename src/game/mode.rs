//! Which mode the window is in, and the handing over from one to the next.

use std::collections::HashMap;

use bevy::prelude::*;

use super::{
    FrameSet,
    agent::Agent,
    camera::View,
    play::Records,
    playback::Playback,
    scene::{Reveal, Routes},
    stage::{OpenLevel, Stage, StageSet},
};
use crate::level::{Origin, builtin};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<SwitchMode>().add_systems(
        Update,
        (
            switch.after(FrameSet::Input).before(StageSet),
            clear_stage.after(StageSet).before(FrameSet::Direct).run_if(resource_changed::<Mode>),
        ),
    );
}

#[derive(Resource, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    Watch,
    Play,
}

impl Mode {
    pub(super) const ALL: [Self; 2] = [Self::Watch, Self::Play];

    pub(super) fn first_level(self, records: &Records) -> Origin {
        match self {
            Self::Watch => Origin::Builtin(&builtin::GALLERY[0]),
            Self::Play => records.first_unfinished(),
        }
    }

    pub(super) const fn name(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Play => "Play",
        }
    }
}

#[derive(Message)]
pub(super) struct SwitchMode(pub Mode);

/// A user's own level comes along. Otherwise each mode keeps its own, so that Watch does not spoil
/// the level that is being played.
fn switch(
    mut requests: MessageReader<SwitchMode>,
    mut mode: ResMut<Mode>,
    (stage, records): (Res<Stage>, Res<Records>),
    mut open: MessageWriter<OpenLevel>,
    mut left_on: Local<HashMap<Mode, Origin>>,
) {
    let Some(&SwitchMode(next)) = requests.read().last().filter(|request| request.0 != *mode)
    else {
        return;
    };
    left_on.insert(*mode, stage.origin.clone());
    *mode = next;
    if !matches!(stage.origin, Origin::File(_)) {
        open.write(OpenLevel(
            left_on.get(&next).cloned().unwrap_or_else(|| next.first_level(&records)),
        ));
    }
}

fn clear_stage(
    mut commands: Commands,
    agents: Query<Entity, With<Agent>>,
    mut stage: ResMut<Stage>,
    mut playback: ResMut<Playback>,
) {
    for agent in &agents {
        commands.entity(agent).despawn();
    }
    commands.insert_resource(Routes::default());
    commands.insert_resource(Reveal::default());
    commands.insert_resource(View::default());
    playback.resume();
    stage.set_changed();
}
