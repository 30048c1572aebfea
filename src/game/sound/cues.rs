//! Plays a sound for what the focused agent does, and for what it notices.

use std::{collections::HashMap, f32::consts::FRAC_PI_4, sync::Arc};

use bevy::prelude::*;

use super::clips::Clip;
use crate::{
    game::{
        frame::FrameSet,
        platform::{interface::Host, speaker::SoundRequest},
        services::{environment::Environment, settings::Settings},
        view::{camera::pose::CameraPose, playback::OnTimeline},
        world::{
            agent::{Agent, Focus, Pace, StepEvent, Stepped},
            space::{self, CELL},
        },
    },
    grid::{Cell, Direction},
    sim::{Outcome, Passage, PlayerView, Run},
};

/// Playback that is faster than this, in moves a second, would only rattle.
const FASTEST_HEARD: f32 = 8.0;
/// The rays must find this many cells at once. One more is found at every step along a corridor.
const DISCOVERY: usize = 2;
/// The most guards, and the most doors, that are heard at one move.
const MOST_SOURCES: usize = 3;

pub(crate) fn plugin(app: &mut App) {
    if !app.world().resource::<Environment>().takes_screenshot {
        app.add_systems(Update, (listen, preview_volume).in_set(FrameSet::Show));
    }
}

/// A sound to be played.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Cue {
    clip: Clip,
    /// Where it comes from, unless that is the agent itself.
    source: Option<Cell>,
    loudness: f32,
    delay_seconds: f32,
}

impl From<Clip> for Cue {
    fn from(clip: Clip) -> Self {
        Self { clip, source: None, loudness: 1.0, delay_seconds: 0.0 }
    }
}

#[derive(bevy::ecs::system::SystemParam)]
struct Output<'w, 's> {
    host: Res<'w, Host>,
    settings: Res<'w, Settings>,
    clips: Local<'s, HashMap<Clip, Arc<[f32]>>>,
}

impl Output<'_, '_> {
    /// `offset` is where the sound comes from, in cells to the right and ahead on screen.
    fn play(&mut self, cue: Cue, offset: Vec2) {
        let volume = self.settings.loudness();
        if volume > 0.0 {
            let samples = self.clips.entry(cue.clip).or_insert_with(|| cue.clip.samples());
            self.host.play(SoundRequest {
                clip_id: cue.clip as u32,
                samples: Arc::clone(samples),
                gains: gains(offset).map(|gain| gain * cue.loudness * volume),
                delay_seconds: cue.delay_seconds,
            });
        }
    }
}

/// The left and the right gain: quieter with distance, and of the same power in every direction.
fn gains(offset: Vec2) -> [f32; 2] {
    let pan = 0.85 * offset.normalize_or_zero().x;
    let (right, left) = ((pan + 1.0) * FRAC_PI_4).sin_cos();
    [left, right].map(|gain| gain / FRAC_PI_4.cos() / (1.0 + 0.35 * offset.length()))
}

fn listen(
    mut steps: MessageReader<Stepped>,
    agents: Query<(&Agent, &Pace, Has<OnTimeline>), With<Focus>>,
    (pose, mut output): (Res<CameraPose>, Output),
) {
    // A slow frame may hold several steps, of which each kind is heard once.
    let mut heard = Vec::new();
    for step in steps.read() {
        let Ok((agent, pace, is_played_back)) = agents.get(step.agent) else { continue };
        let (run, kind) = (agent.run(), std::mem::discriminant(&step.event));
        let is_skipping = pace.skip_to > 0 && run.moves() <= pace.skip_to;
        let is_rushed = is_played_back && pace.moves_per_second > FASTEST_HEARD;
        if is_skipping || is_rushed || heard.contains(&kind) {
            continue;
        }
        heard.push(kind);
        for cue in cues(run, step.event) {
            let [from, to] = [run.cell(), cue.source.unwrap_or(run.cell())]
                .map(|cell| space::centre(run.tiling(), cell));
            let seen = Quat::from_rotation_y(-pose.yaw) * (to - from) / CELL;
            output.play(cue, Vec2::new(seen.x, -seen.z));
        }
    }
}

/// Lets the user hear a volume that they have just chosen.
fn preview_volume(mut output: Output, mut last: Local<Option<u32>>) {
    let volume = output.settings.loudness().to_bits();
    if last.replace(volume).is_some_and(|before| before != volume) {
        output.play(Clip::GoalTaken.into(), Vec2::ZERO);
    }
}

fn cues(run: &Run, event: StepEvent) -> Vec<Cue> {
    let clip = match event {
        StepEvent::Moved => {
            return own_step(run).into_iter().chain(guards(run)).chain(doors(run)).collect();
        }
        StepEvent::Bumped => Clip::Bump,
        StepEvent::Found { sees_goal: true, .. } => Clip::GoalSeen,
        StepEvent::Found { cells, .. } if cells >= DISCOVERY && run.moves() > 0 => Clip::Discovery,
        StepEvent::Reached if run.outcome().is_none() => Clip::GoalTaken,
        StepEvent::Spotted if run.outcome().is_none() => Clip::Alarm,
        StepEvent::Ended(Outcome::Caught | Outcome::Lost) => Clip::Defeat,
        StepEvent::Ended(outcome) if outcome.is_success() => Clip::Victory,
        _ => return Vec::new(),
    };
    vec![clip.into()]
}

fn own_step(run: &Run) -> Option<Cue> {
    let &[from, to] = run.trail().last_chunk()?;
    let clip = match run.tiling().side_toward(from, to) {
        _ if from == to => Clip::Wait,
        None => Clip::Portal,
        Some(_) if run.level().grid.cost(to) > 1.0 => Clip::MuddyStep,
        Some(_) if run.moves().is_multiple_of(2) => Clip::LeftStep,
        Some(_) => Clip::RightStep,
    };
    let is_sneaking = from != to && run.noise().is_none() && !run.guards().is_empty();
    Some(Cue { loudness: if is_sneaking { 0.25 } else { 1.0 }, ..clip.into() })
}

/// The steps of the guards that the agent notices. They come just after its own, as in the rules.
fn guards(run: &Run) -> Vec<Cue> {
    let stepping = PlayerView(run).guards().filter(|guard| !guard.has_just_waited());
    nearest(run, Clip::GuardStep, stepping.map(|guard| guard.cell()))
}

/// The known doors and rotors nearby that have just moved.
fn doors(run: &Run) -> Vec<Cue> {
    let (movers, view) = (&run.level().movers, PlayerView(run));
    let is_known =
        |cell: Cell, side: Direction| matches!(view.passage(cell, side), Passage::Timed(_));
    let doors = movers.doors.iter().filter(|door| is_known(door.cell, door.side));
    let rotors = movers.rotors.iter().filter(|rotor| view.is_lit(rotor.cell));
    let timers = doors.map(|door| (door.cell, door.every));
    let timers = timers.chain(rotors.map(|rotor| (rotor.cell, rotor.every)));
    let moved = timers.filter(|&(_, every)| view.time().is_multiple_of(every as usize));
    nearest(run, Clip::Door, moved.map(|(cell, _)| cell).filter(|&cell| run.hears(cell)))
}

fn nearest(run: &Run, clip: Clip, sources: impl Iterator<Item = Cell>) -> Vec<Cue> {
    let mut sources: Vec<Cell> = sources.collect();
    sources.sort_by_key(|&cell| run.steps_to(cell));
    let cue = |(index, cell): (usize, Cell)| Cue {
        source: Some(cell),
        delay_seconds: 0.1 + 0.03 * index as f32,
        ..clip.into()
    };
    sources.into_iter().take(MOST_SOURCES).enumerate().map(cue).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        explore::{Decision, Strategy},
        level::testing::level,
    };

    fn heard_while_waiting(text: &str) -> Vec<(Clip, Option<Cell>)> {
        let mut run = Run::new(Arc::new(level(text)), Strategy::Classic);
        run.sense_grid();
        run.carry_out(Decision::Wait);
        cues(&run, StepEvent::Moved).iter().map(|cue| (cue.clip, cue.source)).collect()
    }

    #[test]
    fn only_a_guard_or_a_door_that_is_on_screen_is_heard() {
        let heard = heard_while_waiting(
            r#"(facing: East, guards: [(patrol: [(2, 2), (5, 2)]), (patrol: [(9, 2), (7, 2)])],
                doors: [(cell: (1, 0), side: East, every: 1), (cell: (0, 2), side: East, every: 1)],
                map: ["S........G", ".#########", ".........."])"#,
        );
        let from = |x, y| Some(Cell::new(x, y));
        assert_eq!(
            heard,
            [(Clip::Wait, None), (Clip::GuardStep, from(3, 2)), (Clip::Door, from(1, 0))]
        );
    }

    #[test]
    fn a_sound_is_louder_on_its_own_side_and_fades_with_distance() {
        let [near, far] = [2.0, 5.0].map(|cells| gains(Vec2::new(-cells, 0.0)));
        assert!(near[0] > 4.0 * near[1] && near[0] > 1.5 * far[0]);
        assert!(gains(Vec2::ZERO).iter().all(|gain| (gain - 1.0).abs() < 1e-6));
    }
}
