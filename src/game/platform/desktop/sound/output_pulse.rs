//! The sound device on Linux: a `PulseAudio` server, or `PipeWire` in its place.

use std::os::unix::net::UnixStream;

use pulseaudio::{
    AsPlaybackSource, Client,
    protocol::{
        self, ChannelMap, PlaybackStreamParams, SampleFormat, SampleSpec,
        stream::{BufferAttr, StreamFlags},
    },
};

use super::mixer::Mixer;
use crate::game::platform::speaker::SAMPLE_RATE;

/// Two channels of 32-bit floats.
const FRAME_BYTES: usize = 8;
const COOKIE_BYTES: usize = 256;
const LATENCY_MILLISECONDS: u32 = 40;

/// Plays the mixer's sounds until the result is dropped. `None` if there is no server.
pub(super) fn open(mixer: Mixer) -> Option<impl Sized> {
    let socket = UnixStream::connect(pulseaudio::socket_path_from_env()?).ok()?;
    // A server that checks no cookie still refuses a client that sends an empty one.
    let cookie = pulseaudio::cookie_path_from_env().and_then(|path| std::fs::read(path).ok());
    let cookie = cookie.unwrap_or_else(|| vec![0; COOKIE_BYTES]);
    let client = Client::new_unix(c"Path Discovery", socket, Some(cookie)).ok()?;
    // The largest number leaves a choice to the server.
    let buffer_attr = BufferAttr {
        max_length: u32::MAX,
        target_length: SAMPLE_RATE / 1000 * LATENCY_MILLISECONDS * FRAME_BYTES as u32,
        pre_buffering: u32::MAX,
        minimum_request_length: u32::MAX,
        fragment_size: u32::MAX,
    };
    let format = SampleFormat::Float32Le;
    let parameters = PlaybackStreamParams {
        sample_spec: SampleSpec { format, channels: 2, sample_rate: SAMPLE_RATE },
        channel_map: ChannelMap::stereo(),
        sink_name: Some(protocol::DEFAULT_SINK.to_owned()),
        buffer_attr,
        flags: StreamFlags { adjust_latency: true, ..StreamFlags::default() },
        ..PlaybackStreamParams::default()
    };
    let fill = move |bytes: &mut [u8]| {
        let frames = bytes.as_chunks_mut::<FRAME_BYTES>().0;
        mixer.mix(SAMPLE_RATE, frames.iter_mut(), |frame, samples| {
            frame.copy_from_slice(samples.map(f32::to_le_bytes).as_flattened());
        });
        frames.len() * FRAME_BYTES
    };
    let stream = client.create_playback_stream(parameters, fill.as_playback_source());
    let stream = bevy::tasks::block_on(stream).ok()?;
    Some((stream, client))
}
