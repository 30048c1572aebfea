//! The bytes of a `.maz` file as an array in source code.

use super::maz;
use crate::level::{
    formats::interface::{Definition, Format, Parsed, Precedence, Reader, StartAndGoals},
    text::{Diagnostic, ReadOption, ReadOptions, Source, shortened},
};

pub(in crate::level::formats) const C_ARRAY: Format = Format(&Definition {
    name: "C array",
    read_as: &["c-array", "c"],
    extension: "c",
    owns_extension: true,
    start_and_goals: StartAndGoals::Micromouse,
    is_octile: false,
    reader: Some(Reader {
        name: "c-array",
        recognises_bytes: None,
        options: &[ReadOption::Level],
        recognises: |source| arrays(&source.text).any(|array| array.looks_like_maze()),
        precedence: Precedence::Header,
        read,
        samples: &[include_bytes!("sample.c")],
    }),
    writer: None,
});

/// How much of a file is searched. It has room for hundreds of mazes.
const SEARCHED_BYTES: usize = 2 << 20;
/// The most names that an error lists.
const MOST_NAMES: usize = 8;

/// A list of numbers between braces or square brackets, with any inner lists flattened.
#[derive(Default)]
struct Array<'text> {
    name: &'text str,
    bytes: Vec<u8>,
    offsets: Vec<usize>,
    is_hex: bool,
    is_braced: bool,
    /// The offset of whatever cut the list short.
    broken_at: Option<usize>,
}

impl Array<'_> {
    /// A list of plain numbers in square brackets is a matrix.
    fn is_maze(&self) -> bool {
        self.broken_at.is_none() && (self.is_hex || self.is_braced) && maz::is_maze(&self.bytes)
    }

    /// Whether the list is a maze, or a damaged one, and no table of something else.
    fn looks_like_maze(&self) -> bool {
        let is_walls =
            self.bytes.iter().all(|&byte| byte < 16) && self.bytes.iter().any(|&byte| byte > 1);
        self.is_maze() || self.is_hex && self.bytes.len() >= 16 && is_walls
    }
}

/// The words and signs of source code with their offsets, without comments and strings.
fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let text = &text[..text.floor_char_boundary(SEARCHED_BYTES)];
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut rest = text;
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            let first = rest.chars().next()?;
            let skipped = match first {
                '/' if rest.starts_with("/*") => rest[2..].split_once("*/"),
                '/' if rest.starts_with("//") => rest.split_once('\n'),
                '#' => rest.split_once('\n'),
                '"' => rest[1..].split_once(['"', '\n']),
                _ => {
                    let word = rest.find(|character| !is_word(character)).unwrap_or(rest.len());
                    let offset = text.len() - rest.len();
                    let token;
                    (token, rest) = rest.split_at(word.max(first.len_utf8()));
                    return Some((offset, token));
                }
            };
            rest = skipped.map_or("", |(_, after)| after);
        }
    })
}

/// The value of a literal, and whether it is hexadecimal.
fn byte_of(token: &str) -> Option<(u8, bool)> {
    let token = token.trim_end_matches(['u', 'U']);
    match token.get(..2) {
        Some("0x" | "0X") => Some((u8::from_str_radix(&token[2..], 16).ok()?, true)),
        Some("0b" | "0B") => Some((u8::from_str_radix(&token[2..], 2).ok()?, false)),
        _ => Some((token.parse().ok()?, false)),
    }
}

fn arrays(text: &str) -> impl Iterator<Item = Array<'_>> {
    let mut tokens = tokens(text).peekable();
    // A declaration's name is its last word before the sizes, the type or the `=`.
    let (mut name, mut is_named) = ("", false);
    std::iter::from_fn(move || {
        let (_, opening) = tokens.next()?;
        match opening {
            ";" | "{" | "}" | ")" => is_named = false,
            "[" | "=" | ":" => is_named = true,
            word if !is_named && word.starts_with(char::is_alphabetic) => name = word,
            _ => {}
        }
        if !matches!(opening, "{" | "[") {
            return Some(None);
        }
        let mut array = Array { name, is_braced: opening == "{", ..Array::default() };
        let mut depth: usize = 1;
        while depth > 0 {
            let (offset, token) = tokens.peek().copied().unwrap_or((text.trim_end().len(), ""));
            match (token, byte_of(token)) {
                ("{" | "[", _) => depth += 1,
                ("}" | "]", _) => depth -= 1,
                (",", _) => {}
                (_, Some((byte, is_hex))) => {
                    array.bytes.push(byte);
                    array.offsets.push(offset);
                    array.is_hex |= is_hex;
                }
                (_, None) => {
                    array.broken_at = Some(offset);
                    break;
                }
            }
            tokens.next();
        }
        is_named &= array.bytes.len() <= 1;
        Some(Some(array))
    })
    .flatten()
}

fn read(source: &Source, options: &ReadOptions) -> Result<Parsed, Diagnostic> {
    let array = chosen(source, options)?;
    if let Some(offset) = array.broken_at {
        let is_cut_off = offset == source.text.trim_end().len();
        let message = match (is_cut_off, source.text.len() > SEARCHED_BYTES) {
            (true, true) => "the array is far too long for a micromouse maze",
            (true, false) => "the array is never closed",
            (false, _) => "this is not a byte",
        };
        return Err(source
            .error_at(offset, message)
            .with_help("write a byte for each cell between braces, as in `{0x0E, 0x0A, 0x09}`"));
    }
    let at = |index: usize, message| source.error_at(array.offsets[index], message);
    maz::level_of(&array.bytes, C_ARRAY, at)
}

/// The array that `--level` names, or else the file's only maze.
fn chosen<'text>(source: &'text Source, options: &ReadOptions) -> Result<Array<'text>, Diagnostic> {
    let found = || arrays(&source.text).filter(|array| array.bytes.len() >= 16);
    let mut mazes: Vec<Array> = found().filter(Array::is_maze).collect();
    let names: Vec<&str> = mazes.iter().take(MOST_NAMES).map(|maze| maze.name).collect();
    if let Some(name) = &options.level {
        return found().find(|array| array.name == name).ok_or_else(|| {
            let error =
                Diagnostic::error(&source.name, format!("no array is named `{}`", shortened(name)));
            if names.is_empty() { error } else { error.suggesting(name, &names) }
        });
    }
    if let Some(other) = mazes.iter().find(|maze| maze.bytes != mazes[0].bytes) {
        let error = source
            .error_at(other.offsets[0], format!("this file holds {} mazes", mazes.len()))
            .with_help(format!("pick one with `--level NAME`, such as `{}`", names.join("`, `")));
        return Err(names.iter().fold(error, |error, &name| {
            error.with_choice(name, ReadOptions { level: Some(name.to_owned()), ..options.clone() })
        }));
    }
    let array =
        mazes.pop().or_else(|| found().find(Array::looks_like_maze)).or_else(|| found().next());
    array.ok_or_else(|| {
        source
            .error_at(0, "there is no array of bytes in this file")
            .with_help("expected 256 or 1024 literals such as `0x0E` between braces")
    })
}
