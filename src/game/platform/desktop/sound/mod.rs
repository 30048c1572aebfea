//! Plays sounds from a thread of its own, so that a slow or missing device never holds up a frame.

mod mixer;
#[cfg_attr(any(windows, target_os = "macos"), path = "output_cpal.rs")]
#[cfg_attr(not(any(windows, target_os = "macos")), path = "output_pulse.rs")]
mod output;

use std::{
    sync::{
        OnceLock,
        mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel},
    },
    time::Duration,
};

use self::mixer::Mixer;
use crate::{clock::Instant, game::platform::speaker::SoundRequest};

/// The device is closed after this much silence, so that an idle window costs nothing. The next
/// sound opens whichever device is then the system's own.
const IDLE: Duration = Duration::from_secs(20);
/// A device that takes no samples for this long has gone, and is opened anew.
const DEAD: Duration = Duration::from_secs(3);
/// How long sounds are dropped after the device has failed to open.
const RETRY: Duration = Duration::from_secs(5);
/// A sound that has waited this long for the device is no longer played.
const STALE: Duration = Duration::from_millis(300);
const MOST_WAITING: usize = 32;

#[derive(Default)]
pub(super) struct Speaker(OnceLock<SyncSender<(Instant, SoundRequest)>>);

impl Speaker {
    pub fn play(&self, sound: SoundRequest) {
        let sender = self.0.get_or_init(|| {
            let (sender, sounds) = sync_channel(MOST_WAITING);
            _ = std::thread::Builder::new().name("sound".to_owned()).spawn(move || serve(&sounds));
            sender
        });
        _ = sender.try_send((Instant::now(), sound));
    }
}

fn serve(sounds: &Receiver<(Instant, SoundRequest)>) {
    while let Ok(first) = sounds.recv() {
        let mixer = Mixer::default();
        let Some(_device) = output::open(mixer.clone()) else {
            std::thread::sleep(RETRY);
            continue;
        };
        let (mut next, mut last_sound, mut last_life) =
            (Some(first), Instant::now(), Instant::now());
        while last_sound.elapsed() < IDLE && last_life.elapsed() < DEAD {
            if let Some((_, sound)) = next.filter(|(asked, _)| asked.elapsed() < STALE) {
                mixer.add(sound);
                last_sound = Instant::now();
            }
            next = match sounds.recv_timeout(DEAD / 4) {
                Err(RecvTimeoutError::Disconnected) => return,
                received => received.ok(),
            };
            if mixer.take_sign_of_life() {
                last_life = Instant::now();
            }
        }
    }
}
