//! Adds up the sounds that are playing.

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::{AtomicBool, Ordering},
};

use crate::game::platform::speaker::{SAMPLE_RATE, SoundRequest};

const MOST_VOICES: usize = 64;

struct Voice {
    sound: SoundRequest,
    /// The place in the clip, in samples. It is negative during the delay.
    position: f64,
}

/// Its clones share their voices: one adds sounds, and the device's thread takes samples.
#[derive(Clone, Default)]
pub(super) struct Mixer(Arc<Shared>);

#[derive(Default)]
struct Shared {
    voices: Mutex<Vec<Voice>>,
    has_mixed: AtomicBool,
}

impl Mixer {
    fn voices(&self) -> MutexGuard<'_, Vec<Voice>> {
        self.0.voices.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether the device has asked for samples since this was last called.
    pub fn take_sign_of_life(&self) -> bool {
        self.0.has_mixed.swap(false, Ordering::Relaxed)
    }

    /// The sound is left out if too many are playing.
    pub fn add(&self, sound: SoundRequest) {
        let (mut voices, delay) = (self.voices(), f64::from(sound.delay_seconds));
        if voices.len() < MOST_VOICES {
            voices.push(Voice { sound, position: -delay * f64::from(SAMPLE_RATE) });
        }
    }

    /// Hands the next left and right sample to `write` for each of `frames`, which the device plays
    /// at `rate` a second.
    pub fn mix<Frame>(
        &self,
        rate: u32,
        frames: impl Iterator<Item = Frame>,
        write: impl Fn(Frame, [f32; 2]),
    ) {
        let (mut voices, step) = (self.voices(), f64::from(SAMPLE_RATE) / f64::from(rate));
        self.0.has_mixed.store(true, Ordering::Relaxed);
        for frame in frames {
            let mut sums = [0.0_f32; 2];
            for voice in voices.iter_mut() {
                let (sample, gains) = (voice.sample(), voice.sound.gains);
                sums = [sums[0] + sample * gains[0], sums[1] + sample * gains[1]];
                voice.position += step;
            }
            write(frame, sums.map(|sum| sum.clamp(-1.0, 1.0)));
        }
        voices.retain(|voice| voice.position < voice.sound.samples.len() as f64);
    }
}

impl Voice {
    fn sample(&self) -> f32 {
        if self.position < 0.0 {
            return 0.0;
        }
        let at = |index: usize| self.sound.samples.get(index).copied().unwrap_or_default();
        let (index, share) = (self.position as usize, self.position.fract() as f32);
        at(index) * (1.0 - share) + at(index + 1) * share
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sounds_add_up_after_their_delays_at_the_devices_rate() {
        let (mixer, samples) = (Mixer::default(), Arc::from([0.5, 1.0]));
        let sound = SoundRequest { clip_id: 0, samples, gains: [1.0, 0.5], delay_seconds: 0.0 };
        mixer.add(SoundRequest { gains: [0.0, 1.0], delay_seconds: 1.0, ..sound.clone() });
        mixer.add(sound);
        let mut frames = vec![[9.0; 2]; 2 * SAMPLE_RATE as usize + 5];
        mixer.mix(2 * SAMPLE_RATE, frames.iter_mut(), |frame, samples| *frame = samples);
        let (first, second) = (&frames[..5], &frames[2 * SAMPLE_RATE as usize - 1..][..3]);
        assert_eq!(first, [[0.5, 0.25], [0.75, 0.375], [1.0, 0.5], [0.5, 0.25], [0.0, 0.0]]);
        assert_eq!(second, [[0.0, 0.0], [0.0, 0.5], [0.0, 0.75]]);
        assert!(mixer.voices().is_empty());
    }
}
