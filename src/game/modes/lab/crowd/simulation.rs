//! Sets the crowd up, steers it, and advances it in each frame.

use std::{collections::VecDeque, sync::Arc, time::Duration};

use bevy::prelude::*;

use crate::{
    crowd::{Crowd, CrowdError, CrowdSettings, Objective, Planner, TickStats},
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::Action,
        },
        mode::Mode,
        modes::lab::state::{Lab, LabSet},
        services::{
            activity::Activity,
            derived::Derived,
            environment::Environment,
            jobs::{JobLabel, Jobs},
        },
        view::pointer::Pointer,
        widgets::notices::Notices,
        world::{
            current_level::{CurrentLevel, LevelVersion},
            space,
        },
    },
    grid::Point,
    level::{Diagnostic, Level},
    work::Budget,
};

/// How many frames the plot of planning time shows.
pub(super) const HISTORY: usize = 240;
const SCREENSHOT_TICKS: usize = 150;

pub(super) fn plugin(app: &mut App) {
    let steering = (handle_actions, handle_pointer).in_set(FrameSet::Input);
    app.add_systems(
        Update,
        (
            steering.distributive_run_if(shows_crowd),
            (start, advance.run_if(shows_crowd)).chain().in_set(LabSet::Search),
        ),
    );
}

#[derive(Resource)]
pub(super) struct CrowdSimulation {
    level: Arc<Level>,
    pub crowd: Crowd,
    pub settings: CrowdSettings,
    /// The planner and the statistics of each recent tick, oldest first.
    pub ticks: VecDeque<(Planner, TickStats)>,
    pub tool: CrowdTool,
    pub is_paused: bool,
    /// The agents and the target must be drawn again.
    pub has_moved: bool,
    /// The danger on the floor must be drawn again.
    pub has_danger_changed: bool,
}

/// What the left button does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CrowdTool {
    Target,
    Danger,
    Erase,
}

/// A run condition: the lab shows the crowd, and the simulation is ready for the lab's level.
pub(super) fn shows_crowd(
    mode: Res<State<Mode>>,
    lab: Option<Res<Lab>>,
    simulation: Option<Res<CrowdSimulation>>,
) -> bool {
    let is_ready = |(lab, simulation): (Res<Lab>, Res<CrowdSimulation>)| {
        lab.shows_crowd && Arc::ptr_eq(&lab.level, &simulation.level)
    };
    *mode == Mode::Lab && lab.zip(simulation).is_some_and(is_ready)
}

fn start(
    mut commands: Commands,
    (mut lab, current): (ResMut<Lab>, Res<CurrentLevel>),
    (environment, mut notices, mut jobs): (Res<Environment>, ResMut<Notices>, ResMut<Jobs>),
    mut gathering: Local<Option<Derived<LevelVersion, Result<CrowdSimulation, CrowdError>>>>,
) {
    if !lab.shows_crowd {
        if gathering.take().is_some() {
            commands.remove_resource::<CrowdSimulation>();
        }
        return;
    }
    let gathering = gathering.get_or_insert(Derived::new(JobLabel::Shown("Gathering the crowd")));
    let work = |budget| CrowdSimulation::new(Arc::clone(&lab.level), budget);
    match gathering.update(&mut jobs, LevelVersion::of(&lab.level), work) {
        Some(Ok(Ok(mut simulation))) => {
            if environment.takes_screenshot {
                (0..SCREENSHOT_TICKS).for_each(|_| simulation.tick(1.0 / 30.0));
                simulation.is_paused = true;
            }
            commands.insert_resource(simulation);
        }
        Some(Ok(Err(reason))) => {
            notices.report(Diagnostic::error(&current.origin.to_string(), reason.to_string()));
            lab.shows_crowd = false;
        }
        Some(Err(_)) => lab.shows_crowd = false,
        None => {}
    }
}

impl CrowdSimulation {
    async fn new(level: Arc<Level>, budget: Budget) -> Result<Self, CrowdError> {
        let open = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).count();
        let settings = CrowdSettings {
            count: (open / 2).clamp(1, 1000),
            planner: Planner::Field,
            objective: Objective::Chase,
            planning_limit: Duration::from_millis(2),
            target: level.goals.cells().next().unwrap_or(level.start),
            avoidance: true,
        };
        let crowd = Crowd::new(&level.grid, settings, 1, &budget).await?;
        Ok(Self {
            level,
            crowd,
            settings,
            ticks: VecDeque::new(),
            tool: CrowdTool::Target,
            is_paused: false,
            has_moved: true,
            has_danger_changed: true,
        })
    }

    fn tick(&mut self, seconds: f32) {
        let tick = self.crowd.tick(seconds);
        self.ticks.push_back((self.settings.planner, tick));
        self.ticks.drain(..self.ticks.len().saturating_sub(HISTORY));
        self.has_moved = true;
    }

    pub fn set_settings(&mut self, settings: CrowdSettings) {
        if settings != self.settings {
            self.crowd.set_settings(settings);
            (self.settings, self.has_moved) = (settings, true);
        }
    }
}

fn handle_actions(actions: Res<Actions>, mut simulation: ResMut<CrowdSimulation>) {
    simulation.is_paused ^= actions.has(Action::TogglePause);
    if actions.has(Action::Restart) {
        simulation.crowd.scatter();
        simulation.has_moved = true;
    }
}

fn handle_pointer(
    (pointer, lab): (Res<Pointer>, Res<Lab>),
    mut simulation: ResMut<CrowdSimulation>,
    mut last: Local<Option<Point>>,
) {
    let held = pointer.floor.filter(|_| pointer.is_down || pointer.clicks > 0);
    let at = held.map(|floor| space::point(floor) - lab.board.shift(0));
    let from = std::mem::replace(&mut *last, at);
    let Some(at) = at.filter(|&at| Some(at) != from) else { return };
    let (grid, from) = (&lab.level.grid, from.unwrap_or(at));
    if simulation.tool == CrowdTool::Target {
        let target = grid.tiling().cell_at(at);
        if grid.is_open(target) {
            let settings =
                CrowdSettings { target, objective: Objective::Chase, ..simulation.settings };
            simulation.set_settings(settings);
        }
        return;
    }
    // Paint all along the pointer's path, so that a quick stroke leaves no gaps.
    let dabs = (at - from).length().ceil().clamp(1.0, 1000.0);
    let amount = if simulation.tool == CrowdTool::Danger { 1.0 } else { -1.0 };
    for dab in 1..=dabs as usize {
        simulation
            .crowd
            .paint(grid.tiling().cell_at(from + (at - from) * (dab as f32 / dabs)), amount);
    }
    simulation.has_danger_changed = true;
}

fn advance(
    time: Res<Time>,
    focus: Res<UiFocus>,
    mut simulation: ResMut<CrowdSimulation>,
    mut activity: ResMut<Activity>,
) {
    let is_running = !simulation.is_paused && !focus.has_dialog;
    activity.stay_awake_if(is_running);
    if is_running {
        simulation.tick(time.delta_secs());
    }
}
