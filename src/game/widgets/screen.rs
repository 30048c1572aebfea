//! Sets egui up, and lets each system add its own panels to the window.

use std::time::Duration;

use bevy::{
    asset::AssetEventSystems,
    camera::{CameraOutputMode, visibility::RenderLayers},
    core_pipeline::tonemapping::Tonemapping,
    ecs::system::SystemParam,
    prelude::*,
    render::render_resource::BlendState,
    window::PrimaryWindow,
};
use bevy_egui::{
    EguiContext, EguiGlobalSettings, EguiInput, EguiPlugin, EguiPostUpdateSet, EguiPreUpdateSet,
    EguiPrimaryContextPass, PrimaryEguiContext, egui,
};

use super::{
    action_controls::{lend_keymap, take_clicked},
    modal, style,
};
use crate::game::input::{
    actions::{Actions, UiFocus},
    keymap::Keymap,
};

const DOUBLE_CLICK: Duration = Duration::from_millis(300);

pub(super) fn plugin(app: &mut App) {
    use UiSet::{Bar, Begin, Overlays, Panels, Strips, View};
    app.add_plugins(EguiPlugin::default())
        .insert_resource(Room(egui::Rect::ZERO))
        .configure_sets(
            EguiPrimaryContextPass,
            (Begin, Bar, Panels, Strips, View, Overlays).chain(),
        )
        // Otherwise a letter's first frame is blank, as the font's texture is sent a frame late.
        .configure_sets(PostUpdate, EguiPostUpdateSet::PostProcessOutput.before(AssetEventSystems))
        .add_systems(Startup, spawn_camera)
        .add_systems(Update, fit_to_window)
        .add_systems(EguiPrimaryContextPass, (begin.in_set(Begin), end.after(Overlays)))
        .add_systems(
            PreUpdate,
            drop_unchanged_modifiers
                .after(EguiPreUpdateSet::ProcessInput)
                .before(EguiPreUpdateSet::BeginPass),
        );
}

/// The order of drawing. egui may draw a frame twice, so nothing here advances the simulation.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum UiSet {
    Begin,
    Bar,
    Panels,
    /// Messages that stand between the panels and the 3D view, so that they cover none of it.
    Strips,
    /// The 3D view takes whatever room is left.
    View,
    Overlays,
}

/// The part of the window that no panel has taken yet.
#[derive(Resource)]
struct Room(egui::Rect);

/// Lets each system add its own panels to the window.
#[derive(SystemParam)]
pub(crate) struct Screen<'w, 's> {
    context: Single<'w, 's, &'static mut EguiContext, With<PrimaryEguiContext>>,
    room: ResMut<'w, Room>,
}

impl Screen<'_, '_> {
    /// The part of the window that no panel has taken yet. After all panels, that is the 3D view.
    pub fn room(&self) -> egui::Rect {
        self.room.0
    }

    pub fn context(&mut self) -> egui::Context {
        self.context.get_mut().clone()
    }

    /// A root `Ui` over the room that is left. Panels shown on it take from that room.
    pub fn show<Output>(&mut self, id: &str, add: impl FnOnce(&mut egui::Ui) -> Output) -> Output {
        let builder =
            egui::UiBuilder::new().layer_id(egui::LayerId::background()).max_rect(self.room.0);
        let mut root = egui::Ui::new(self.context(), egui::Id::new(("root", id)), builder);
        let output = add(&mut root);
        self.room.0 = root.available_rect_before_wrap();
        output
    }

    /// Draws a banner at an edge of the 3D view. Clicks pass through it.
    pub fn banner(
        &mut self,
        id: &str,
        edge: egui::Align2,
        opacity: f32,
        add: impl FnOnce(&mut egui::Ui),
    ) {
        let view = self.room.0.shrink(18.0);
        let area =
            egui::Area::new(egui::Id::new(id)).interactable(false).fade_in(false).pivot(edge);
        area.fixed_pos(edge.pos_in_rect(&view)).default_width(view.width().max(0.0)).show(
            &self.context(),
            |ui| {
                ui.set_opacity(opacity);
                let frame = egui::Frame::new().fill(style::PANEL).stroke((1.0, style::LINE));
                frame.corner_radius(12).inner_margin(egui::Margin::symmetric(18, 12)).show(ui, add);
            },
        );
    }

    /// One row under the 3D view.
    pub fn bottom_bar(&mut self, add: impl FnOnce(&mut egui::Ui)) {
        let panel =
            egui::Panel::bottom("bottom bar").exact_size(46.0).frame(style::panel_frame(14, 0));
        self.show("bottom bar", |root| panel.show(root, |ui| ui.horizontal_centered(add)));
    }

    /// A row of its own colour under the 3D view, for a sentence and perhaps a button.
    pub fn strip(&mut self, id: &'static str, add: impl FnOnce(&mut egui::Ui)) {
        let frame = style::panel_frame(14, 0).fill(style::CARD);
        let panel = egui::Panel::bottom(id).resizable(false).exact_size(44.0).frame(frame);
        self.show(id, |root| panel.show(root, |ui| ui.horizontal_centered(add)));
    }

    /// The panel to the right of the 3D view.
    pub fn side_panel(&mut self, add: impl FnOnce(&mut egui::Ui)) {
        let width = (self.room.0.width() * 0.3).clamp(320.0, 460.0).round();
        let panel = egui::Panel::right("side").resizable(false).exact_size(width);
        self.show("side", |root| panel.frame(style::panel_frame(14, 12)).show(root, add));
    }
}

/// egui has a camera of its own, so that the scene's can be confined to the view.
fn spawn_camera(mut commands: Commands, mut settings: ResMut<EguiGlobalSettings>) {
    settings.auto_create_primary_context = false;
    let output_mode = CameraOutputMode::Write {
        blend_state: Some(BlendState::PREMULTIPLIED_ALPHA_BLENDING),
        clear_color: ClearColorConfig::None,
    };
    let clear_color = ClearColorConfig::Custom(Color::NONE);
    commands.spawn((
        PrimaryEguiContext,
        Camera2d,
        Camera { order: 1, output_mode, clear_color, ..default() },
        RenderLayers::none(),
        Msaa::Off,
        Tonemapping::None,
    ));
}

fn fit_to_window(
    mut screen: Screen,
    window: Single<&Window, With<PrimaryWindow>>,
    mut is_styled: Local<bool>,
) {
    let context = screen.context();
    if !std::mem::replace(&mut *is_styled, true) {
        style::apply(&context);
    }
    // Text shrinks only a little in a small window, and more where the panels would not fit at all.
    let roomy = (window.width() / 1400.0).min(window.height() / 800.0).clamp(1.0, 2.0);
    let zoom = roomy.min(window.width() / 888.0).min(window.height() / 666.0).max(0.5);
    context.set_zoom_factor((zoom * 20.0).floor() / 20.0);
}

/// `bevy_egui` sends the modifiers in every frame, and any event makes egui ask for another frame.
fn drop_unchanged_modifiers(mut input: Single<&mut EguiInput>, mut last: Local<egui::Modifiers>) {
    if let Some(&egui::Event::ModifiersChanged(now)) = input.events.last()
        && std::mem::replace(&mut *last, now) == now
        && input.events.len() == 1
    {
        input.events.clear();
    }
}

fn begin(mut screen: Screen, keymap: Res<Keymap>, time: Res<Time>) {
    let context = screen.context();
    screen.room.0 = context.viewport_rect();
    lend_keymap(&context, &keymap);
    // A double click's second press and release each take a frame, so slow frames need more time.
    let delay = DOUBLE_CLICK + time.delta().min(DOUBLE_CLICK);
    context
        .options_mut(|options| options.input_options.max_double_click_delay = delay.as_secs_f64());
}

fn end(mut screen: Screen, mut focus: ResMut<UiFocus>, mut actions: ResMut<Actions>) {
    let context = screen.context();
    focus.has_dialog = modal::take_open_dialog(&context) || egui::Popup::is_any_open(&context);
    focus.is_typing = context.egui_wants_keyboard_input();
    for action in take_clicked(&context) {
        actions.trigger(action);
    }
}
