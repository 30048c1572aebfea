//! Unpacks a rectangle of tiles, in any of Tiled's encodings.

use std::io::Read;

use base64::{Engine, engine::general_purpose::STANDARD_NO_PAD};
use flate2::bufread::{GzDecoder, ZlibDecoder};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder, errors::FrameDecoderError};

use super::xml::{Elements, Event};
use crate::level::{
    formats::map_editors::{plan::offset_of, values},
    text::{Diagnostic, Source, shortened},
};

/// The bits of a tile's number that are not flags for flips and turns.
pub(super) const TILE_BITS: u32 = 0x0fff_ffff;

#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Elements,
    List,
    Base64(Option<Compression>),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Compression {
    Gzip,
    Zlib,
    Zstandard,
}

impl Encoding {
    pub fn named(
        source: &Source,
        encoding: &str,
        compression: &str,
        at: usize,
    ) -> Result<Self, Diagnostic> {
        let unknown = |what: &str, name, known| {
            let message = format!("unknown {what} of a layer: `{}`", shortened(name));
            Err(source.error_at(at, message).suggesting(name, known))
        };
        Ok(match (encoding, compression) {
            ("", _) => Self::Elements,
            ("csv", _) => Self::List,
            ("base64", "") => Self::Base64(None),
            ("base64", "gzip") => Self::Base64(Some(Compression::Gzip)),
            ("base64", "zlib") => Self::Base64(Some(Compression::Zlib)),
            ("base64", "zstd") => Self::Base64(Some(Compression::Zstandard)),
            ("base64", _) => return unknown("compression", compression, &["gzip", "zlib", "zstd"]),
            _ => return unknown("encoding", encoding, &["csv", "base64"]),
        })
    }

    /// The tiles in `data`, a slice of the file's text. No more is unpacked than `size` holds.
    pub fn unpack(
        self,
        source: &Source,
        data: &str,
        size: [usize; 2],
    ) -> Result<Vec<u32>, Diagnostic> {
        let at = offset_of(source, data);
        let text = data.trim();
        let text = text
            .strip_prefix("<![CDATA[")
            .and_then(|text| text.strip_suffix("]]>"))
            .unwrap_or(text);
        let compression = match self {
            Self::Elements => {
                return values::counted(source, tile_elements(source, data), size, at);
            }
            Self::List => return values::listed(source, text, size),
            Self::Base64(compression) => compression,
        };
        let damaged = |what: &str| {
            source
                .error_at(offset_of(source, text), format!("the layer's {what} data is damaged"))
                .with_help("save the map again from Tiled")
        };
        // JSON may put a backslash before each slash.
        let digits =
            text.bytes().filter(|byte| !byte.is_ascii_whitespace() && !b"=\\".contains(byte));
        let mut bytes =
            STANDARD_NO_PAD.decode(digits.collect::<Vec<u8>>()).map_err(|_| damaged("base64"))?;
        if let Some(compression) = compression {
            // One tile too many is enough to show that the data runs over.
            let unpacked = compression.unpack(&bytes, 4 * (size[0] * size[1] + 1));
            bytes = unpacked.ok_or_else(|| damaged(&format!("{compression:?}").to_lowercase()))?;
        }
        let tiles = bytes.as_chunks().0.iter().map(|&tile| Ok(u32::from_le_bytes(tile)));
        values::counted(source, tiles, size, offset_of(source, text))
    }
}

impl Compression {
    /// Stops once it has `enough` bytes. `None` if the data is damaged.
    fn unpack(self, packed: &[u8], enough: usize) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Self::Gzip => {
                GzDecoder::new(packed).take(enough as u64).read_to_end(&mut bytes).ok()?
            }
            Self::Zlib => {
                ZlibDecoder::new(packed).take(enough as u64).read_to_end(&mut bytes).ok()?
            }
            Self::Zstandard => return unpack_zstd(packed, enough).ok()?,
        };
        Some(bytes)
    }
}

/// The streaming decoder would fill a whole window, of up to 128 MiB, before it gave a byte.
fn unpack_zstd(mut packed: &[u8], enough: usize) -> Result<Option<Vec<u8>>, FrameDecoderError> {
    let mut decoder = FrameDecoder::new();
    decoder.init(&mut packed)?;
    if !decoder.decode_blocks(&mut packed, BlockDecodingStrategy::UptoBytes(enough))? {
        // The decoder keeps an unfinished frame to itself, and only its length matters.
        return Ok(Some(vec![0; enough]));
    }
    let bytes = decoder.collect();
    let stated = decoder.get_checksum_from_data();
    Ok(bytes.filter(|_| stated.is_none() || stated == decoder.get_calculated_checksum()))
}

fn tile_elements<'file>(
    source: &'file Source,
    data: &'file str,
) -> impl Iterator<Item = Result<u32, Diagnostic>> {
    let mut elements = Elements::of_content(source, data);
    std::iter::from_fn(move || {
        loop {
            match elements.next().transpose()? {
                Ok(Event::Open("tile")) => {
                    return Some(
                        elements.number("gid").map(|tile: Option<i64>| tile.unwrap_or(0) as u32),
                    );
                }
                Ok(_) => {}
                Err(error) => return Some(Err(error)),
            }
        }
    })
}
