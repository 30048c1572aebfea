//! Saving, opening and quitting, each stopped by a question where it would lose something.

use std::path::PathBuf;

use bevy::{ecs::system::SystemParam, prelude::*, window::WindowCloseRequested};
use bevy_egui::EguiPrimaryContextPass;

use super::{Draft, is_editing};
use crate::{
    game::{
        FrameSet,
        camera::Steering,
        keys::Keys,
        stage::{OpenLevel, StageSet, open_document},
        ui::{FileChooser, Notices, Pointer, Screen, UiSet},
    },
    level::{Format, Origin, builtin},
};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<FileCommand>()
        .init_resource::<Filing>()
        .add_systems(
            Update,
            (
                obey_keys.in_set(FrameSet::Input).run_if(is_editing),
                (take_requests, carry_out).chain().in_set(StageSet),
            ),
        )
        .add_systems(EguiPrimaryContextPass, choose_file.in_set(UiSet::Overlays));
}

#[derive(Message, Clone, Debug)]
pub(in crate::game) enum FileCommand {
    /// Asks first if there is unsaved work.
    Leave(Departure),
    LeaveAnyway,
    Save,
    SaveAs,
    /// The file on disk may be replaced. Asks first if its format cannot hold the level.
    SaveTo(PathBuf),
    SaveAnyway(PathBuf),
    LoadFromDisk,
    Export(Format),
    ExportTo(PathBuf, Format),
    Cancel,
}

#[derive(Clone, Debug)]
pub(in crate::game) enum Departure {
    Open(Origin),
    Quit,
}

#[derive(Clone)]
pub(super) enum Question {
    Unsaved,
    ChangedOnDisk(PathBuf),
    Losses(PathBuf, Vec<String>),
    WhichFormat,
}

#[derive(Resource, Default)]
pub(super) struct Filing {
    pub question: Option<Question>,
    /// What happens once the work is saved or given up.
    departure: Option<Departure>,
    chooser: FileChooser,
    /// Set while the chooser is open for an export.
    exporting: Option<Format>,
    /// The user has let the unsaved work go, on the way out.
    pub is_discarded: bool,
}

fn obey_keys(keys: Res<Keys>, pointer: Res<Pointer>, mut commands: MessageWriter<FileCommand>) {
    for press in keys.chords().filter(|press| !press.is_repeat) {
        if press.is_character("s") {
            commands.write(if press.with_shift { FileCommand::SaveAs } else { FileCommand::Save });
        } else if press.is_character("n") && !pointer.is_down {
            commands.write(FileCommand::Leave(Departure::Open(Origin::Builtin(&builtin::BLANK))));
        }
    }
}

fn take_requests(
    mode: Res<crate::game::Mode>,
    mut opens: MessageReader<OpenLevel>,
    mut closes: MessageReader<WindowCloseRequested>,
    mut commands: MessageWriter<FileCommand>,
) {
    // In the other modes the draft stays where it is, so opening a level loses nothing.
    let open = opens
        .read()
        .last()
        .filter(|_| is_editing(mode))
        .map(|open| Departure::Open(open.0.clone()));
    commands.write_batch(
        closes.read().last().map(|_| Departure::Quit).or(open).map(FileCommand::Leave),
    );
}

fn choose_file(
    mut screen: Screen,
    mut filing: ResMut<Filing>,
    mut commands: MessageWriter<FileCommand>,
) {
    let was_open = filing.chooser.is_open();
    match (filing.chooser.show(&screen.context()), filing.exporting) {
        (Some(path), Some(format)) => commands.write(FileCommand::ExportTo(path, format)),
        (Some(path), None) => commands.write(FileCommand::SaveTo(path)),
        (None, _) if was_open && !filing.chooser.is_open() => commands.write(FileCommand::Cancel),
        (None, _) => return,
    };
}

#[derive(SystemParam)]
struct Clerk<'w> {
    filing: ResMut<'w, Filing>,
    notices: ResMut<'w, Notices>,
    steering: ResMut<'w, Steering>,
    exit: MessageWriter<'w, AppExit>,
}

fn carry_out(
    mut commands: MessageReader<FileCommand>,
    mut draft: Option<ResMut<Draft>>,
    mut clerk: Clerk,
) {
    for command in commands.read() {
        clerk.filing.question = None;
        let mut next = Some(command.clone());
        while let Some(command) = next {
            next = match (&mut draft, command) {
                (Some(draft), command) => clerk.step(draft, command),
                (None, FileCommand::Leave(Departure::Quit)) => {
                    clerk.exit.write(AppExit::Success);
                    None
                }
                (None, _) => None,
            };
        }
    }
}

impl Clerk<'_> {
    /// Returns the command that follows from this one.
    fn step(&mut self, draft: &mut Draft, command: FileCommand) -> Option<FileCommand> {
        let filing = &mut *self.filing;
        match command {
            FileCommand::Leave(departure) => {
                filing.departure = Some(departure);
                if !draft.is_unsaved() {
                    return Some(FileCommand::LeaveAnyway);
                }
                filing.question = Some(Question::Unsaved);
            }
            FileCommand::LeaveAnyway => self.depart(draft),
            FileCommand::Save => match draft.file().map(PathBuf::from) {
                None => return Some(FileCommand::SaveAs),
                Some(file) if draft.has_changed_on_disk() => {
                    filing.question = Some(Question::ChangedOnDisk(file));
                }
                Some(file) => return Some(FileCommand::SaveTo(file)),
            },
            FileCommand::SaveAs | FileCommand::Export(_) => {
                filing.exporting =
                    if let FileCommand::Export(format) = command { Some(format) } else { None };
                filing.chooser.ask_where_to_save(
                    &draft.suggestion(filing.exporting.unwrap_or(Format::Ron).extension()),
                );
            }
            FileCommand::SaveTo(path) => {
                let format = draft.format_for(&path);
                let losses = draft.losses(&path, format);
                if format == Format::Svg {
                    return Some(FileCommand::ExportTo(path, format));
                } else if losses.is_empty() {
                    return Some(FileCommand::SaveAnyway(path));
                }
                filing.question = Some(Question::Losses(path, losses));
            }
            FileCommand::SaveAnyway(path) => {
                self.notices.withdraw(&path.to_string_lossy());
                let saved = self.notices.unless_failed(draft.save(&path));
                saved.inspect(|()| self.notices.confirm(&format!("Saved {}", path.display())));
                return Some(saved.map_or(FileCommand::Cancel, |()| FileCommand::LeaveAnyway));
            }
            FileCommand::ExportTo(path, format) => {
                if self.notices.unless_failed(draft.export(&path, format)).is_some() {
                    self.notices.confirm(&format!("Exported {}", path.display()));
                }
                return Some(FileCommand::Cancel);
            }
            FileCommand::LoadFromDisk => {
                self.notices.withdraw(&draft.origin.to_string());
                if let Some(document) = self.notices.unless_failed(open_document(&draft.origin)) {
                    draft.adopt(document);
                }
                return Some(FileCommand::Cancel);
            }
            FileCommand::Cancel => filing.departure = None,
        }
        None
    }

    fn depart(&mut self, draft: &mut Draft) {
        match self.filing.departure.take() {
            Some(Departure::Open(origin)) => {
                if let Some(opened) = self.notices.unless_failed(Draft::open(origin)) {
                    *draft = opened;
                    *self.steering = Steering::default();
                }
            }
            Some(Departure::Quit) => {
                self.filing.is_discarded = true;
                self.exit.write(AppExit::Success);
            }
            None => {}
        }
    }
}
