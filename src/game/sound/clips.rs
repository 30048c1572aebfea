//! The recipe for each sound.

use std::sync::Arc;

use strum::VariantArray;

use super::synthesis::{Part, Track};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, VariantArray)]
pub(super) enum Clip {
    LeftStep,
    RightStep,
    MuddyStep,
    Wait,
    Bump,
    Portal,
    /// The rays have found a new way.
    Discovery,
    GoalSeen,
    GoalTaken,
    Door,
    GuardStep,
    Alarm,
    Victory,
    Defeat,
}

/// A pitch, by its semitones above middle C.
fn pitch(semitones: i32) -> f32 {
    261.63 * (semitones as f32 / 12.0).exp2()
}

const fn part(start: f32, length: f32, level: f32) -> Part {
    Part { start, length, level }
}

/// Notes that are struck one after another, `gap` seconds apart.
fn tune(semitones: &[i32], gap: f32, length: f32) -> Track {
    semitones.iter().enumerate().fold(Track::default(), |track, (index, &note)| {
        track.bell(part(index as f32 * gap, length, 1.0), pitch(note))
    })
}

fn footfall(thud: f32, scuff: f32, length: f32) -> Track {
    let track = Track::default().glide(part(0.0, length, 1.0), thud, thud * 0.55);
    track.noise(part(0.0, length * 0.6, 0.5), scuff)
}

impl Clip {
    /// What is heard all the time is quietest, and the end of a round is loudest.
    pub fn samples(self) -> Arc<[f32]> {
        let silence = Track::default();
        match self {
            Self::LeftStep => footfall(260.0, 1900.0, 0.09).finish(0.22),
            Self::RightStep => footfall(300.0, 2200.0, 0.09).finish(0.22),
            Self::MuddyStep => {
                let splash = silence.noise(part(0.0, 0.2, 1.0), 700.0);
                splash.glide(part(0.06, 0.12, 0.7), 190.0, 480.0).finish(0.28)
            }
            Self::Wait => silence.glide(part(0.0, 0.04, 1.0), 900.0, 800.0).finish(0.07),
            Self::Bump => footfall(170.0, 500.0, 0.2).finish(0.4),
            Self::Portal => {
                let sweep = silence.glide(part(0.0, 0.45, 1.0), 1100.0, 260.0);
                sweep.glide(part(0.0, 0.45, 0.6), 330.0, 1320.0).finish(0.3)
            }
            Self::Discovery => tune(&[19], 0.0, 0.3).finish(0.08),
            Self::GoalSeen => tune(&[24, 28, 31, 36], 0.05, 0.4).finish(0.22),
            Self::GoalTaken => tune(&[19, 24], 0.08, 0.5).finish(0.35),
            Self::Door => {
                let slide = silence.noise(part(0.0, 0.16, 0.5), 1200.0);
                slide.bell(part(0.1, 0.12, 1.0), pitch(-5)).finish(0.25)
            }
            Self::GuardStep => {
                footfall(150.0, 900.0, 0.14).bell(part(0.02, 0.07, 0.2), 2100.0).finish(0.36)
            }
            Self::Alarm => tune(&[18, 12, 18, 12], 0.09, 0.22).finish(0.42),
            Self::Victory => tune(&[0, 7, 12, 16, 19, 24], 0.1, 1.1).finish(0.5),
            Self::Defeat => tune(&[3, 2, -5], 0.2, 0.8).finish(0.45),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_clip_is_heard_at_once_and_starts_and_ends_without_a_click() {
        for clip in Clip::VARIANTS {
            let samples = clip.samples();
            let peak = |part: &[f32]| part.iter().fold(0.0_f32, |most, one| most.max(one.abs()));
            let ends = [samples[0], samples[samples.len() - 1]];
            assert!(peak(&ends) < 0.001 && peak(&samples) <= 0.501, "{clip:?}");
            assert!(peak(&samples[..480]) > 0.02, "{clip:?} in its first 10 ms");
        }
    }
}
