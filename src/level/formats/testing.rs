//! What the tests of pictures and of map editors share.

use proptest::prelude::*;

use crate::level::{
    documents::Document,
    text::{Diagnostic, ReadOptions},
};

/// Rows of `#`, `.`, `S` and `G`.
pub(super) type Rows = Vec<Vec<u8>>;

pub(super) fn rows(drawing: &str) -> Rows {
    drawing.split(' ').map(Vec::from).collect()
}

prop_compose! {
    /// Random blocks in a border, which has the start in its top row and the goal in its bottom one.
    pub(super) fn any_maze()(width in 5..20_usize, height in 3..20_usize)(
        mut rows in prop::collection::vec(prop::collection::vec(prop::sample::select(&b"#."[..]), width), height),
        start in 1..width - 1,
        goal in 1..width - 1,
    ) -> Rows {
        let (right, bottom) = (rows[0].len() - 1, rows.len() - 1);
        for row in &mut rows {
            (row[0], row[right]) = (b'#', b'#');
        }
        rows[0].fill(b'#');
        rows[bottom].fill(b'#');
        (rows[0][start], rows[bottom][goal]) = (b'S', b'G');
        rows
    }
}

/// The text with one of three line ends, in one of four encodings, and perhaps under a title.
pub(super) fn dressed(text: &str, style: usize) -> Vec<u8> {
    let title = ["", "Café maze\n// a note\n\n"][style / 12 % 2];
    let text = format!("{title}{text}").replace('\n', ["\n", "\r\n", " \r"][style % 3]);
    match style / 3 % 4 {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.chars().map(|character| character as u8).collect(),
    }
}

#[track_caller]
pub(super) fn read_with(file: impl Into<Vec<u8>>, options: &ReadOptions) -> Document {
    Document::read("maze", file.into(), options).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
pub(super) fn read(file: impl Into<Vec<u8>>) -> Document {
    read_with(file, &ReadOptions::default())
}

pub(super) fn drawn(Document { level, .. }: &Document) -> Rows {
    let mut rows = vec![Vec::new(); level.grid.height() as usize];
    for cell in level.grid.cells() {
        rows[cell.y as usize].push(match () {
            () if level.grid.is_solid(cell) => b'#',
            () if cell == level.start => b'S',
            () if level.goals.contains(cell) => b'G',
            () => b'.',
        });
    }
    rows
}

/// The error for a file, which must name `cause` and take less than 32 MiB to find.
#[track_caller]
pub(super) fn refusal(file: impl Into<Vec<u8>>, cause: &str) -> Diagnostic {
    let (file, mut result) = (file.into(), None);
    let memory = allocation_counter::measure(|| result = Document::from_bytes("maze", file).err());
    let error = result.unwrap_or_else(|| panic!("it was read, despite: {cause}"));
    assert!(error.to_string().contains(cause), "{error}");
    assert!(memory.bytes_max < 32 << 20, "{} bytes for {error}", memory.bytes_max);
    error
}

pub(super) fn zlib(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}
