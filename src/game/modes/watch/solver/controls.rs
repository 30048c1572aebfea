//! The header's controls for a solver's run.

use bevy::{ecs::system::SystemParam, prelude::*};
use bevy_egui::egui::Ui;
use egui_phosphor::regular as icon;

use super::{live::SolverRun, playing::StopsAtCrash};
use crate::{
    game::{
        view::playback::Playback,
        widgets::{
            controls::{button, switch},
            notices::Notices,
        },
    },
    solver::Rules,
};

#[derive(SystemParam)]
pub(crate) struct SolverControls<'w> {
    pub run: Option<Res<'w, SolverRun>>,
    stops_at_crash: ResMut<'w, StopsAtCrash>,
    notices: ResMut<'w, Notices>,
    playback: ResMut<'w, Playback>,
}

impl SolverControls<'_> {
    /// Adds the controls from the right.
    pub fn show(&mut self, ui: &mut Ui) {
        let Some(Ok(live)) = self.run.as_ref().map(|run| &run.live) else { return };
        let stops = &mut self.stops_at_crash.0;
        *stops ^= switch(
            ui,
            *stops,
            icon::HAND_PALM,
            "Stop at a crash",
            "Pause at the solver's first crash",
        )
        .clicked();
        if live.arena.rules == Rules::Contest {
            let reset = ui.add_enabled(
                live.record().finish.is_none(),
                button(icon::ARROW_U_UP_LEFT, "Reset"),
            );
            let reset = reset.on_hover_text("As in mms: “wasReset” is true until the solver sends “ackReset”, which puts it at the start");
            if reset.on_disabled_hover_text("The solver has ended").clicked() {
                live.recording.press_reset();
                // What is recorded cannot change, so a rewound timeline goes to where the solver is.
                if live.position + 3 < live.last_step() {
                    let was_playing = self.playback.is_playing();
                    self.playback.seek(live.last_step());
                    if was_playing {
                        self.playback.resume();
                    }
                }
                self.notices.confirm("The solver's next “wasReset” is true");
            }
        }
    }
}
