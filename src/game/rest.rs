//! Stops drawing while nothing happens, so that a window left alone takes no CPU.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use bevy::{
    prelude::*,
    window::WindowEvent,
    winit::{EventLoopProxyWrapper, UpdateMode, WinitSettings, WinitUserEvent},
};

use super::{agent::Agent, probe::ProbeFile, reload, settings::Machine, stage::Stage};
use crate::level::Origin;

/// After the last cause. It sees out glides, confetti, notices and the editor's spare copy.
const LINGER: Duration = Duration::from_secs(5);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Wakefulness { last_cause: Instant::now(), lookout: None })
        .add_systems(Last, (follow_agents, settle).chain());
}

#[derive(Resource)]
pub(super) struct Wakefulness {
    last_cause: Instant,
    /// While the window rests on a file: whether that has changed.
    lookout: Option<Arc<AtomicBool>>,
}

impl Wakefulness {
    /// For whatever goes on with no input, in each frame while it does.
    pub fn stay_awake_if(&mut self, is_busy: bool) {
        if is_busy {
            self.last_cause = Instant::now();
        }
    }

    pub fn is_idle(&self) -> bool {
        self.last_cause.elapsed() > LINGER
    }
}

fn follow_agents(
    agents: Query<&Agent>,
    mut wakefulness: ResMut<Wakefulness>,
    mut moves: Local<usize>,
) {
    let now = agents.iter().map(|agent| agent.moves_begun() + agent.run().turns()).sum();
    wakefulness.stay_awake_if(std::mem::replace(&mut *moves, now) != now);
}

fn settle(
    mut events: MessageReader<WindowEvent>,
    (mut wakefulness, mut settings): (ResMut<Wakefulness>, ResMut<WinitSettings>),
    (stage, machine, probe): (Res<Stage>, Res<Machine>, Option<Res<ProbeFile>>),
    event_loop: Res<EventLoopProxyWrapper>,
) {
    let is_saved = wakefulness.lookout.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
    wakefulness.stay_awake_if(events.read().count() > 0 || is_saved || stage.is_changed());
    // Tests count frames, and so need them to go on.
    if !wakefulness.is_idle() || machine.is_posing || probe.is_some() {
        (*settings, wakefulness.lookout) = (WinitSettings::game(), None);
        return;
    }
    let asleep = UpdateMode::reactive_low_power(Duration::from_hours(1));
    *settings = WinitSettings { focused_mode: asleep, unfocused_mode: asleep };
    if let (Origin::File(path), None) = (&stage.origin, &wakefulness.lookout) {
        let flag = Arc::downgrade(wakefulness.lookout.insert(Arc::default()));
        let (path, event_loop) = (path.clone(), (**event_loop).clone());
        std::thread::spawn(move || {
            reload::wait_for_change(&path, || flag.strong_count() > 0);
            if let Some(flag) = flag.upgrade() {
                flag.store(true, Ordering::Relaxed);
                event_loop.send_event(WinitUserEvent::WakeUp).ok();
            }
        });
    }
}
