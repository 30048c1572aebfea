//! Lights the floor and raises the walls as the focused agent learns of them.

use std::collections::HashMap;

use bevy::{prelude::*, render::render_resource::TextureFormat};

use super::cell_texture::{CellTexture, Texel};
use crate::{
    explore::{Connection, NodeState},
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::shown::{Belief, Beliefs, Panes, Reveal, ShownLevel, ShownWalls},
        world::agent::{Agent, Focus},
    },
    grid::{Cell, Direction, Grid, Tiling},
    sim::Run,
};

/// The shader's `DIMMED`, as a byte.
const DIMMED: u8 = 102;
const SEEN: u8 = 128;
const FULL: u8 = 255;

/// The channels of a texel: the floor's light, and how far the block and each wall have risen.
const LIGHT: usize = 0;
pub(super) const BLOCK: usize = 3;

/// The channel that holds the wall on this side, which must be a canonical side.
pub(super) const fn channel(side: Direction) -> usize {
    match side {
        Direction::North => 1,
        Direction::NorthEast => 4,
        _ => 2,
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<FogOfWar>()
        .add_systems(Update, (follow, fade).chain().in_set(FrameSet::Show));
}

#[derive(Resource)]
pub(super) struct FogOfWar {
    pub texture: CellTexture,
    /// The texels that are on their way to another value.
    fading: HashMap<usize, Texel>,
    epoch: Option<u64>,
    /// The index in the trail up to which the fog has been updated.
    followed: usize,
    /// The beliefs that the fog shows.
    beliefs: Vec<Belief>,
}

impl FromWorld for FogOfWar {
    fn from_world(world: &mut World) -> Self {
        let texture = CellTexture::new(world.resource(), TextureFormat::Rgba8Unorm);
        Self { texture, fading: HashMap::new(), epoch: None, followed: 0, beliefs: Vec::new() }
    }
}

impl FogOfWar {
    fn set_target(&mut self, cell: Cell, target: Texel, at_once: bool) {
        let Some(index) = self.texture.index(cell) else { return };
        if at_once {
            self.texture.set(index, target);
        }
        if self.texture.texels()[index] != target {
            self.fading.insert(index, target);
        } else if !self.fading.is_empty() {
            self.fading.remove(&index);
        }
    }
}

fn follow(
    mut fog: ResMut<FogOfWar>,
    (shown, walls): (Res<ShownLevel>, Res<ShownWalls>),
    (reveal, panes, beliefs): (Res<Reveal>, Res<Panes>, Res<Beliefs>),
    agent: Option<Single<&Agent, With<Focus>>>,
) {
    let grid = &walls.0.grid;
    let run = agent.as_ref().map(|agent| agent.run());
    let epoch = agent.as_ref().map(|agent| agent.epoch());
    let is_new = shown.is_changed()
        || reveal.is_changed()
        || epoch != fog.epoch
        || beliefs.0.len() != fog.beliefs.len();
    let has_beliefs = beliefs.0.len() == grid.cell_count();
    let is_far_behind =
        run.is_some_and(|run| run.moves() > fog.followed + grid.cell_count() / 16 + 2);
    if is_new || is_far_behind || walls.is_changed() {
        // What is to be hidden must not be seen fading away.
        let at_once =
            !fog.texture.fits(grid) || shown.is_changed() || is_new && *reveal == Reveal::Hidden;
        if at_once {
            fog.texture.clear(grid);
            fog.fading.clear();
        }
        for cell in fog.texture.cells() {
            let mut texel = if has_beliefs {
                believed(grid, &beliefs.0, cell)
            } else {
                target(grid, run, *reveal, cell)
            };
            texel[BLOCK] *= u8::from(panes.show(cell));
            fog.set_target(cell, texel, at_once);
        }
    } else if has_beliefs && beliefs.is_changed() {
        for (cell, (new, old)) in
            grid.cells().zip(beliefs.0.iter().zip(std::mem::take(&mut fog.beliefs)))
        {
            if *new != old {
                for cell in cell.around().chain([cell]) {
                    fog.set_target(cell, believed(grid, &beliefs.0, cell), false);
                }
            }
        }
    } else if let Some(run) = run {
        for &from in &run.trail()[fog.followed..] {
            let sensed = in_line_with(grid, from, run.level().depth).flat_map(|cell| {
                grid.tiling().neighbours(cell).map(|(_, across)| across).chain([cell])
            });
            let exit = run.world().exit_from(from).map(|(exit, _)| exit);
            for cell in from.around().chain([from]).chain(sensed).chain(exit) {
                fog.set_target(cell, target(grid, Some(run), *reveal, cell), false);
            }
        }
    }
    if beliefs.is_changed() {
        fog.beliefs.clone_from(&beliefs.0);
    }
    fog.epoch = epoch;
    fog.followed = run.map_or(0, |run| run.moves());
}

/// The cells that a straight ray from here can enter, whichever way it points.
fn in_line_with(grid: &Grid, from: Cell, depth: u8) -> impl Iterator<Item = Cell> {
    let tiling = grid.tiling();
    // Among triangles, rays run between the directions.
    let offset = i32::from(tiling == Tiling::Triangle);
    tiling.directions().iter().flat_map(move |direction| {
        let is_along =
            move |side: Direction| (side.hour() - direction.hour()).rem_euclid(12) <= 2 * offset;
        let next = move |&cell: &Cell| {
            grid.steps(cell).find(|&(side, _)| is_along(side)).map(|(_, across)| across)
        };
        std::iter::successors(next(&from), next).take(depth.into())
    })
}

fn target(grid: &Grid, run: Option<&Run>, reveal: Reveal, cell: Cell) -> Texel {
    let state = |cell: Cell| run.map_or(NodeState::Unmapped, |run| run.node_at(cell).state);
    let rise = |is_there: bool, is_known: bool| match reveal {
        _ if !is_there => 0,
        _ if is_known => FULL,
        Reveal::Everything => FULL,
        Reveal::Dimmed => DIMMED,
        Reveal::Hidden => 0,
    };
    // A cell with walls all round stands for solid ground. It stays dark, and after a run it
    // merges with its sealed neighbours, so that the corridors stand out.
    let merges = reveal == Reveal::Everything && run.is_some() && grid.is_sealed(cell);
    let mut texel = Texel::default();
    for &side in grid.tiling().sides(cell).iter().filter(|side| side.is_canonical()) {
        let is_known = run.is_some_and(|run| run.connection(cell, side) == Connection::Blocked);
        let is_buried = merges && grid.is_sealed(grid.neighbour(cell, side));
        texel[channel(side)] = rise(grid.has_standing_wall(cell, side) && !is_buried, is_known);
    }
    texel[LIGHT] = match state(cell) {
        NodeState::Walked => FULL,
        NodeState::Reachable => SEEN,
        _ if reveal == Reveal::Everything && grid.is_open(cell) && !grid.is_sealed(cell) => SEEN,
        NodeState::Discovered | NodeState::Unmapped => 0,
    };
    // No ray touches the block in a corner, so it rises once a cell diagonal to it is walked. That
    // would give the map away when the unknown is hidden.
    let is_passed = || {
        let corners = Direction::SQUARE.map(|side| cell.neighbour(side).neighbour(side.turned(1)));
        reveal != Reveal::Hidden && corners.into_iter().any(|c| state(c) == NodeState::Walked)
    };
    let is_solid = grid.is_solid(cell);
    texel[BLOCK] =
        rise(is_solid, is_solid && (state(cell) == NodeState::Discovered || is_passed()));
    texel
}

/// Like [`target`], among squares. A wall that is believed and is not there stays down.
fn believed(grid: &Grid, beliefs: &[Belief], cell: Cell) -> Texel {
    let of = |cell: Cell| {
        if grid.contains(cell) { beliefs[grid.index(cell)] } else { Belief::default() }
    };
    let is_believed = |index: usize| {
        of(cell).walls[index] || of(cell.neighbour(Direction::SQUARE[index])).walls[(index + 2) % 4]
    };
    let mut texel = target(grid, None, Reveal::Dimmed, cell);
    let is_block_believed = (0..4).any(is_believed);
    let parts = [
        (channel(Direction::North), is_believed(0)),
        (channel(Direction::West), is_believed(3)),
        (BLOCK, is_block_believed),
    ];
    for (channel, is_raised) in parts {
        if is_raised && texel[channel] > 0 {
            texel[channel] = FULL;
        }
    }
    texel[LIGHT] = if of(cell).is_walked { FULL } else { 0 };
    texel
}

fn fade(
    mut fog: ResMut<FogOfWar>,
    animation: Animation,
    mut images: ResMut<Assets<Image>>,
) -> Result {
    let share = animation.approach(14.0);
    let FogOfWar { texture, fading, .. } = &mut *fog;
    fading.retain(|&index, target| {
        let now = texture.texels()[index];
        let next: Texel = std::array::from_fn(|channel| {
            let gap = f32::from(target[channel]) - f32::from(now[channel]);
            (f32::from(now[channel]) + (gap.abs() * share).ceil().copysign(gap)) as u8
        });
        texture.set(index, next);
        next != *target
    });
    texture.upload(&mut images)
}
