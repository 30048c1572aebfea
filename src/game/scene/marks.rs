//! What is drawn on the floor: trails, the planned route, the start and the goals.

use bevy::{prelude::*, render::render_resource::TextureFormat};

use super::{Focus, Reveal, Rival, canvas::Canvas};
use crate::{
    game::{FrameSet, agent::Agent, stage::Stage},
    grid::{Cell, Grid},
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Marks>()
        .init_resource::<Routes>()
        .add_systems(Update, paint.in_set(FrameSet::Show));
}

/// What a mode wants on the floor, beside the focused agent's trail.
#[derive(Resource, Clone, Default, PartialEq)]
pub(in crate::game) struct Routes {
    pub planned: Vec<Cell>,
    pub shortest: Vec<Cell>,
    pub cut_off: Vec<Cell>,
    pub tints: Vec<(Cell, Tint)>,
}

/// How a cell stands in a search.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::game) enum Tint {
    Open = 1,
    Closed,
    Current,
}

impl Tint {
    pub const fn colour(self) -> u32 {
        match self {
            Self::Open => 0x1B9367,
            Self::Closed => 0x6B4A8C,
            Self::Current => 0xC7800E,
        }
    }
}

/// Four bits of a texel, as the shader reads them.
#[derive(Clone, Copy)]
enum Layer {
    Trail = 0,
    RivalTrail = 1,
    RouteOut = 2,
    RouteIn = 3,
    Shortest = 4,
    Flags = 5,
    Tint = 6,
    /// 1 for cheap ground, and from 2 to 15 for ever dearer.
    Terrain = 7,
}

const START: u8 = 1;
const GOAL: u8 = 2;
const CUT_OFF: u8 = 4;

#[derive(Resource)]
pub(super) struct Marks {
    pub canvas: Canvas,
    painted: Routes,
    /// Of the focused agent and of the rival.
    epochs: [Option<u64>; 2],
    /// How much of their trails, and of the focused agent's reachable cells, has been painted.
    moves: [usize; 2],
    cells_seen: usize,
}

impl FromWorld for Marks {
    fn from_world(world: &mut World) -> Self {
        let canvas = Canvas::new(world.resource(), TextureFormat::Rgba8Uint);
        Self { canvas, painted: Routes::default(), epochs: [None; 2], moves: [0; 2], cells_seen: 0 }
    }
}

impl Marks {
    fn mark(&mut self, cell: Cell, layer: Layer, bits: u8, is_set: bool) {
        if let Some(index) = self.canvas.index(cell) {
            let texel = u32::from_le_bytes(self.canvas.texels()[index]);
            let bits = u32::from(bits) << (4 * layer as u32);
            self.canvas.set(index, if is_set { texel | bits } else { texel & !bits }.to_le_bytes());
        }
    }

    /// Each step marks an arm in the cell that it leaves and in the one that it enters.
    fn line(&mut self, cells: &[Cell], (leaving, entering): (Layer, Layer), is_set: bool) {
        for step in cells.windows(2) {
            if let Some(direction) = step[0].direction_to(step[1]) {
                self.mark(step[0], leaving, direction.bit(), is_set);
                self.mark(step[1], entering, direction.opposite().bit(), is_set);
            }
        }
    }

    fn terrain(&mut self, grid: &Grid, cell: Cell) {
        if let Some(cost) = grid.terrain(cell).map(|terrain| terrain.cost) {
            let shade = if cost < 1.0 { 1.0 } else { (2.0 + 3.0 * cost.log2()).min(15.0) };
            self.mark(cell, Layer::Terrain, shade as u8, true);
        }
    }

    fn routes(&mut self, routes: &Routes, is_set: bool) {
        self.line(&routes.planned, (Layer::RouteOut, Layer::RouteIn), is_set);
        self.line(&routes.shortest, (Layer::Shortest, Layer::Shortest), is_set);
        for &(cell, tint) in &routes.tints {
            self.mark(cell, Layer::Tint, tint as u8, is_set);
        }
        for &cell in &routes.cut_off {
            self.mark(cell, Layer::Flags, CUT_OFF, is_set);
        }
    }
}

fn paint(
    mut marks: ResMut<Marks>,
    stage: Res<Stage>,
    reveal: Res<Reveal>,
    routes: Res<Routes>,
    agent: Option<Single<&Agent, With<Focus>>>,
    rival: Option<Single<&Agent, With<Rival>>>,
    mut images: ResMut<Assets<Image>>,
) -> Result {
    let level = &stage.level;
    let agents = [
        agent.map(|agent| *agent),
        rival.map(|rival| *rival).filter(|_| *reveal == Reveal::Everything),
    ];
    let epochs = agents.map(|agent| agent.map(Agent::epoch));
    if stage.is_changed() || reveal.is_changed() || epochs != marks.epochs {
        marks.canvas.clear(&level.grid);
        (marks.painted, marks.epochs, marks.moves, marks.cells_seen) =
            (default(), epochs, [0; 2], 0);
        if *reveal != Reveal::Hidden && !level.grid.terrains().is_empty() {
            level.grid.cells().for_each(|cell| marks.terrain(&level.grid, cell));
        }
        marks.mark(level.start, Layer::Flags, START, true);
        for goal in level.goals.cells().filter(|_| *reveal != Reveal::Hidden) {
            marks.mark(goal, Layer::Flags, GOAL, true);
        }
    }
    for (index, layer) in [Layer::Trail, Layer::RivalTrail].into_iter().enumerate() {
        if let Some(run) = agents[index].map(Agent::run) {
            let painted = std::mem::replace(&mut marks.moves[index], run.moves());
            marks.line(&run.trail()[painted..], (layer, layer), true);
        }
    }
    if let Some(run) = agents[0].map(Agent::run) {
        let seen = run.knowledge().reachable();
        for cell in seen[marks.cells_seen..].iter().map(|&spot| run.frame().cell(spot)) {
            marks.terrain(&level.grid, cell);
            marks.mark(cell, Layer::Flags, GOAL, run.node_at(cell).is_goal);
        }
        marks.cells_seen = seen.len();
    }
    if marks.painted != *routes {
        let old = std::mem::replace(&mut marks.painted, routes.clone());
        marks.routes(&old, false);
        marks.routes(&routes, true);
    }
    marks.canvas.upload(&mut images)
}
