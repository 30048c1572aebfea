//! Sharing the current level as a link, and opening the links and files that arrive.

use bevy::{
    prelude::*,
    winit::{EventLoopProxyWrapper, WinitUserEvent},
};
use bevy_egui::EguiClipboard;

use super::files::{Departure, FileCommand, take_requests};
use crate::{
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::Action,
        },
        mode::Mode,
        platform::{
            interface::Host,
            page::{Page, PageEvent},
        },
        services::activity::Activity,
        widgets::notices::Notices,
        world::current_level::{CurrentLevel, OpenLevel, ShareResult},
    },
    level::{Diagnostic, LinkMode, Origin, ShareLink},
};

/// The address of the published web build, if this build was told of one.
const SITE: Option<&str> = option_env!("PATH_DISCOVERY_SITE");
const COPIED: &str = "Link copied. It opens this level in a browser.";
const COPIED_WITHOUT_SITE: &str = "Link copied. To open it, paste it into this game's window.";
const RESULT_COPIED: &str = "Result copied, with a link to the level. Paste it to a friend.";

pub(super) fn plugin(app: &mut App) {
    let incoming = (paste, take_page_events).before(take_requests);
    app.init_resource::<AddressBar>()
        .init_resource::<Copying>()
        .add_systems(Startup, wake_on_page_events)
        .add_systems(Update, (share, incoming).in_set(FrameSet::Files))
        .add_systems(Update, show_in_address_bar.in_set(FrameSet::Show));
}

/// The mode and the level that the game last put in the address. `None` once the user changes it.
#[derive(Resource, Default)]
struct AddressBar(Option<(Mode, Option<Origin>)>);

/// What to tell the user once the latest copy has worked.
#[derive(Resource, Default)]
struct Copying(&'static str);

/// An unchanged level that is no file keeps its link. Any other is packed into one.
fn link_to(mode: LinkMode, current: &CurrentLevel) -> Result<ShareLink, Diagnostic> {
    if current.file().is_none() && current.is_as_opened() {
        Ok(ShareLink { mode, origin: current.origin.clone() })
    } else {
        ShareLink::of_level(mode, current.level())
    }
}

fn share(
    (actions, mut results): (Res<Actions>, MessageReader<ShareResult>),
    (current, mode, host): (Res<CurrentLevel>, Res<State<Mode>>, Res<Host>),
    (mut clipboard, mut notices): (ResMut<EguiClipboard>, ResMut<Notices>),
    mut copying: ResMut<Copying>,
) {
    let result = results.read().last().map(|result| format!("{}\n", result.0));
    if result.is_none() && !actions.has(Action::Share) {
        return;
    }
    let Some(link) = notices.unless_failed(link_to((**mode).into(), &current)) else { return };
    let site = host.page().map(Page::address).or(SITE.map(str::to_owned));
    let site = site.filter(|site| !site.is_empty());
    copying.0 = match (&result, &site) {
        (Some(_), _) => RESULT_COPIED,
        (None, Some(_)) => COPIED,
        (None, None) => COPIED_WITHOUT_SITE,
    };
    let site = site.unwrap_or_else(|| format!("{}:", ShareLink::SCHEME));
    let text = format!("{}{site}#{}", result.unwrap_or_default(), link.fragment());
    if let Some(page) = host.page() {
        page.copy_link(&text);
    } else {
        clipboard.set_text(&text);
        notices.confirm(copying.0);
    }
}

/// Opens `text` if it is a link, and returns whether it is.
fn follow(text: &str, commands: &mut MessageWriter<FileCommand>, notices: &mut Notices) -> bool {
    let Some(link) = ShareLink::parse(text) else { return false };
    notices.withdraw(ShareLink::PLACE);
    let link = notices.unless_failed(link);
    commands.write_batch(link.map(|link| FileCommand::Leave(Departure::Follow(link))));
    true
}

fn follow_pasted(text: &str, commands: &mut MessageWriter<FileCommand>, notices: &mut Notices) {
    // A friend's result has its link after the words.
    let last_word = text.split_whitespace().next_back().unwrap_or_default();
    if !follow(text, commands, notices) && !follow(last_word, commands, notices) {
        notices.report(
            Diagnostic::error(ShareLink::PLACE, "What was pasted is not a link to a level.")
                .into_note()
                .with_help("Share copies such a link. To open a maze's text, save it as a file."),
        );
    }
}

fn paste(
    actions: Res<Actions>,
    (mut clipboard, mut notices): (ResMut<EguiClipboard>, ResMut<Notices>),
    mut commands: MessageWriter<FileCommand>,
) {
    if actions.has(Action::PasteLink) {
        follow_pasted(&clipboard.get_text().unwrap_or_default(), &mut commands, &mut notices);
    }
}

fn wake_on_page_events(host: Res<Host>, event_loop: Res<EventLoopProxyWrapper>) {
    let Some(page) = host.page() else { return };
    let event_loop = (**event_loop).clone();
    page.on_event(Box::new(move || _ = event_loop.send_event(WinitUserEvent::WakeUp)));
}

fn take_page_events(
    (host, focus, copying): (Res<Host>, Res<UiFocus>, Res<Copying>),
    (mut activity, mut notices): (ResMut<Activity>, ResMut<Notices>),
    (mut commands, mut opens): (MessageWriter<FileCommand>, MessageWriter<OpenLevel>),
    (mut next_mode, mut address_bar): (ResMut<NextState<Mode>>, ResMut<AddressBar>),
) {
    let events = host.page().map(Page::take_events).unwrap_or_default();
    activity.stay_awake_if(!events.is_empty());
    for event in events {
        match event {
            PageEvent::File(path) => _ = opens.write(OpenLevel(Origin::File(path))),
            PageEvent::Navigated(fragment) => {
                address_bar.0 = None;
                match mode_in(&fragment) {
                    Some(mode) => NextState::set_if_neq(&mut next_mode, mode),
                    None => _ = follow(&fragment, &mut commands, &mut notices),
                }
            }
            PageEvent::Pasted(_) if focus.is_typing || focus.has_dialog => {}
            PageEvent::Pasted(text) => follow_pasted(&text, &mut commands, &mut notices),
            PageEvent::Copied => notices.confirm(copying.0),
        }
    }
}

/// The mode of a fragment that names no level, such as `#lab`.
pub(crate) fn mode_in(fragment: &str) -> Option<Mode> {
    LinkMode::parse(fragment.strip_prefix('#')?).map(Mode::from)
}

/// The address names the level only while opening that address would give the same level.
fn show_in_address_bar(
    (current, mode, host): (Res<CurrentLevel>, Res<State<Mode>>, Res<Host>),
    mut shown: ResMut<AddressBar>,
) {
    let Some(page) = host.page() else { return };
    let wanted = (**mode, current.is_as_opened().then(|| current.origin.clone()));
    if shown.0.as_ref() != Some(&wanted) {
        let (mode, origin) = shown.0.insert(wanted).clone();
        let mode = LinkMode::from(mode);
        let link = origin.map(|origin| ShareLink { mode, origin }.fragment());
        page.set_fragment(link.as_deref().unwrap_or(mode.word()));
    }
}
