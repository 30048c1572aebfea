//! `--screenshot`: waits for the picture to be whole, saves it and exits.

use std::{
    path::PathBuf,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

use bevy::{
    image::ImageFormat,
    prelude::*,
    render::{
        Render, RenderApp, RenderSystems,
        render_resource::PipelineCache,
        view::screenshot::{Screenshot, ScreenshotCaptured},
    },
};
use bevy_egui::EguiInput;

use crate::game::{frame::FrameSet, view::playback::Playback, world::agent::Agent};

/// The frames to wait, since the panels' layout and the camera take a few to settle.
const SETTLING_FRAMES: u32 = 8;

/// Why the app is about to exit with an error. It outlives the app.
#[derive(Resource, Clone, Default)]
pub(crate) struct ExitError(pub Arc<OnceLock<String>>);

#[derive(Resource)]
pub(crate) struct ScreenshotRequest {
    pub file: PathBuf,
    pub at_move: usize,
}

/// Shared with the render world.
#[derive(Resource, Clone, Default)]
struct ShadersReady(Arc<AtomicBool>);

pub(crate) fn plugin(app: &mut App) {
    let ready = ShadersReady::default();
    app.sub_app_mut(RenderApp)
        .insert_resource(ready.clone())
        .add_systems(Render, report_shaders.in_set(RenderSystems::Cleanup));
    app.insert_resource(ready).add_systems(
        Update,
        (
            ignore_pointer,
            seek.in_set(FrameSet::Build).run_if(run_once),
            capture.after(FrameSet::Show),
        ),
    );
}

fn report_shaders(pipelines: Res<PipelineCache>, ready: Res<ShadersReady>) {
    ready.0.store(pipelines.waiting_pipelines().next().is_none(), Ordering::Relaxed);
}

/// Wherever the pointer happens to lie, it must not bring up a tooltip.
fn ignore_pointer(mut input: Single<&mut EguiInput>) {
    input.events.clear();
}

/// Seeks to `--at-move`. This must run after the mode's set-up, which starts playback.
fn seek(request: Res<ScreenshotRequest>, mut playback: ResMut<Playback>) {
    playback.seek(request.at_move);
}

fn capture(
    mut commands: Commands,
    mut settled_frames: Local<u32>,
    ready: Res<ShadersReady>,
    (agents, playback): (Query<&Agent>, Res<Playback>),
) {
    let is_still = ready.0.load(Ordering::Relaxed)
        && agents.iter().all(Agent::is_at_rest)
        && !playback.is_waiting();
    *settled_frames = if is_still { *settled_frames + 1 } else { 0 };
    // The request is repeated, because a busy machine can drop the frame that was to be saved.
    if *settled_frames % SETTLING_FRAMES == SETTLING_FRAMES - 1 {
        commands.spawn(Screenshot::primary_window()).observe(save);
    }
}

fn save(
    captured: On<ScreenshotCaptured>,
    request: Res<ScreenshotRequest>,
    exit_error: Res<ExitError>,
    mut exit: MessageWriter<AppExit>,
) {
    let write = || -> Result<(), Box<dyn std::error::Error>> {
        let format = ImageFormat::Png.as_image_crate_format().ok_or("PNG is not built in")?;
        let picture = captured.image.clone().try_into_dynamic()?.to_rgb8();
        Ok(picture.save_with_format(&request.file, format)?)
    };
    exit.write(match write() {
        Ok(()) => AppExit::Success,
        Err(error) => {
            let file = request.file.display();
            exit_error
                .0
                .get_or_init(|| format!("the screenshot cannot be saved as {file}: {error}"));
            AppExit::error()
        }
    });
}
