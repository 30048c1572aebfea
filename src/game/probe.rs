//! Tells window tests what is on screen, so that they can wait on state and click on words.
//!
//! It is on only when `PATH_DISCOVERY_PROBE` names a file, which it rewrites every frame.

use std::path::PathBuf;

use bevy::{
    diagnostic::FrameCount,
    ecs::{resource::IsResource, system::SystemParam},
    prelude::*,
};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass, egui};
use serde_json::{Value, json};

use super::{
    agent::Agent,
    camera::{SceneCamera, ViewArea},
    rest::Wakefulness,
    scene::{Focus, Prop},
    ui::UiSet,
};

#[derive(Resource)]
pub(super) struct ProbeFile(PathBuf);

pub(super) fn plugin(app: &mut App) {
    if let Some(file) = std::env::var_os("PATH_DISCOVERY_PROBE") {
        app.insert_resource(ProbeFile(file.into()))
            .add_systems(EguiPrimaryContextPass, report.after(UiSet::Overlays));
    }
}

#[derive(SystemParam)]
struct Census<'w, 's> {
    frame: Res<'w, FrameCount>,
    /// A resource is an entity too. Some are made on first use, but there is only one of each type.
    entities: Query<'w, 's, Entity, Without<IsResource>>,
    meshes: Res<'w, Assets<Mesh>>,
    images: Res<'w, Assets<Image>>,
    props: Res<'w, Assets<Prop>>,
    wakefulness: Res<'w, Wakefulness>,
}

fn report(
    mut contexts: EguiContexts,
    file: Res<ProbeFile>,
    census: Census,
    area: Res<ViewArea>,
    camera: Single<(&Camera, &Transform), With<SceneCamera>>,
    agent: Option<Single<&Agent, With<Focus>>>,
) -> Result {
    let (camera, eye) = *camera;
    let state = json!({
        "frame": census.frame.0,
        "entities": census.entities.iter().count(),
        "assets": census.meshes.len() + census.images.len() + census.props.len(),
        "is_idle": census.wakefulness.is_idle() && !contexts.ctx_mut()?.has_requested_repaint(),
        "view": [area.0.min.x, area.0.min.y, area.0.max.x, area.0.max.y],
        "clip_from_world": (camera.clip_from_view() * eye.to_matrix().inverse()).to_cols_array(),
        "moves": agent.as_ref().map(|agent| agent.run().moves()),
        "at_rest": agent.as_ref().map(|agent| agent.is_at_rest()),
        "mapped": agent.as_ref().map(|agent| agent.run().knowledge().mapped_count()),
        "texts": texts(contexts.ctx_mut()?),
    });
    let draft = file.0.with_extension("draft");
    std::fs::write(&draft, state.to_string())?;
    Ok(std::fs::rename(draft, &file.0)?)
}

/// Every piece of text painted so far, back to front, with its box in pixels.
fn texts(context: &egui::Context) -> Vec<Value> {
    let mut layers: Vec<egui::LayerId> = context.memory(|memory| memory.layer_ids().collect());
    layers.retain(|&layer| layer != egui::LayerId::background());
    layers.insert(0, egui::LayerId::background());
    let scale = context.pixels_per_point();
    let describe = |entry: &egui::epaint::ClippedShape| {
        let egui::Shape::Text(text) = &entry.shape else { return None };
        let rect = text.galley.rect.translate(text.pos.to_vec2());
        entry.clip_rect.contains(rect.center()).then(|| {
            let pixels = [rect.min.x, rect.min.y, rect.max.x, rect.max.y].map(|edge| edge * scale);
            let is_clipped = text.galley.elided || !entry.clip_rect.expand(1.0).contains_rect(rect);
            json!({ "text": text.galley.text(), "box": pixels, "clipped": is_clipped })
        })
    };
    context.graphics(|graphics| {
        let lists = layers.iter().filter_map(|&layer| graphics.get(layer));
        lists.flat_map(egui::layers::PaintList::all_entries).filter_map(describe).collect()
    })
}
