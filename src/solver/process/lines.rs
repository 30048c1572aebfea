//! Cuts a stream into lines, in bounded memory.

use std::borrow::Cow;

/// The most bytes that are kept of a line.
const LONGEST: usize = 4096;

pub(in crate::solver) struct Line<'a> {
    /// The line without any `\r`. Bytes that are not UTF-8 become `�`.
    pub text: Cow<'a, str>,
    /// The line was longer, and the rest is dropped.
    pub is_cut: bool,
}

#[derive(Default)]
pub(in crate::solver) struct Lines {
    kept: Vec<u8>,
    /// The bytes of the line so far, with those that were dropped.
    length: usize,
    is_whole: bool,
}

impl Lines {
    /// Takes bytes from the front of `input`, up to the end of a line. Without one it takes all.
    pub fn next(&mut self, input: &mut &[u8]) -> Option<Line<'_>> {
        if std::mem::take(&mut self.is_whole) {
            self.kept.clear();
            self.length = 0;
        }
        let end = input.iter().position(|&byte| byte == b'\n');
        let part = &input[..end.unwrap_or(input.len())];
        *input = &input[end.map_or(input.len(), |end| end + 1)..];
        let room = LONGEST - self.kept.len();
        self.kept.extend(part.iter().filter(|&&byte| byte != b'\r').take(room));
        self.length = self.length.saturating_add(part.len());
        self.is_whole = end.is_some();
        self.is_whole.then(|| self.line())
    }

    /// The last line, if it has no end yet.
    pub fn unfinished(&self) -> Option<Line<'_>> {
        (self.unfinished_length() > 0).then(|| self.line())
    }

    pub fn unfinished_length(&self) -> usize {
        if self.is_whole { 0 } else { self.length }
    }

    fn line(&self) -> Line<'_> {
        Line { text: String::from_utf8_lossy(&self.kept), is_cut: self.kept.len() == LONGEST }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_the_same_however_the_stream_is_cut() {
        let stream = [b"a\r b\r\n\n\xff".as_slice(), &[b'x'; 9000], b"\nlast"].concat();
        for size in [1, 2, 7, 5000, 20_000] {
            let (mut lines, mut found) = (Lines::default(), Vec::new());
            for mut chunk in stream.chunks(size) {
                while let Some(line) = lines.next(&mut chunk) {
                    found.push((line.text.chars().take(3).collect::<String>(), line.is_cut));
                }
            }
            assert_eq!(
                found,
                [("a b".into(), false), (String::new(), false), ("�xx".into(), true)]
            );
            assert_eq!(lines.unfinished().unwrap().text, "last");
        }
    }
}
