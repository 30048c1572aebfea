//! A bank of fog on each side that has not been sensed, so that such a side never looks open.
//!
//! The mesh is made from the agent's knowledge alone, and so can give nothing away.

use bevy::{camera::visibility::NoFrustumCulling, prelude::*};

use super::{
    prisms::Prisms,
    surface::{SurfaceKind, Surfaces},
};
use crate::{
    explore::Connection,
    game::{
        frame::FrameSet,
        view::shown::{Reveal, visible_if},
        world::{
            agent::{Agent, Focus},
            space,
        },
    },
    grid::{Cell, Direction},
    sim::{PlayerView, Run},
};

/// Banks stand only within this many cells of the agent, so that a step costs the same in any
/// level. From where a camera sees further, the mist on the floor is enough.
const REACH: i32 = 32;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, rebuild.in_set(FrameSet::Show));
}

/// Each bank's cell and side.
type Banks = Vec<(Cell, Direction)>;

/// The banks that the mesh holds.
#[derive(Component, Default)]
struct FogBanks(Banks);

fn spawn(mut commands: Commands, surfaces: Res<Surfaces>) {
    let material = surfaces.material(SurfaceKind::Fog);
    commands.spawn((
        FogBanks::default(),
        Mesh3d::default(),
        material,
        NoFrustumCulling,
        Visibility::Hidden,
    ));
}

fn banks(run: &Run) -> Banks {
    let ((first, last), here) = (run.known_corners(), run.cell());
    let across = first.x.max(here.x - REACH)..=last.x.min(here.x + REACH);
    let down = first.y.max(here.y - REACH)..=last.y.min(here.y + REACH);
    let is_lit = |cell: Cell| PlayerView(run).is_lit(cell);
    let cells = down.flat_map(|y| across.clone().map(move |x| Cell::new(x, y)));
    let sides = cells.filter(|&cell| is_lit(cell)).flat_map(|cell| {
        // Between two lit cells, one bank serves both.
        let own = run
            .tiling()
            .neighbours(cell)
            .filter(move |&(side, next)| side.is_canonical() || !is_lit(next));
        own.map(move |(side, _)| (cell, side))
    });
    sides.filter(|&(cell, side)| run.connection(cell, side) == Connection::Unknown).collect()
}

fn rebuild(
    (reveal, mut meshes): (Res<Reveal>, ResMut<Assets<Mesh>>),
    agent: Option<Single<&Agent, With<Focus>>>,
    fog: Single<(&mut FogBanks, &mut Mesh3d, &mut Visibility)>,
) -> Result {
    let (mut built, mut mesh, mut visibility) = fog.into_inner();
    let run = agent.filter(|_| *reveal == Reveal::Hidden).map(|agent| agent.into_inner().run());
    let wanted = run.map(banks).unwrap_or_default();
    visibility.set_if_neq(visible_if(!wanted.is_empty()));
    if let Some(run) = run.filter(|_| !wanted.is_empty() && wanted != built.0) {
        let mut faces = Prisms::default();
        for &(cell, side) in &wanted {
            faces.add_fog_bank(run.tiling().ends(cell, side).map(space::on_floor));
        }
        if mesh.0 == Handle::default() {
            mesh.0 = meshes.reserve_handle();
        }
        meshes.insert(&mesh.0, faces.into_mesh())?;
    }
    built.0 = wanted;
    Ok(())
}
