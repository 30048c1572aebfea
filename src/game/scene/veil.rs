//! Lights the floor and raises the walls as the focused agent learns of them.

use std::collections::HashMap;

use bevy::{prelude::*, render::render_resource::TextureFormat};

use super::{
    Focus, Panes, Reveal,
    canvas::{Canvas, Texel},
};
use crate::{
    explore::{Connection, NodeState},
    game::{FrameSet, agent::Agent, settings::Animation, stage::Stage},
    grid::{Cell, Direction, Grid},
    sim::Run,
};

/// The shader's `DIMMED`, as a byte.
const DIMMED: u8 = 102;
const SEEN: u8 = 128;
const FULL: u8 = 255;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Veil>().add_systems(Update, (follow, fade).chain().in_set(FrameSet::Show));
}

#[derive(Resource)]
pub(super) struct Veil {
    pub canvas: Canvas,
    /// The texels that are on their way to another value.
    fading: HashMap<usize, Texel>,
    epoch: Option<u64>,
    /// The place in the trail from which the cells around it may have changed.
    followed: usize,
}

impl FromWorld for Veil {
    fn from_world(world: &mut World) -> Self {
        let canvas = Canvas::new(world.resource(), TextureFormat::Rgba8Unorm);
        Self { canvas, fading: HashMap::new(), epoch: None, followed: 0 }
    }
}

impl Veil {
    fn aim(&mut self, cell: Cell, target: Texel, at_once: bool) {
        let Some(index) = self.canvas.index(cell) else { return };
        if at_once {
            self.canvas.set(index, target);
        }
        if self.canvas.texels()[index] != target {
            self.fading.insert(index, target);
        } else if !self.fading.is_empty() {
            self.fading.remove(&index);
        }
    }
}

fn follow(
    mut veil: ResMut<Veil>,
    stage: Res<Stage>,
    (reveal, panes): (Res<Reveal>, Res<Panes>),
    agent: Option<Single<&Agent, With<Focus>>>,
) {
    let grid = &stage.level.grid;
    let run = agent.as_ref().map(|agent| agent.run());
    let epoch = agent.as_ref().map(|agent| agent.epoch());
    if stage.is_changed() || reveal.is_changed() || epoch != veil.epoch {
        // What is to be hidden must not be seen fading away.
        let at_once = !veil.canvas.fits(grid) || stage.is_changed() || *reveal == Reveal::Hidden;
        if at_once {
            veil.canvas.clear(grid);
            veil.fading.clear();
        }
        for cell in veil.canvas.cells() {
            let [light, north, west, block] = target(grid, run, *reveal, cell);
            veil.aim(cell, [light, north, west, block * u8::from(panes.show(cell))], at_once);
        }
    } else if let Some(run) = run {
        let reach = i32::from(run.level().depth) + 1;
        for &from in &run.trail()[veil.followed..] {
            let around = (-1..=1).flat_map(|dy| (-1..=1).map(move |dx| (dx, dy)));
            let cross = (-reach..=reach).flat_map(|offset| [(offset, 0), (0, offset)]);
            let near = around.chain(cross).map(|(dx, dy)| Cell::new(from.x + dx, from.y + dy));
            for cell in near.chain(run.exit_from(from).map(|(exit, _)| exit)) {
                veil.aim(cell, target(grid, Some(run), *reveal, cell), false);
            }
        }
    }
    veil.epoch = epoch;
    veil.followed = run.map_or(0, Run::moves);
}

/// The floor's light, and the rise of the north wall, the west wall and the block.
fn target(grid: &Grid, run: Option<&Run>, reveal: Reveal, cell: Cell) -> Texel {
    let state = |cell: Cell| run.map_or(NodeState::Unmapped, |run| run.node_at(cell).state);
    let rise = |is_there: bool, is_known: bool| match reveal {
        _ if !is_there => 0,
        _ if is_known => FULL,
        Reveal::Everything => FULL,
        Reveal::Dimmed => DIMMED,
        Reveal::Hidden => 0,
    };
    let wall = |side: Direction| {
        let is_known = run.is_some_and(|run| run.connection(cell, side) == Connection::Blocked);
        rise(grid.has_standing_wall(cell, side), is_known)
    };
    let light = match state(cell) {
        NodeState::Walked => FULL,
        NodeState::Reachable => SEEN,
        _ if reveal == Reveal::Everything && grid.is_open(cell) => SEEN,
        NodeState::Discovered | NodeState::Unmapped => 0,
    };
    // No ray ever touches the block in a corner. Where it is no secret, it rises with its neighbours.
    let is_passed = || {
        let corners = Direction::SQUARE.map(|side| cell.neighbour(side).neighbour(side.turned(1)));
        reveal != Reveal::Hidden && corners.into_iter().any(|c| state(c) == NodeState::Walked)
    };
    let is_solid = grid.is_solid(cell);
    let block = rise(is_solid, is_solid && (state(cell) == NodeState::Discovered || is_passed()));
    [light, wall(Direction::North), wall(Direction::West), block]
}

fn fade(mut veil: ResMut<Veil>, animation: Animation, mut images: ResMut<Assets<Image>>) -> Result {
    let share = animation.approach(14.0);
    let Veil { canvas, fading, .. } = &mut *veil;
    fading.retain(|&index, target| {
        let now = canvas.texels()[index];
        let next: Texel = std::array::from_fn(|channel| {
            let gap = f32::from(target[channel]) - f32::from(now[channel]);
            (f32::from(now[channel]) + (gap.abs() * share).ceil().copysign(gap)) as u8
        });
        canvas.set(index, next);
        next != *target
    });
    canvas.upload(&mut images)
}
