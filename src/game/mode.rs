//! Which mode the window is in, and the handing over from one to the next.

use std::collections::HashMap;

use bevy::{input::keyboard::Key, prelude::*};

use super::{
    FrameSet,
    agent::Agent,
    camera::View,
    keys::Keys,
    play::Records,
    playback::Playback,
    scene::{Panes, Reveal, Routes, Standee},
    stage::{OpenLevel, Stage, StageSet},
};
use crate::level::{Origin, builtin};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<SwitchMode>().add_systems(
        Update,
        (
            obey_keys.in_set(FrameSet::Input),
            switch.after(FrameSet::Input).before(StageSet),
            clear_stage.after(StageSet).before(FrameSet::Direct).run_if(resource_changed::<Mode>),
        ),
    );
}

#[derive(Resource, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    Watch,
    Play,
    Edit,
    Lab,
}

impl Mode {
    pub(super) const ALL: [Self; 4] = [Self::Watch, Self::Play, Self::Edit, Self::Lab];

    pub(super) fn first_level(self, records: &Records) -> Origin {
        match self {
            Self::Watch => Origin::Builtin(&builtin::GALLERY[0]),
            Self::Play => records.first_unfinished(),
            Self::Edit => Origin::Builtin(&builtin::BLANK),
            Self::Lab => Origin::Builtin(&builtin::LESSONS[0]),
        }
    }

    /// The left button changes the level, and the middle one turns the camera in its place.
    pub(super) const fn draws(self) -> bool {
        matches!(self, Self::Edit | Self::Lab)
    }

    pub(super) const fn name(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Play => "Play",
            Self::Edit => "Edit",
            Self::Lab => "Lab",
        }
    }
}

#[derive(Message)]
pub(super) struct SwitchMode(pub Mode);

/// One key goes from the editor to a mode, and back.
fn obey_keys(keys: Res<Keys>, mode: Res<Mode>, mut requests: MessageWriter<SwitchMode>) {
    for press in keys.fresh() {
        let named = match press.key {
            Key::F5 => Mode::Watch,
            Key::F6 => Mode::Play,
            _ => continue,
        };
        requests.write(SwitchMode(if *mode == named { Mode::Edit } else { named }));
    }
}

/// A user's own level comes along. Otherwise each mode keeps its own, so that none spoils
/// the level that is being played. The editor takes up the one that was being watched.
fn switch(
    mut requests: MessageReader<SwitchMode>,
    mut mode: ResMut<Mode>,
    (mut stage, records): (ResMut<Stage>, Res<Records>),
    mut open: MessageWriter<OpenLevel>,
    mut left_on: Local<HashMap<Mode, Origin>>,
) {
    let Some(&SwitchMode(next)) = requests.read().last().filter(|request| request.0 != *mode)
    else {
        return;
    };
    if !stage.is_from_editor {
        left_on.insert(*mode, stage.origin.clone());
    }
    let was_playing = std::mem::replace(&mut *mode, next) == Mode::Play;
    if stage.is_from_editor || matches!(stage.origin, Origin::File(_)) {
        return;
    }
    if next != Mode::Edit {
        open.write(OpenLevel(
            left_on.get(&next).cloned().unwrap_or_else(|| next.first_level(&records)),
        ));
    } else if was_playing && let Ok(blank) = Stage::open(next.first_level(&records)) {
        *stage = blank;
    }
}

fn clear_stage(
    mut commands: Commands,
    agents: Query<Entity, Or<(With<Agent>, With<Standee>)>>,
    mut stage: ResMut<Stage>,
    mut playback: ResMut<Playback>,
) {
    for agent in &agents {
        commands.entity(agent).despawn();
    }
    commands.insert_resource(Routes::default());
    commands.insert_resource(Reveal::default());
    commands.insert_resource(Panes::default());
    commands.insert_resource(View::default());
    playback.resume();
    stage.set_changed();
}
