//! Hands out keys and clicks in order, however many of them arrive in one slow frame.
//!
//! egui and the modes each take a frame's input as a whole. If a frame held both a Tab and the
//! digits before it, the digits would land in the next field. So input waits in a queue, and
//! anything that changes where later input goes gets a frame to itself.

use std::collections::VecDeque;

use bevy::{
    ecs::{message::MessageCursor, system::SystemParam},
    input::{
        keyboard::{self, KeyboardFocusLost, KeyboardInput},
        mouse::MouseWheel,
        touch::TouchPhase,
    },
    prelude::*,
    window::WindowEvent,
};

use super::{
    actions::{Actions, UiFocus},
    bindings::{Action, HelpRow, WhileDown},
    chord::Press,
    keymap::Keymap,
    rebinding::KeyCapture,
};
use crate::game::platform::interface::Host;

#[derive(Resource, Default)]
pub(crate) struct InputQueue {
    waiting: VecDeque<WindowEvent>,
    cursor: MessageCursor<WindowEvent>,
    gate: FrameGate,
    /// The keys that are held down, oldest first.
    keys_down: Vec<KeyDown>,
}

struct KeyDown {
    event: KeyboardInput,
    seconds: f32,
}

/// How an event may share a frame with others.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sharing {
    /// Pointer motion and key releases, which change nothing for later input.
    Free,
    /// A modifier key. egui reads modifiers once a frame, so they must precede its first press.
    Modifier,
    /// Typing, steps and walking. Any number of these presses can be taken in order.
    Batched,
    /// A press that may move the focus, open a dialog or change the mode.
    Alone,
    /// A mouse button or a finger, which acts where the pointer is at the end of the frame.
    Button,
}

/// Decides where one frame's input ends.
#[derive(Default)]
struct FrameGate {
    has_press: bool,
    /// The kind of event that ended this frame's input.
    closed_by: Option<Sharing>,
    /// The kind of event that ended the last frame's input. Its effect, such as a new focus, is
    /// complete only after this frame.
    settling: Option<Sharing>,
}

impl FrameGate {
    fn next_frame(&mut self) {
        *self = Self { settling: self.closed_by, ..default() };
    }

    fn admit(&mut self, sharing: Sharing) -> bool {
        let fits = match sharing {
            Sharing::Free => true,
            Sharing::Modifier => !self.has_press,
            Sharing::Batched => self.settling.is_none(),
            Sharing::Alone => !self.has_press && self.settling.is_none(),
            Sharing::Button => !self.has_press && self.settling != Some(Sharing::Alone),
        };
        if !fits || self.closed_by.is_some() {
            return false;
        }
        self.has_press |= sharing == Sharing::Batched;
        self.closed_by = matches!(sharing, Sharing::Alone | Sharing::Button).then_some(sharing);
        true
    }
}

impl InputQueue {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty() && self.gate.closed_by.is_none()
    }

    /// The press with the modifiers now held. These go by logical key and not by position, since
    /// Caps Lock may be mapped to Control.
    fn press_of(&self, event: &KeyboardInput) -> Press {
        use keyboard::Key::{Alt, AltGraph, Control, Meta, Shift, Super};
        let is_down = |wanted: &[keyboard::Key]| {
            self.keys_down.iter().any(|key| wanted.contains(&key.event.logical_key))
        };
        Press {
            ctrl: is_down(&[Control, Super, Meta]),
            shift: is_down(&[Shift]),
            alt: is_down(&[Alt, AltGraph]),
            ..Press::of(event)
        }
    }

    fn track_keys(&mut self, event: &WindowEvent) {
        match event {
            WindowEvent::KeyboardInput(event) if !event.repeat => {
                self.keys_down.retain(|key| key.event.key_code != event.key_code);
                if event.state.is_pressed() {
                    self.keys_down.push(KeyDown { event: event.clone(), seconds: 0.0 });
                } else if matches!(event.logical_key, keyboard::Key::Super | keyboard::Key::Meta) {
                    // A browser on a Mac reports no release of a key while Command is down.
                    self.keys_down.retain(|key| key.event.logical_key == keyboard::Key::Shift);
                }
            }
            WindowEvent::KeyboardFocusLost(_) => self.keys_down.clear(),
            _ => {}
        }
    }
}

/// What turns a press into actions.
#[derive(SystemParam)]
pub(super) struct Interpreter<'w> {
    keymap: ResMut<'w, Keymap>,
    focus: Res<'w, UiFocus>,
    host: Res<'w, Host>,
}

impl Interpreter<'_> {
    fn actions_of(&self, press: Press) -> Vec<(Action, &'static HelpRow)> {
        let mut actions = self.keymap.actions_of(press);
        let UiFocus { has_dialog, is_typing } = *self.focus;
        actions.retain(|(_, row)| !has_dialog && (!is_typing || row.acts_while_typing));
        actions
    }

    fn interpret(&mut self, press: Press, is_repeat: bool) -> (Sharing, Vec<Action>) {
        use bevy_egui::egui::Key::{Enter, Escape, Tab};
        if self.keymap.learn(press) {
            self.keymap.ask_platform(&self.host);
        }
        let mut actions = self.actions_of(press);
        actions.retain(|(_, row)| !is_repeat || row.while_down == WhileDown::Repeats);
        // Repeats are always batched, or a held key would pile up on a slow machine.
        let moves_focus = !is_repeat && matches!(press.named, Some(Tab | Enter | Escape));
        let is_command = actions.iter().any(|(_, row)| row.while_down == WhileDown::Nothing);
        let sharing = if moves_focus || is_command { Sharing::Alone } else { Sharing::Batched };
        (sharing, actions.into_iter().map(|(action, _)| action).collect())
    }
}

/// The messages from which Bevy and egui read input.
#[derive(SystemParam)]
pub(super) struct InputMessages<'w> {
    window: ResMut<'w, Messages<WindowEvent>>,
    keys: ResMut<'w, Messages<KeyboardInput>>,
    focus_lost: ResMut<'w, Messages<KeyboardFocusLost>>,
    wheel: ResMut<'w, Messages<MouseWheel>>,
    ime: ResMut<'w, Messages<Ime>>,
    touches: ResMut<'w, Messages<TouchInput>>,
}

impl InputMessages<'_> {
    fn clear(&mut self) {
        self.window.clear();
        self.keys.clear();
        self.focus_lost.clear();
        self.wheel.clear();
        self.ime.clear();
        self.touches.clear();
    }

    fn write(&mut self, event: WindowEvent) {
        match event.clone() {
            WindowEvent::KeyboardInput(event) => _ = self.keys.write(event),
            WindowEvent::KeyboardFocusLost(event) => _ = self.focus_lost.write(event),
            WindowEvent::MouseWheel(event) => _ = self.wheel.write(event),
            WindowEvent::Ime(event) => _ = self.ime.write(event),
            WindowEvent::TouchInput(event) => _ = self.touches.write(event),
            _ => {}
        }
        self.window.write(event);
    }
}

/// Takes all new input out of Bevy's messages, and puts back as much as this frame can handle.
pub(super) fn release(
    (mut queue, mut actions): (ResMut<InputQueue>, ResMut<Actions>),
    mut capture: ResMut<KeyCapture>,
    mut messages: InputMessages,
    mut interpreter: Interpreter,
    time: Res<Time>,
) {
    use keyboard::Key::{Alt, Control, Meta, Shift, Super};
    let queue = &mut *queue;
    queue.waiting.extend(queue.cursor.read(&messages.window).cloned());
    messages.clear();
    queue.gate.next_frame();
    for key in &mut queue.keys_down {
        key.seconds += time.delta_secs();
    }
    actions.fired = std::mem::take(&mut actions.triggered);
    while let Some(event) = queue.waiting.front().cloned() {
        let (sharing, fired) = match &event {
            WindowEvent::KeyboardInput(key) => match key.logical_key {
                Alt | Control | Meta | Shift | Super => (Sharing::Modifier, Vec::new()),
                _ if !key.state.is_pressed() => (Sharing::Free, Vec::new()),
                _ if capture.is_listening => {
                    (capture.is_listening, capture.press) = (false, Some(queue.press_of(key)));
                    queue.waiting.pop_front();
                    break;
                }
                _ => interpreter.interpret(queue.press_of(key), key.repeat),
            },
            WindowEvent::KeyboardFocusLost(_) => (Sharing::Modifier, Vec::new()),
            WindowEvent::MouseButtonInput(_) => (Sharing::Button, Vec::new()),
            WindowEvent::TouchInput(touch) if touch.phase != TouchPhase::Moved => {
                (Sharing::Button, Vec::new())
            }
            WindowEvent::Ime(Ime::Commit { .. }) => (Sharing::Batched, Vec::new()),
            _ => (Sharing::Free, Vec::new()),
        };
        if !queue.gate.admit(sharing) {
            break;
        }
        queue.waiting.pop_front();
        queue.track_keys(&event);
        actions.fired.extend(fired);
        messages.write(event);
    }
    queue.cursor.clear(&messages.window);

    actions.held.clear();
    for key in &queue.keys_down {
        let bound = interpreter.actions_of(queue.press_of(&key.event)).into_iter();
        let held = bound.filter(|(_, row)| row.while_down == WhileDown::IsHeld);
        actions.held.extend(held.map(|(action, _)| (action, key.seconds)));
    }
}
