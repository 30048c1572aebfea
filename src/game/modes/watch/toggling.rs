//! A click in mid-run puts up a wall or takes one down. The agents learn of it only by sensing it.

use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::forecast::Forecast;
use crate::{
    game::{
        frame::FrameSet,
        mode::Mode,
        view::{camera::pose::CameraPose, outline::FloorOutline, pointer::Pointer},
        widgets::{
            notices::Notices,
            screen::{Screen, UiSet},
            style,
        },
        world::{
            agent::{Agent, Focus},
            runs::Restarts,
            space,
        },
    },
    level::Drawing,
    sim::{Run, Toggle},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, click.in_set(FrameSet::Input).run_if(in_state(Mode::Watch)))
        .add_systems(
            EguiPrimaryContextPass,
            outline.in_set(UiSet::Overlays).run_if(in_state(Mode::Watch)),
        );
}

fn toggle_under(pointer: &Pointer, run: &Run) -> Option<Toggle> {
    let at = space::point(pointer.floor.filter(|_| run.outcome().is_none())?);
    let (cell, side) = run.tiling().side_at(at);
    let toggle = match run.level().drawing {
        Drawing::Walls => Toggle::Wall(cell, side),
        Drawing::Blocks => Toggle::Block(cell),
    };
    run.world().can_toggle(toggle).then_some(toggle)
}

fn click(
    (pointer, time, mut restarts): (Res<Pointer>, Res<Time<Real>>, Restarts),
    mut agents: Query<(&mut Agent, &mut Forecast, Has<Focus>)>,
    mut notices: ResMut<Notices>,
    mut pending: Local<Option<(Toggle, Duration)>>,
) {
    let due = pending.take_if(|(_, due)| *due <= time.elapsed() || pointer.clicks > 0);
    if restarts.cause().is_some() || pointer.clicks == 2 {
        *pending = None;
        return;
    }
    let focused = agents.iter().find(|(.., has_focus)| *has_focus && pointer.clicks > 0);
    if let Some(toggle) = focused.and_then(|(agent, ..)| toggle_under(&pointer, agent.run())) {
        // The toggle waits in case this becomes a double click, which only resets the camera.
        *pending = Some((toggle, time.elapsed() + pointer.double_click_delay));
    }
    let Some((toggle, _)) = due else { return };
    let is_running = |agent: &Agent| agent.run().outcome().is_none();
    if agents.iter().any(|(agent, ..)| is_running(agent) && !agent.can_toggle(toggle)) {
        notices.confirm("Someone is in the way.");
        return;
    }
    for (mut agent, mut forecast, _) in agents.iter_mut().filter(|(agent, ..)| is_running(agent)) {
        agent.toggle(toggle);
        *forecast = Forecast::of(agent.run());
    }
}

fn outline(
    mut screen: Screen,
    (pointer, pose): (Res<Pointer>, Res<CameraPose>),
    agent: Single<&Agent, With<Focus>>,
) {
    let (run, tiling) = (agent.run(), agent.run().tiling());
    let outline = match toggle_under(&pointer, run).filter(|_| pointer.has_moved_lately) {
        Some(Toggle::Wall(cell, side)) => FloorOutline::of_wall(tiling, (cell, side)),
        Some(Toggle::Block(cell)) => FloorOutline::of_cell(tiling, cell),
        None => return,
    };
    outline.show(&mut screen, &pose, style::ACCENT);
}
