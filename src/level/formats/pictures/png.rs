//! Decodes a PNG of any colour type and depth.

use std::io::Cursor;

use png::{ColorType, Decoder, DecodingError, Info, Limits};

use super::picture::{Picture, Shade, check_size};
use crate::level::text::{Diagnostic, Source};

/// The room for one row and for chunks that are not pixels.
const DECODER_BYTES: usize = 16 << 20;

pub(super) fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x89PNG")
}

pub(super) fn decode(source: &Source) -> Result<Picture, Diagnostic> {
    if !recognises(source.bytes()) {
        return Err(Diagnostic::error(&source.name, "this is not a PNG picture")
            .with_help("leave out `--read-as`, and the content decides"));
    }
    let damaged = |error| {
        let message = match error {
            DecodingError::IoError(_) => "the PNG picture is cut short".to_owned(),
            DecodingError::LimitsExceeded => {
                format!("the picture's metadata is past the limit of {} MiB", DECODER_BYTES >> 20)
            }
            error => format!("the PNG picture is damaged: {error}"),
        };
        Diagnostic::error(&source.name, message).with_help("copy or export it again")
    };
    let limits = Limits { bytes: DECODER_BYTES };
    let mut decoder = Decoder::new_with_limits(Cursor::new(source.bytes()), limits);
    // These chunks are compressed too, and say nothing about the maze.
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let header = decoder.read_header_info().map_err(damaged)?;
    check_size(source, header.size(), header.bytes_per_pixel())?;

    // The decoder could expand a palette to colours, but that would take four times the memory.
    let mut reader = decoder.read_info().map_err(damaged)?;
    if reader.info().color_type == ColorType::Indexed && reader.info().palette.is_none() {
        return Err(Diagnostic::error(
            &source.name,
            "the PNG picture is damaged: it has no palette",
        ));
    }
    let length = reader.output_buffer_size().ok_or(DecodingError::LimitsExceeded);
    let mut samples = vec![0; length.map_err(damaged)?];
    let frame = reader.next_frame(&mut samples).map_err(damaged)?;
    let (info, width) = (reader.info(), frame.width as usize);
    let table = shade_table(info);
    let mut shades = Vec::with_capacity(width * frame.height as usize);
    for row in samples[..frame.buffer_size()].chunks_exact(frame.line_size) {
        match &table {
            Some(table) => push_looked_up(&mut shades, row, width, info.bit_depth as usize, table),
            None => push_colours(&mut shades, row, info),
        }
    }
    Ok(Picture { width, shades })
}

/// The shade of each value, if a pixel is one sample of at most a byte.
fn shade_table(info: &Info) -> Option<[Shade; 256]> {
    let transparency = info.trns.as_deref().unwrap_or_default();
    let colours = info.palette.as_deref().unwrap_or_default().as_chunks().0;
    let shade = |value: usize| {
        if info.color_type == ColorType::Indexed {
            // Browsers show an index past the palette's end as black.
            let colour = colours.get(value).copied().unwrap_or_default();
            Shade::of(colour, transparency.get(value).copied().unwrap_or(255))
        } else if transparency == [value as u8] {
            Shade::TRANSPARENT
        } else {
            Shade::grey((value * 255 / ((1 << info.bit_depth as usize) - 1)) as u8)
        }
    };
    (info.bytes_per_pixel() == 1).then(|| std::array::from_fn(shade))
}

fn push_looked_up(
    shades: &mut Vec<Shade>,
    row: &[u8],
    width: usize,
    depth: usize,
    table: &[Shade; 256],
) {
    shades.extend((0..width).map(|x| {
        let bit = x * depth;
        table[usize::from(row[bit / 8] << (bit % 8) >> (8 - depth))]
    }));
}

/// Of a sample of 16 bits, only the high byte counts.
fn push_colours(shades: &mut Vec<Shade>, row: &[u8], info: &Info) {
    let step = info.bit_depth as usize / 8;
    let transparent = info.trns.as_deref();
    shades.extend(row.chunks_exact(info.bytes_per_pixel()).map(|pixel| {
        let sample = |index: usize| pixel[index * step];
        match info.color_type {
            ColorType::Rgba => Shade::of([sample(0), sample(1), sample(2)], sample(3)),
            ColorType::GrayscaleAlpha => Shade::of([sample(0); 3], sample(1)),
            _ if transparent == Some(pixel) => Shade::TRANSPARENT,
            ColorType::Rgb => Shade::of([sample(0), sample(1), sample(2)], 255),
            ColorType::Grayscale | ColorType::Indexed => Shade::grey(sample(0)),
        }
    }));
}
