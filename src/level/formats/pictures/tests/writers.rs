//! Writes pictures from their specifications, apart from the libraries that read them.

use crate::level::formats::testing::{Rows, zlib};

/// Each colour type of PNG with each of its depths.
pub(super) const PNG_KINDS: [(u8, usize); 15] = [
    (0, 1),
    (0, 2),
    (0, 4),
    (0, 8),
    (0, 16),
    (2, 8),
    (2, 16),
    (3, 1),
    (3, 2),
    (3, 4),
    (3, 8),
    (4, 8),
    (4, 16),
    (6, 8),
    (6, 16),
];

pub(super) fn enlarged(rows: &Rows, scale: usize, [left, top, right, bottom]: [usize; 4]) -> Rows {
    let wide = |row: &Vec<u8>| {
        let pixels = row.iter().flat_map(|&cell| vec![cell; scale]).collect();
        [vec![b'.'; left], pixels, vec![b'.'; right]].concat()
    };
    let blank = vec![b'.'; wide(&rows[0]).len()];
    let body = rows.iter().flat_map(|row| vec![wide(row); scale]).collect();
    [vec![blank.clone(); top], body, vec![blank; bottom]].concat()
}

fn packed(samples: &[u32], depth: usize) -> Vec<u8> {
    let bits: Vec<u32> = samples
        .iter()
        .flat_map(|value| (0..depth).rev().map(move |bit| value >> bit & 1))
        .collect();
    bits.chunks(8)
        .map(|byte| (0..8).fold(0, |sum, at| sum << 1 | *byte.get(at).unwrap_or(&0) as u8))
        .collect()
}

pub(super) fn chunk(name: &str, data: &[u8]) -> Vec<u8> {
    let body = [name.as_bytes(), data].concat();
    let mut crc = flate2::Crc::new();
    crc.update(&body);
    [&(data.len() as u32).to_be_bytes()[..], &body, &crc.sum().to_be_bytes()].concat()
}

pub(super) fn png_file(
    size: [usize; 2],
    (colour, depth): (u8, usize),
    is_interlaced: bool,
    chunks: &[u8],
    data: &[u8],
) -> Vec<u8> {
    let mut header = size.map(|side| (side as u32).to_be_bytes()).concat();
    header.extend([depth as u8, colour, 0, 0, is_interlaced.into()]);
    [
        b"\x89PNG\r\n\x1a\n",
        &chunk("IHDR", &header)[..],
        chunks,
        &chunk("IDAT", &zlib(data)),
        &chunk("IEND", &[]),
    ]
    .concat()
}

/// With `is_clear`, the ground is darker than the walls or as dark, but transparent.
pub(super) fn png(
    rows: &Rows,
    kind @ (colour, depth): (u8, usize),
    is_interlaced: bool,
    is_clear: bool,
) -> Vec<u8> {
    let full = (1 << depth) - 1;
    let is_clear = is_clear && kind != (0, 1);
    let (wall, ground) = (full / 3, if is_clear { 0 } else { full });
    let alpha = if is_clear { 0 } else { full };
    let [wall, ground] = match colour {
        0 => [vec![wall], vec![ground]],
        2 => [vec![0, 0, wall], vec![ground; 3]],
        3 => [vec![1], vec![0]],
        4 => [vec![wall, full], vec![ground, alpha]],
        _ => [vec![wall, 0, 0, full], vec![ground, ground, ground, alpha]],
    };
    let chunks = match (colour, is_clear) {
        (0, true) => chunk("tRNS", &[0; 2]),
        (2, true) => chunk("tRNS", &[0; 6]),
        (3, true) => [chunk("PLTE", &[0, 0, 0, 9, 9, 90]), chunk("tRNS", &[0])].concat(),
        (3, false) => chunk("PLTE", &[250, 250, 200, 9, 9, 90]),
        _ => Vec::new(),
    };
    let adam7 = [
        (0, 0, 8, 8),
        (4, 0, 8, 8),
        (0, 4, 4, 8),
        (2, 0, 4, 4),
        (0, 2, 2, 4),
        (1, 0, 2, 2),
        (0, 1, 1, 2),
    ];
    let mut data = Vec::new();
    for &(left, top, across, down) in if is_interlaced { &adam7[..] } else { &[(0, 0, 1, 1)] } {
        for row in rows.iter().skip(top).step_by(down).filter(|row| row.len() > left) {
            let pixels = row[left..]
                .iter()
                .step_by(across)
                .map(|&cell| if cell == b'#' { &wall } else { &ground });
            data.push(0);
            data.extend(packed(&pixels.flatten().copied().collect::<Vec<_>>(), depth));
        }
    }
    png_file([rows[0].len(), rows.len()], kind, is_interlaced, &chunks, &data)
}

/// `kind` is the digit after the `P`.
pub(super) fn netpbm(rows: &Rows, kind: u8, white: u32) -> Vec<u8> {
    let (pixels, depth, maximum) = match kind % 3 {
        1 => ([vec![1], vec![0]], 1, String::new()),
        rest => {
            let channels = if rest == 0 { 3 } else { 1 };
            (
                [vec![white / 3; channels], vec![white; channels]],
                if white > 255 { 16 } else { 8 },
                format!("{white}\n"),
            )
        }
    };
    let mut file =
        format!("P{kind}\n# 2 by 2\n{} {}\n{maximum}", rows[0].len(), rows.len()).into_bytes();
    for row in rows {
        let samples: Vec<u32> =
            row.iter().flat_map(|&cell| pixels[usize::from(cell != b'#')].clone()).collect();
        let words: Vec<String> = samples.iter().map(u32::to_string).collect();
        file.extend(if kind > 3 {
            packed(&samples, depth)
        } else {
            (words.join(if kind == 1 { "" } else { " " }) + "\n").into()
        });
    }
    file
}
