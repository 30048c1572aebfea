//! Sound files for each reader: the built-in levels in its formats, in several encodings.

use crate::level::{Format, Level, builtin, edit::Edit, reader::Reader};

const SCENARIOS: &str = "version 1\n0\tmaps/a b.map\t8\t8\t1\t2\t3\t4\t2.82842712\n\
                         1 a.map 49 49 10 0 3 7 1e1\n";
const WATER: &str = "type octile\nheight 3\nwidth 5\nmap\n..GWW\nST.@O\n.@...\n";

pub(super) fn of(reader: Reader) -> Vec<Vec<u8>> {
    let mut texts: Vec<String> = match reader {
        Reader::Ron => builtin::all().map(|builtin| builtin.text.to_owned()).collect(),
        Reader::Drawing => written_as(&[Format::Micromouse, Format::MmsMap, Format::Blocks]),
        Reader::MmsNum => written_as(&[Format::MmsNum]),
        Reader::MovingAi => [written_as(&[Format::MovingAi]), vec![WATER.to_owned()]].concat(),
        Reader::Scenarios => vec![SCENARIOS.to_owned()],
    };
    texts.sort_by_key(String::len);
    let dressed = format!("A café's maze\r\n// note\r\n\r\n{}", texts[0].replace('\n', " // a\r"));
    let encoded = [
        format!("\u{feff}{dressed}").into_bytes(),
        dressed.chars().map(|character| character as u8).collect(),
        dressed.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        format!("\u{feff}{dressed}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    texts.into_iter().map(String::into_bytes).chain(encoded).collect()
}

/// Cut down, since a fuzzer gets further with short files.
fn written_as(formats: &[Format]) -> Vec<String> {
    let small = |(index, mut level): (usize, Level)| {
        Edit::Resize(2 + index as i32 % 5, 2 + index as i32 % 3).apply(&mut level);
        level
    };
    let levels = builtin::all().map(builtin::Builtin::level).enumerate().map(small);
    let files =
        levels.flat_map(|level| formats.iter().flat_map(move |format| format.write(&level)));
    files.flat_map(String::from_utf8).collect()
}
