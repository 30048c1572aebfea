//! The one place where a file's bytes become text, whatever its encoding and line ends.

use std::ops::Range;

use encoding_rs::{CoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{diagnostic::Diagnostic, source_error::SourceError};
use crate::level::model::limits;

/// Where a row of the drawing is in the file's text.
#[derive(Clone, Debug)]
pub(in crate::level) struct RowSpan {
    pub bytes: Range<usize>,
    /// False when escapes make the file's characters differ from the row's.
    pub is_literal: bool,
}

impl RowSpan {
    /// The file offset of a column of the row, or of the row's end if it is shorter.
    pub fn offset_of(&self, source: &Source, column: usize) -> usize {
        if !self.is_literal {
            return self.bytes.start;
        }
        let found = source.text[self.bytes.clone()].char_indices().nth(column);
        found.map_or(self.bytes.end, |(offset, _)| self.bytes.start + offset)
    }
}

/// A file that has been read, with what is needed to write it back in the same encoding.
#[derive(Clone, Debug)]
pub(in crate::level) struct Source {
    /// What messages call the file.
    pub name: String,
    /// The decoded text, with `\n` line ends and no byte-order mark.
    pub text: String,
    encoding: &'static Encoding,
    mark_length: usize,
    /// The file's bytes, or `None` if they are the same as the text's.
    original: Option<Vec<u8>>,
}

impl Source {
    pub fn of_text(name: &str, text: String) -> Self {
        Self { name: name.to_owned(), text, encoding: UTF_8, mark_length: 0, original: None }
    }

    /// A file in a binary format, which has bytes and no text.
    pub fn of_bytes(name: &str, bytes: Vec<u8>) -> Self {
        Self { original: Some(bytes), ..Self::of_text(name, String::new()) }
    }

    pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Self, SourceError> {
        if let Some(kind) = picture_kind(&bytes) {
            return Err(SourceError::Picture(kind));
        }
        let (encoding, mark_length) =
            Encoding::for_bom(&bytes).unwrap_or_else(|| (guess_encoding(&bytes), 0));
        let is_broken = encoding == UTF_8 && str::from_utf8(&bytes).is_err();
        let encoding = if is_broken { WINDOWS_1252 } else { encoding };
        let (text, original) = if encoding == UTF_8 && mark_length == 0 && !bytes.contains(&b'\r') {
            (String::from_utf8(bytes).expect("it was just checked"), None)
        } else {
            (transcoded(encoding, &bytes[mark_length..]).ok_or(SourceError::TooLarge)?, Some(bytes))
        };
        if text.contains('\0') {
            return Err(SourceError::Binary);
        }
        if text.trim().is_empty() {
            return Err(SourceError::Empty);
        }
        let text = with_unix_line_ends(text);
        Ok(Self { name: name.to_owned(), text, encoding, mark_length, original })
    }

    pub fn bytes(&self) -> &[u8] {
        self.original.as_deref().unwrap_or(self.text.as_bytes())
    }

    /// Whether the file's encoding has this character.
    pub fn can_hold(&self, character: char) -> bool {
        self.encoding != WINDOWS_1252 || !WINDOWS_1252.encode(character.encode_utf8(&mut [0; 4])).2
    }

    /// Encodes a changed text with this file's byte-order mark, encoding and line ends.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let (mark, body) = self.bytes().split_at(self.mark_length);
        let text = self.with_line_ends_of(&self.encoding.decode_without_bom_handling(body).0, text);
        let mut bytes = mark.to_vec();
        // `encoding_rs` reads UTF-16 but does not write it.
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            bytes.extend_from_slice(&self.encoding.encode(&text).0);
        }
        bytes
    }

    /// Gives each line of `text` the line end that it had in `old`, since a file can mix them.
    /// After the first changed line, lines are matched up from the end.
    fn with_line_ends_of(&self, old: &str, text: &str) -> String {
        let end_at = |(at, sign)| match sign {
            "\r" if old[at..].starts_with("\r\n") => Some("\r\n"),
            "\n" if old[..at].ends_with('\r') => None,
            _ => Some(sign),
        };
        let ends: Vec<&str> = old.match_indices(['\r', '\n']).filter_map(end_at).collect();
        let count = text.matches('\n').count();
        let same = text.split('\n').zip(self.text.split('\n')).take_while(|(a, b)| a == b).count();
        let mut result = String::with_capacity(text.len());
        for (index, line) in text.split('\n').enumerate() {
            result += line;
            if index < count {
                let old =
                    if index < same { index } else { (index + ends.len()).saturating_sub(count) };
                result += ends.get(old).or(ends.last()).unwrap_or(&"\n");
            }
        }
        result
    }

    /// An error at a byte offset of the text.
    pub fn error_at(&self, offset: usize, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error(&self.name, message).at(&self.text, offset)
    }

    /// Like [`Self::lines`] without the blank ones. It stays fast on a file with millions of those.
    pub fn filled_lines(&self) -> impl Iterator<Item = (usize, &str)> {
        let (text, mut end) = (self.text.as_str(), 0);
        let lines = std::iter::from_fn(move || {
            let first = end + text[end..].bytes().position(|byte| !byte.is_ascii_whitespace())?;
            let start = text[..first].rfind('\n').map_or(0, |at| at + 1);
            end = text[first..].find('\n').map_or(text.len(), |length| first + length);
            Some((start, &text[start..end]))
        });
        lines.filter(|(_, line)| !line.trim_start().is_empty())
    }

    /// Each line with its byte offset.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        self.text.split('\n').scan(0, |next, line| {
            let offset = *next;
            *next += line.len() + 1;
            Some((offset, line))
        })
    }
}

/// The name of the picture format that the bytes start like.
fn picture_kind(bytes: &[u8]) -> Option<&'static str> {
    let has = |at: usize, signature: &[u8]| {
        bytes.get(at..).is_some_and(|rest| rest.starts_with(signature))
    };
    let kinds = [
        ("a PNG", has(0, b"\x89PNG")),
        ("a JPEG", has(0, b"\xff\xd8\xff")),
        ("a GIF", has(0, b"GIF87a") || has(0, b"GIF89a")),
        ("a BMP", has(0, b"BM") && has(6, &[0; 4])),
        ("a WebP", has(0, b"RIFF") && has(8, b"WEBP")),
        ("a TIFF", has(0, b"II*\0") || has(0, b"MM\0*")),
        ("an AVIF", has(4, b"ftypavif")),
        ("a HEIC", has(4, b"ftypheic")),
        ("a PAM", has(0, b"P7\nWIDTH")),
        ("a PDF", has(0, b"%PDF-")),
    ];
    kinds.into_iter().find_map(|(kind, is_it)| is_it.then_some(kind))
}

/// Decodes to UTF-8, which can take three times the bytes. `None` if that passes the file limit.
fn transcoded(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    // The decoder stops early unless it has a character's room to spare.
    let room = decoder.max_utf8_buffer_length(bytes.len())?.min(limits::FILE_BYTES as usize) + 4;
    let mut text = String::with_capacity(room);
    let (result, ..) = decoder.decode_to_string(bytes, &mut text, true);
    (result == CoderResult::InputEmpty).then_some(text)
}

/// Recognises UTF-16 without a byte-order mark by the zero byte in each ASCII character.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, 1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, 0, 1..=127, ..] => UTF_16BE,
        // A drawing can begin with blocks or box-drawing characters, which are U+25xx.
        [1..=127, 0, _, 0x25, ..] | [_, 0x25, _, 0 | 0x25, ..] if bytes.contains(&0) => UTF_16LE,
        [0, 1..=127, 0x25, _, ..] | [0x25, _, 0 | 0x25, _, ..] if bytes.contains(&0) => UTF_16BE,
        _ => UTF_8,
    }
}

/// Converts CRLF and CR to LF. It works in place, because the text can be 64 MiB.
fn with_unix_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let mut bytes = text.into_bytes();
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let keep = !(after_return && *byte == b'\n');
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        keep
    });
    String::from_utf8(bytes).expect("only ASCII bytes were changed")
}
