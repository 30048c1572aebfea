//! Every action, and the one table that binds keys to them.
//!
//! The help and the tooltips are made from this table, and `docs/keys.md` is tested against it.

use bevy_egui::egui::{
    self,
    Key::{
        ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Backspace, Delete, End, Enter, Escape, F1, F5,
        F6, F11, Home, Space,
    },
};

use super::chord::{Chord, Key};
use crate::{
    game::mode::Mode,
    level::edit::{Shape, Tool},
};

/// Something that the user asks for, with a key or with a button.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    // The window.
    OpenFile,
    Save,
    SaveAs,
    Export,
    Share,
    PasteLink,
    Quit,
    /// Switches to this mode, or to the editor if this mode is already active.
    ModeOrEditor(Mode),
    Menu,
    Help,
    Fullscreen,
    Mute,
    // The cameras.
    OrbitCamera,
    FollowCamera,
    FirstPersonCamera,
    TopDownCamera,
    // The timeline.
    TogglePause,
    StepBack,
    StepForward,
    Faster,
    Slower,
    ToStart,
    ToEnd,
    // Several modes.
    Restart,
    NextLevel,
    PreviousLevel,
    Undo,
    // Watch.
    ToggleKnownOnly,
    // Play.
    Walk(Way),
    /// No key is bound to this. It is the key for walking that way, with Shift.
    Sneak(Way),
    UsePortal,
    Wait,
    Hint,
    GiveUp,
    ShowMap,
    ChooseLevel,
    Continue,
    ContinueCampaign,
    CopyResult,
    // Edit.
    PickTool(Tool),
    PickShape(Shape),
    RemoveSelected,
    Redo,
    NewLevel,
    // The lab.
    HandToEditor,
}

/// A key for walking. It goes by the agent's body, or in an overhead view by the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    Forward,
    Left,
    Right,
    Back,
    /// This and the next are for hexagons, which have two sides to the left and two to the right.
    ForwardLeft,
    ForwardRight,
}

/// What a key does while it stays down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WhileDown {
    Nothing,
    /// The action repeats at the keyboard's own rate.
    Repeats,
    /// The action is listed by [`super::actions::Actions::held`], so the mode sets the rate.
    IsHeld,
}

/// One line of the help.
pub(crate) struct HelpRow {
    pub bindings: &'static [(Chord, Action)],
    /// What is done with the pointer, in a row that binds no key.
    pub gesture: &'static str,
    pub help: &'static str,
    pub while_down: WhileDown,
    /// The keys also act while a text field has the keyboard.
    pub acts_while_typing: bool,
}

pub(crate) struct Section {
    /// Keys that the user has changed are stored under this title, so it must stay as it is.
    pub title: &'static str,
    pub applies_in: fn(Mode) -> bool,
    /// The section is about the window or the view. The help puts it in the right column.
    pub is_general: bool,
    /// Its keys act only once a round is over.
    pub is_for_replay: bool,
    pub rows: &'static [HelpRow],
}

#[rustfmt::skip]
pub(crate) const BINDINGS: &[Section] = {
    #[allow(clippy::enum_glob_use, reason = "the table names nearly every action")]
    use Action::*;
    const TIMELINE: &[HelpRow] = &[
        keys("Pause or play", &[(named(Space), TogglePause)]),
        keys("One step back or forward", &[(named(ArrowLeft), StepBack), (named(ArrowRight), StepForward)]).repeating(),
        keys("Faster or slower", &[(named(ArrowUp), Faster), (named(ArrowDown), Slower)]).repeating(),
        keys("To the start or the end", &[(named(Home), ToStart), (named(End), ToEnd)]),
    ];
    &[
        section("Playing", |mode| mode == Mode::Play, &[
            keys("Step forward, or up", &[(position('w'), Walk(Way::Forward)), (named(ArrowUp), Walk(Way::Forward))]).held(),
            keys("Turn left, or step left", &[(position('a'), Walk(Way::Left)), (named(ArrowLeft), Walk(Way::Left))]).held(),
            keys("Turn right, or step right", &[(position('d'), Walk(Way::Right)), (named(ArrowRight), Walk(Way::Right))]).held(),
            keys("Turn around, or step down", &[(position('s'), Walk(Way::Back)), (named(ArrowDown), Walk(Way::Back))]).held(),
            keys("Hexagons: up left or right", &[(position('q'), Walk(Way::ForwardLeft)), (position('e'), Walk(Way::ForwardRight))]).held(),
            keys("Go through a portal", &[(position('f'), UsePortal)]),
            keys("Wait, for doors or others", &[(named(Space), Wait)]).held(),
            pointer("Sneak: silent, but two moves", "Shift and a step"),
            pointer("Walk to a lit cell", "Click"),
            keys("Undo a move among guards", &[(letter('z'), Undo), (named(Backspace), Undo)]),
            keys("Hint", &[(letter('h'), Hint)]),
            keys("Restart", &[(letter('r'), Restart)]),
            keys("Choose a level", &[(letter('l'), ChooseLevel)]),
            keys("Next level, once finished", &[(named(Enter), Continue)]),
        ]),
        section("Watching", |mode| mode == Mode::Watch, &[
            keys("Restart", &[(letter('r'), Restart)]),
            keys("Next or previous level", &[(letter('n'), NextLevel), (letter('p'), PreviousLevel)]),
            keys("Only what the AI knows", &[(letter('k'), ToggleKnownOnly)]),
            pointer("Put up a wall, or take one down", "Click"),
        ]),
        section("Editing", |mode| mode == Mode::Edit, &[
            keys("Draw or erase", &[(letter('d'), PickTool(Tool::Draw)), (letter('e'), PickTool(Tool::Erase))]),
            keys("Free, line or rectangle", &[
                (letter('f'), PickShape(Shape::Free)),
                (letter('l'), PickShape(Shape::Line)),
                (letter('r'), PickShape(Shape::Rectangle)),
            ]),
            keys("Place the start or a goal", &[(letter('s'), PickTool(Tool::Start)), (letter('g'), PickTool(Tool::Goal))]),
            keys("Terrain or a portal", &[(letter('t'), PickTool(Tool::Terrain)), (letter('p'), PickTool(Tool::Portal))]),
            keys("A door or a rotor", &[(letter('o'), PickTool(Tool::Door)), (letter('c'), PickTool(Tool::Rotor))]),
            keys("A guard or the rival", &[(letter('u'), PickTool(Tool::Guard)), (letter('v'), PickTool(Tool::Rival))]),
            keys("A waypoint or a link", &[(letter('w'), PickTool(Tool::Waypoint)), (letter('k'), PickTool(Tool::Link))]),
            keys("Remove the selected one", &[(named(Delete), RemoveSelected), (named(Backspace), RemoveSelected)]),
            keys("Undo", &[(letter('z').ctrl(), Undo)]).repeating(),
            keys("Redo", &[(letter('y').ctrl(), Redo), (letter('z').ctrl().shift(), Redo)]).repeating(),
            keys("A new level", &[(letter('n').ctrl(), NewLevel)]),
        ]),
        section("The lab", |mode| mode == Mode::Lab, &[
            keys("Restart, or scatter the crowd", &[(letter('r'), Restart)]),
            keys("Next or previous lesson", &[(letter('n'), NextLevel), (letter('p'), PreviousLevel)]),
            pointer("Move the start, goal or walls", "Left drag"),
            pointer("In a crowd: target or danger", "Left drag"),
        ]),
        section("The timeline", |mode| matches!(mode, Mode::Watch | Mode::Lab), TIMELINE),
        Section { is_for_replay: true, ..section("The replay, once finished", |mode| mode == Mode::Play, TIMELINE) },
        general("The cameras", |_| true, &[
            keys("Orbit or follow", &[(letter('1'), OrbitCamera), (letter('2'), FollowCamera)]),
            keys("First person or top down", &[(letter('3'), FirstPersonCamera), (letter('4'), TopDownCamera)]),
        ]),
        general("The view", |mode| !mode.info().left_button_paints, &[
            pointer("Turn the camera", "Drag"),
            pointer("Move the camera", "Right drag"),
            pointer("Zoom the view or the graph", "Wheel"),
            pointer("Reset the view or the graph", "Double click"),
        ]),
        general("The view while drawing", |mode| mode.info().left_button_paints, &[
            pointer("Turn a tilted camera", "Middle or Alt drag"),
            pointer("Move the camera", "Right drag"),
            pointer("Zoom", "Wheel"),
            pointer("Reset the view", "Double right click"),
        ]),
        general("The window", |_| true, &[
            keys("Open a file", &[(letter('o').ctrl(), OpenFile)]),
            keys("Save", &[(letter('s').ctrl(), Save)]).even_while_typing(),
            keys("Save as", &[(letter('s').ctrl().shift(), SaveAs)]).even_while_typing(),
            keys("Open a copied link", &[(letter('v').ctrl(), PasteLink)]),
            keys("To Watch, and from there to Edit", &[(named(F5), ModeOrEditor(Mode::Watch))]).even_while_typing(),
            keys("To Play, and from there to Edit", &[(named(F6), ModeOrEditor(Mode::Play))]).even_while_typing(),
            keys("Menu", &[(named(Escape), Menu)]),
            keys("Sound on or off", &[(letter('m'), Mute)]),
            keys("Fullscreen", &[(named(F11), Fullscreen)]),
            keys("Help", &[(named(F1), Help), (letter('?'), Help)]),
        ]),
    ]
};

/// The keys that a browser needs for itself. `web/input.js` does not pass them on to the game.
pub(super) const BROWSER_KEYS: [Chord; 5] =
    [named(F1), named(F5), named(F6), named(F11), letter('n').ctrl()];

const fn section(
    title: &'static str,
    applies_in: fn(Mode) -> bool,
    rows: &'static [HelpRow],
) -> Section {
    Section { title, applies_in, is_general: false, is_for_replay: false, rows }
}

const fn general(
    title: &'static str,
    applies_in: fn(Mode) -> bool,
    rows: &'static [HelpRow],
) -> Section {
    Section { is_general: true, ..section(title, applies_in, rows) }
}

const fn keys(help: &'static str, bindings: &'static [(Chord, Action)]) -> HelpRow {
    HelpRow {
        bindings,
        gesture: "",
        help,
        while_down: WhileDown::Nothing,
        acts_while_typing: false,
    }
}

const fn pointer(help: &'static str, gesture: &'static str) -> HelpRow {
    HelpRow { gesture, ..keys(help, &[]) }
}

/// The key that types this character. Most shortcuts are such.
const fn letter(character: char) -> Chord {
    Chord::of(Key::Character(character))
}

/// The key in this place on any layout, for keys whose arrangement matters.
const fn position(on_us_keyboard: char) -> Chord {
    Chord::of(Key::Position(on_us_keyboard))
}

/// A key that types nothing, such as an arrow or F1.
const fn named(key: egui::Key) -> Chord {
    Chord::of(Key::Named(key))
}

impl HelpRow {
    const fn repeating(self) -> Self {
        Self { while_down: WhileDown::Repeats, ..self }
    }

    const fn held(self) -> Self {
        Self { while_down: WhileDown::IsHeld, ..self }
    }

    const fn even_while_typing(self) -> Self {
        Self { acts_while_typing: true, ..self }
    }
}
