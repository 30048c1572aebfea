//! The sound device on Windows and macOS.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};

use super::mixer::Mixer;

/// Plays the mixer's sounds until the result is dropped. `None` if there is no device.
pub(super) fn open(mixer: Mixer) -> Option<impl Sized> {
    let device = cpal::default_host().default_output_device()?;
    // Both systems mix in 32-bit floats, so their default configuration takes those.
    let config = device.default_output_config().ok()?.config();
    let (rate, channels) = (config.sample_rate, usize::from(config.channels).max(1));
    let fill = move |samples: &mut [f32], _: &cpal::OutputCallbackInfo| {
        mixer.mix(rate, samples.chunks_mut(channels), |frame, [left, right]| match frame {
            [first, second, others @ ..] => {
                (*first, *second) = (left, right);
                others.fill(0.0);
            }
            mono => mono.fill(left.midpoint(right)),
        });
    };
    let stream = device.build_output_stream(config, fill, |_| {}, None).ok()?;
    stream.play().ok()?;
    Some(stream)
}
