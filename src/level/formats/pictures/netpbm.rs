//! Decodes PBM, PGM and PPM, both plain (`P1` to `P3`) and raw (`P4` to `P6`).

use super::picture::{Picture, Shade, check_size};
use crate::level::text::{Diagnostic, Source, content_lines};

/// Whether the bytes start a raw picture, which is not text.
pub(super) fn is_raw(bytes: &[u8]) -> bool {
    kind_of(bytes).is_some_and(|kind| kind > 3)
}

/// Where a plain picture starts in the text. A title may come first.
pub(super) fn plain_start(source: &Source) -> Option<usize> {
    let starts = content_lines(source).take(2);
    let mut starts = starts.map(|(offset, line)| offset + line.len() - line.trim_start().len());
    starts.find(|&at| kind_of(&source.text.as_bytes()[at..]).is_some())
}

/// The digit after the `P`. A size must follow, since a title too can start with "P2".
fn kind_of(bytes: &[u8]) -> Option<u8> {
    let [b'P', digit @ b'1'..=b'6', b' ' | b'\t' | b'\r' | b'\n' | b'#', ..] = bytes else {
        return None;
    };
    let mut numbers = Numbers { bytes, at: 2 };
    numbers.next(usize::MAX).and(numbers.next(usize::MAX)).map(|_| digit - b'0')
}

struct Numbers<'file> {
    bytes: &'file [u8],
    at: usize,
}

impl Numbers<'_> {
    fn skip_blanks(&mut self) {
        let mut is_comment = false;
        while let Some(&byte) = self.bytes.get(self.at) {
            match byte {
                b'\n' | b'\r' => is_comment = false,
                b'#' => is_comment = true,
                b'/' if self.bytes.get(self.at + 1) == Some(&b'/') => is_comment = true,
                _ if is_comment || byte.is_ascii_whitespace() => {}
                _ => break,
            }
            self.at += 1;
        }
    }

    fn next(&mut self, most_digits: usize) -> Option<u32> {
        self.skip_blanks();
        let (start, mut value) = (self.at, 0_u32);
        while let Some(digit @ b'0'..=b'9') = self.bytes.get(self.at)
            && self.at - start < most_digits
        {
            value = value.saturating_mul(10).saturating_add(u32::from(digit - b'0'));
            self.at += 1;
        }
        (self.at > start).then_some(value)
    }
}

struct Header {
    kind: u8,
    width: usize,
    height: usize,
    /// The value of white.
    maximum: u32,
}

impl Header {
    fn is_bitmap(&self) -> bool {
        self.kind % 3 == 1
    }

    fn channels(&self) -> usize {
        if self.kind.is_multiple_of(3) { 3 } else { 1 }
    }

    fn bytes_per_sample(&self) -> usize {
        if self.maximum > 255 { 2 } else { 1 }
    }

    /// Gathers pixels from `next_sample`, which gives values of at most the maximum.
    fn shades<Error>(
        &self,
        mut next_sample: impl FnMut() -> Result<u32, Error>,
    ) -> Result<Vec<Shade>, Error> {
        let scale = |value| if self.is_bitmap() { 1 - value } else { value } * 255 / self.maximum;
        let scaled: Vec<u8> = (0..=self.maximum).map(|value| scale(value) as u8).collect();
        let mut next = || next_sample().map(|value| scaled[value as usize]);
        let mut shades = Vec::with_capacity(self.width * self.height);
        for _ in 0..self.width * self.height {
            shades.push(match self.channels() {
                1 => Shade::grey(next()?),
                _ => Shade::of([next()?, next()?, next()?], 255),
            });
        }
        Ok(shades)
    }
}

/// The picture, and the digit after its `P`.
pub(super) fn decode(source: &Source) -> Result<(Picture, u8), Diagnostic> {
    let (bytes, start) = match plain_start(source) {
        Some(start) => (source.text.as_bytes(), start),
        None => (source.bytes(), 0),
    };
    let error = |message: &str| Diagnostic::error(&source.name, message);
    let kind = kind_of(&bytes[start..]).ok_or_else(|| {
        error("this is not a PBM, PGM or PPM picture")
            .with_help("one starts with `P1` to `P6`, its width and its height")
    })?;
    let mut numbers = Numbers { bytes, at: start + 2 };
    let mut next = || numbers.next(usize::MAX).unwrap_or_default();
    let (width, height) = (next(), next());
    let maximum = if kind % 3 == 1 { 1 } else { next() };
    let header = Header { kind, width: width as usize, height: height as usize, maximum };
    check_size(source, (width, height), header.channels() * header.bytes_per_sample())?;
    if !(1..=65535).contains(&maximum) {
        return Err(error("the picture's header does not give the value of white")
            .with_help("after the width and the height, write a number from 1 to 65535"));
    }
    let shades = match kind {
        1..=3 => plain(source, &header, numbers)?,
        _ => raw(source, &header, &bytes[numbers.at..])?,
    };
    Ok((Picture { width: header.width, shades }, kind))
}

fn plain(source: &Source, header: &Header, mut numbers: Numbers) -> Result<Vec<Shade>, Diagnostic> {
    let Header { width, height, maximum, .. } = *header;
    let error_at = |at, message: String| match source.text.as_str() {
        "" => Diagnostic::error(&source.name, message),
        _ => source.error_at(at, message),
    };
    let miscounted = |at, which: &str| {
        error_at(at, format!("the picture has {which} pixels than its size of {width}x{height}"))
            .with_help("the header gives the width first, then the height")
    };
    // A bitmap needs no spaces between its digits.
    let most_digits = if header.is_bitmap() { 1 } else { usize::MAX };
    let shades = header.shades(|| {
        numbers.skip_blanks();
        let at = numbers.at;
        match numbers.next(most_digits) {
            Some(value) if value <= maximum => Ok(value),
            _ if at == numbers.bytes.len() => {
                Err(miscounted(source.text.trim_end().len(), "fewer"))
            }
            _ => Err(error_at(at, format!("a pixel must be a whole number from 0 to {maximum}"))),
        }
    })?;
    numbers.skip_blanks();
    if numbers.at < numbers.bytes.len() { Err(miscounted(numbers.at, "more")) } else { Ok(shades) }
}

/// `rest` starts with the blank that ends the header.
fn raw(source: &Source, header: &Header, rest: &[u8]) -> Result<Vec<Shade>, Diagnostic> {
    let Header { width, height, maximum, .. } = *header;
    let step = header.bytes_per_sample();
    let row_length =
        if header.is_bitmap() { width.div_ceil(8) } else { width * header.channels() * step };
    let length = row_length * height;
    // Windows programs end the header with two bytes, where the format allows one.
    let has_crlf = rest.starts_with(b"\r\n") && rest.len() >= length + 2;
    let rest = rest.get(1 + usize::from(has_crlf)..).unwrap_or_default();
    let Some((samples, _)) = rest
        .split_at_checked(length)
        .filter(|(_, more)| more.trim_ascii().is_empty() || is_raw(more))
    else {
        let message = format!(
            "the picture has {} bytes of pixels, but its size of {width}x{height} takes {length}",
            rest.len()
        );
        return Err(Diagnostic::error(&source.name, message).with_help("copy or export it again"));
    };
    if header.is_bitmap() {
        let mut shades = Vec::with_capacity(width * height);
        for row in samples.chunks_exact(row_length) {
            let is_black = |x: usize| row[x / 8] << (x % 8) >= 128;
            shades.extend((0..width).map(|x| Shade::grey(if is_black(x) { 0 } else { 255 })));
        }
        return Ok(shades);
    }
    let mut values = samples.chunks_exact(step);
    header.shades(|| {
        let bytes = values.next().unwrap_or_default();
        let value = bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte));
        (value <= maximum).then_some(value).ok_or_else(|| {
            let message =
                format!("a pixel is {value}, but the header says that white is {maximum}");
            Diagnostic::error(&source.name, message)
        })
    })
}
