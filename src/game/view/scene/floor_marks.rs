//! What is drawn on the floor: trails, the planned route, the start and the goals.

use bevy::{prelude::*, render::render_resource::TextureFormat};

use super::{cell_texture::CellTexture, danger, goals};
use crate::{
    game::{
        frame::FrameSet,
        mode::PerMode,
        view::shown::{Reveal, Seat, ShownLevel},
        world::agent::{Agent, Focus},
    },
    grid::{Cell, Direction, Grid, Tiling},
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<FloorMarks>()
        .init_per_mode::<FloorOverlay>()
        .add_systems(Update, paint.in_set(FrameSet::Show));
}

/// What a mode wants on the floor, beside the agents' trails.
#[derive(Resource, Clone, Default, PartialEq)]
pub(crate) struct FloorOverlay {
    pub planned: Vec<Cell>,
    pub shortest: Vec<Cell>,
    pub cut_off: Vec<Cell>,
    pub tints: Vec<(Cell, Tint)>,
}

/// A cell's state in a search.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tint {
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

    /// A brighter colour, for a mark that is smaller than a cell.
    pub const fn bright(self) -> u32 {
        match self {
            Self::Open => 0x46E0A0,
            Self::Closed => 0xC79BFF,
            Self::Current => 0xFFA92E,
        }
    }
}

/// The bit offset of a field in a texel, as the shader reads it. A field that holds a line has a
/// bit for each direction.
#[derive(Clone, Copy)]
struct BitField(usize);

impl BitField {
    const ROUTE_OUT: Self = Self(32);
    const ROUTE_IN: Self = Self(40);
    const SHORTEST: Self = Self(48);
    const TINT: Self = Self(54);
    const FLAGS: Self = Self(56);
    /// The terrain's shade: 1 for cheap ground, and 2 to 15 for rising cost.
    const TERRAIN: Self = Self(60);

    const fn trail(seat: usize) -> Self {
        Self(8 * seat)
    }
}

const START: u8 = 1;
const GOAL: u8 = 2;
const CUT_OFF: u8 = 4;
const WATCHED: u8 = 8;

#[derive(Resource)]
pub(super) struct FloorMarks {
    pub texture: CellTexture,
    painted: FloorOverlay,
    tiling: Tiling,
    /// The epochs of the painted runs: the focused agent's, and that of the agent in each seat.
    epochs: (Option<u64>, [Option<u64>; Seat::COUNT]),
    /// How many moves of each seat's trail have been painted.
    moves: [usize; Seat::COUNT],
    cells_seen: usize,
    /// The goals among the first `cells_seen` cells that the focused agent found reachable.
    goals_seen: Vec<Cell>,
    goals_waiting: usize,
    watched: Vec<Cell>,
}

impl FromWorld for FloorMarks {
    fn from_world(world: &mut World) -> Self {
        let texture = CellTexture::new(world.resource(), TextureFormat::Rgba8Uint);
        Self {
            texture,
            painted: default(),
            tiling: default(),
            epochs: default(),
            moves: default(),
            cells_seen: 0,
            goals_seen: Vec::new(),
            goals_waiting: 0,
            watched: Vec::new(),
        }
    }
}

impl FloorMarks {
    fn mark(&mut self, cell: Cell, field: BitField, bits: u8, is_set: bool) {
        if let Some(index) = self.texture.index(cell) {
            let texel = u64::from_le_bytes(self.texture.texels()[index]);
            let bits = u64::from(bits) << field.0;
            self.texture
                .set(index, if is_set { texel | bits } else { texel & !bits }.to_le_bytes());
        }
    }

    /// Each step marks an arm in the cell that it leaves and in the one that it enters.
    fn line(&mut self, cells: &[Cell], (leaving, entering): (BitField, BitField), is_set: bool) {
        let tiling = self.tiling;
        let arm = |side: Direction| 1 << (side.hour() / tiling.turn());
        for step in cells.windows(2) {
            if let Some(side) = tiling.side_toward(step[0], step[1]) {
                self.mark(step[0], leaving, arm(side), is_set);
                self.mark(step[1], entering, arm(side.opposite()), is_set);
            }
        }
    }

    fn terrain(&mut self, grid: &Grid, cell: Cell) {
        if let Some(cost) = grid.terrain(cell).map(|terrain| terrain.cost) {
            let shade = if cost < 1.0 { 1.0 } else { (2.0 + 3.0 * cost.log2()).min(15.0) };
            self.mark(cell, BitField::TERRAIN, shade as u8, true);
        }
    }

    /// Paints the terrain and goals that the run has newly found, and erases goals that are gone.
    fn follow(&mut self, run: &Run, reveal: Reveal) {
        let (level, seen) = (run.level(), run.knowledge().reachable());
        for cell in seen[self.cells_seen..].iter().map(|&spot| run.frame().cell(spot)) {
            self.terrain(&level.grid, cell);
            self.goals_seen.extend(level.goals.contains(cell).then_some(cell));
        }
        self.cells_seen = seen.len();
        let waiting = run.world().waiting_goals().len();
        let mut to_repaint = self.goals_seen.clone();
        if std::mem::replace(&mut self.goals_waiting, waiting) != waiting {
            to_repaint.extend(level.goals.cells());
        }
        for goal in to_repaint {
            self.mark(goal, BitField::FLAGS, GOAL, goals::is_shown(Some(run), reveal, goal));
        }
    }

    fn watch(&mut self, cells: Vec<Cell>) {
        if cells != self.watched {
            for cell in std::mem::take(&mut self.watched) {
                self.mark(cell, BitField::FLAGS, WATCHED, false);
            }
            for &cell in &cells {
                self.mark(cell, BitField::FLAGS, WATCHED, true);
            }
            self.watched = cells;
        }
    }

    fn paint_overlay(&mut self, overlay: &FloorOverlay, is_set: bool) {
        self.line(&overlay.planned, (BitField::ROUTE_OUT, BitField::ROUTE_IN), is_set);
        self.line(&overlay.shortest, (BitField::SHORTEST, BitField::SHORTEST), is_set);
        for &(cell, tint) in &overlay.tints {
            self.mark(cell, BitField::TINT, tint as u8, is_set);
        }
        for &cell in &overlay.cut_off {
            self.mark(cell, BitField::FLAGS, CUT_OFF, is_set);
        }
    }
}

fn paint(
    mut marks: ResMut<FloorMarks>,
    shown: Res<ShownLevel>,
    reveal: Res<Reveal>,
    overlay: Res<FloorOverlay>,
    agents: Query<(&Agent, Option<&Seat>, Has<Focus>)>,
    mut images: ResMut<Assets<Image>>,
) -> Result {
    let level = &shown.level;
    let (mut focused, mut seated) = (None, [None; Seat::COUNT]);
    for (agent, seat, has_focus) in &agents {
        // Another agent's trail would give the hidden map away.
        if has_focus || *reveal != Reveal::Hidden {
            seated[seat.map_or(0, |seat| seat.0)] = Some(agent);
        }
        focused = focused.or(has_focus.then_some(agent));
    }
    let epochs = (focused.map(Agent::epoch), seated.map(|agent| agent.map(Agent::epoch)));
    if shown.is_changed() || reveal.is_changed() || epochs != marks.epochs {
        marks.texture.clear(&level.grid);
        marks.watched.clear();
        marks.goals_seen.clear();
        (marks.painted, marks.epochs, marks.moves, marks.cells_seen) =
            (default(), epochs, default(), 0);
        (marks.tiling, marks.goals_waiting) = (level.grid.tiling(), level.goals.len());
        if *reveal != Reveal::Hidden && !level.grid.terrains().is_empty() {
            level.grid.cells().for_each(|cell| marks.terrain(&level.grid, cell));
        }
        marks.mark(level.start, BitField::FLAGS, START, true);
        for goal in level.goals.cells().filter(|_| *reveal != Reveal::Hidden) {
            marks.mark(goal, BitField::FLAGS, GOAL, true);
        }
    }
    let mut trails = seated.map(|agent| agent.map(|agent| agent.run().trail()));
    let rival = focused.and_then(|agent| agent.run().rival()).filter(|_| *reveal != Reveal::Hidden);
    trails[1] = trails[1].or(rival.map(|rival| rival.trail()));
    for (seat, trail) in trails.into_iter().enumerate() {
        if let Some(trail) = trail {
            let painted = std::mem::replace(&mut marks.moves[seat], trail.len() - 1);
            marks.line(&trail[painted..], (BitField::trail(seat), BitField::trail(seat)), true);
        }
    }
    if let Some(run) = focused.map(Agent::run) {
        marks.follow(run, *reveal);
        marks.watch(danger::watched_cells(run, *reveal));
    }
    if marks.painted != *overlay {
        let old = std::mem::replace(&mut marks.painted, overlay.clone());
        marks.paint_overlay(&old, false);
        marks.paint_overlay(&overlay, true);
    }
    marks.texture.upload(&mut images)
}
