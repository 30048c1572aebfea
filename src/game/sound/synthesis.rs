//! Builds a clip from tones and bursts of noise that die away.

use std::{f32::consts::TAU, sync::Arc};

use crate::{game::platform::speaker::SAMPLE_RATE, level::generate::Rng};

const RATE: f32 = SAMPLE_RATE as f32;
/// A part swells for this many seconds, since a sudden start would click.
const ATTACK: f32 = 0.003;

#[derive(Default)]
pub(super) struct Track(Vec<f32>);

/// When a part starts and how long it lasts, in seconds, and how loud it is beside the others.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub start: f32,
    pub length: f32,
    pub level: f32,
}

impl Track {
    /// A sine that slides from one pitch to another, in hertz.
    pub fn glide(self, part: Part, from: f32, to: f32) -> Self {
        let mut phase = 0.0;
        self.with(part, |share| {
            phase = (phase + from * (to / from).powf(share) / RATE).fract();
            (phase * TAU).sin()
        })
    }

    /// A struck note, whose overtones die away first.
    pub fn bell(self, part: Part, pitch: f32) -> Self {
        [(1.0, 1.0), (2.0, 0.4), (3.0, 0.16)].into_iter().fold(self, |track, (multiple, level)| {
            let overtone =
                Part { length: part.length / multiple, level: part.level * level, ..part };
            track.glide(overtone, pitch * multiple, pitch * multiple)
        })
    }

    /// Noise with little above `cutoff` hertz.
    pub fn noise(self, part: Part, cutoff: f32) -> Self {
        let (mut rng, mut smooth) = (Rng::new(cutoff as u64), [0.0; 2]);
        let pull = 1.0 - (-TAU * cutoff / RATE).exp();
        self.with(part, |_| {
            let white = rng.below(2001) as f32 / 1000.0 - 1.0;
            smooth[0] += pull * (white - smooth[0]);
            smooth[1] += pull * (smooth[0] - smooth[1]);
            smooth[1] * 2.0 / pull.sqrt()
        })
    }

    /// Adds a wave, which is asked for each sample with the share of the part that has passed.
    fn with(mut self, part: Part, mut wave: impl FnMut(f32) -> f32) -> Self {
        let (first, count) = ((part.start * RATE) as usize, (part.length * RATE) as usize);
        self.0.resize(self.0.len().max(first + count), 0.0);
        for (index, sample) in self.0[first..first + count].iter_mut().enumerate() {
            let share = index as f32 / count as f32;
            let swell = (index as f32 / (ATTACK * RATE)).min(1.0);
            *sample += wave(share) * part.level * swell * (1.0 - share).powi(3);
        }
        self
    }

    /// The samples, scaled so that the loudest is `peak`.
    pub fn finish(self, peak: f32) -> Arc<[f32]> {
        let loudest = self.0.iter().fold(f32::MIN_POSITIVE, |most, sample| most.max(sample.abs()));
        self.0.iter().map(|sample| sample * peak / loudest).collect()
    }
}
