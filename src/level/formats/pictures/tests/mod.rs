//! Pictures read back as the mazes that they were drawn from, and bad ones are refused cheaply.

mod writers;

use proptest::{prelude::*, sample::select};

use self::writers::{PNG_KINDS, chunk, enlarged, netpbm, png, png_file};
use crate::{
    level::{
        documents::Overrides,
        formats::testing::{Rows, any_maze, drawn, dressed, read, read_with, refusal, rows, zlib},
        text::ReadOptions,
    },
    testing::seeded,
};

const MAZE: &str = "#S### #...# ###G#";

prop_compose! {
    fn any_enlargement()(maze in any_maze(), scale in 1..4_usize, margin in [0..4_usize, 0..4, 0..4, 0..4]) -> (Rows, Rows) {
        (enlarged(&maze, scale, margin), maze)
    }
}

proptest! {
    #![proptest_config(seeded(192))]

    #[test]
    fn any_png_reads_back((pixels, maze) in any_enlargement(), kind in select(&PNG_KINDS[..]), is_interlaced: bool, is_clear: bool) {
        prop_assert_eq!(drawn(&read(png(&pixels, kind, is_interlaced, is_clear))), maze);
    }

    #[test]
    fn any_netpbm_picture_reads_back((pixels, maze) in any_enlargement(), kind in 1..=6_u8, white in select(&[1, 15, 255, 1000, 65535][..]), style in 0..24_usize) {
        let file = netpbm(&pixels, kind, white);
        let file = if kind > 3 { file } else { dressed(str::from_utf8(&file).unwrap(), style) };
        prop_assert_eq!(drawn(&read(file)), maze);
    }
}

/// A PPM in which the walls, the ends and the other ground each have a colour.
fn coloured(wall: &str, ends: &str, ground: &str) -> String {
    let colour = |cell| match cell {
        b'#' => wall,
        b'.' => ground,
        _ => ends,
    };
    format!(
        "P3 5 3 255 {}",
        rows(MAZE).concat().into_iter().map(colour).collect::<Vec<_>>().join(" ")
    )
}

#[test]
fn each_inference_is_noted() {
    let (black, white, red) = ("0 0 0", "255 255 255", "255 0 0");
    for (file, clause) in [
        (coloured(black, red, white).into(), "marks in vivid colours are open ground"),
        (coloured(red, white, white).into(), "dark is solid; a pixel is a cell"),
        (coloured("190 190 190", white, white).into(), "the darker shade is solid"),
        (coloured(black, "1 1 1", "1 1 1").into(), "the darker shade is solid"),
        (png(&rows(MAZE), (6, 8), false, true), "transparent counts as light"),
        (
            netpbm(&enlarged(&rows(MAZE), 3, [1; 4]), 5, 255),
            "the margin is dropped; a cell is 3x3 pixels",
        ),
    ] {
        let document = read(file);
        let note = document.note(&Overrides::default()).unwrap().message;
        assert!(note.contains(clause), "{note}");
        assert_eq!(drawn(&document), rows(MAZE), "{note}");
    }
}

#[test]
fn the_samples_are_the_same_maze_and_invert_swaps_the_shades() {
    for sample in super::PNG.reader().unwrap().samples {
        assert_eq!(drawn(&read(*sample)), rows(MAZE));
    }
    let invert = ReadOptions { invert: true, ..ReadOptions::default() };
    assert_eq!(drawn(&read_with(coloured("255 255 255", "0 0 0", "0 0 0"), &invert)), rows(MAZE));
}

#[test]
fn a_picture_of_many_shades_earns_a_warning() {
    let ramp = [b"P5 16 16 255\n".to_vec(), (0..=255).collect()].concat();
    assert!(read(ramp).warnings[0].message.contains("many shades"));
    assert_eq!(read(coloured("0 0 0", "255 0 0", "205 205 205")).warnings, []);
}

#[test]
fn ground_around_obstacles_is_no_margin_and_a_blank_picture_keeps_its_size() {
    for drawing in [
        "..... .###. .###. .###. .....",
        "....... .#####. .#..... .#..... .#..... .#####. .......",
        "..... .#... ...#. .....",
        ".... .... .... ....",
    ] {
        let (pixels, grid) = (rows(drawing), read(netpbm(&rows(drawing), 2, 255)).level.grid);
        assert_eq!(
            (grid.width() as usize, grid.height() as usize),
            (pixels[0].len(), pixels.len())
        );
    }
}

#[test]
fn only_an_enlargement_may_have_more_pixels_than_a_level_has_cells() {
    let long = vec![b"#.".repeat(1024)];
    assert_eq!(
        read(png(&enlarged(&long, 8, [0; 4]), (0, 1), false, false)).level.grid.width(),
        2048
    );
    refusal(
        png(&enlarged(&long, 1, [1, 0, 0, 0]), (0, 1), false, false),
        "2049x1 cells, which is past the limit of 2048",
    );
}

#[test]
fn a_picture_that_would_unpack_past_the_limits_is_refused_by_its_header() {
    refusal(png_file([0x7fff_ffff, 1], (0, 1), false, &[], &[0]), "past the limit of 16384");
    refusal(png_file([8193, 8192], (0, 1), false, &[], &[0]), "more than the limit of 64 MiB");
    refusal(png_file([4000, 4000], (6, 16), true, &[], &[0]), "more than the limit of 64 MiB");
    refusal("P5 99999999999999999999 1 255 x", "past the limit of 16384");
    refusal("P3 9000 9000 255 0", "more than the limit of 64 MiB");
}

#[test]
fn compressed_chunks_that_hold_no_pixels_are_not_unpacked() {
    let bomb = [b"name\0\0", &zlib(&vec![0; 8 << 20])[..]].concat();
    let chunks = [chunk("iCCP", &bomb), chunk("zTXt", &bomb)].concat();
    let file = png_file([2, 1], (0, 8), false, &chunks, &[0, 0, 255]);
    let memory = allocation_counter::measure(|| assert_eq!(drawn(&read(file)), rows("#S")));
    assert!(memory.bytes_max < 2 << 20);
}

#[test]
fn a_damaged_picture_is_refused_with_its_cause() {
    let sound = png(&rows(MAZE), (0, 8), false, false);
    refusal(&sound[..45], "the PNG picture is cut short");
    refusal([&sound[..20], &[9], &sound[21..]].concat(), "the PNG picture is damaged");
    refusal(png_file([5, 3], (0, 8), false, &[], &[0; 7]), "the PNG picture is damaged");
    refusal(png_file([1, 1], (3, 8), false, &[], &[0; 2]), "no palette");
    refusal("P2 2 2 9\n0 9 9", "fewer pixels than its size of 2x2");
    refusal("P2 2 1 9\n0 9 9", "more pixels than its size of 2x1");
    assert_eq!(refusal("P2 2 1 9\n0 10", "from 0 to 9").location(), "maze:2:3");
    refusal("P2 2 1 0\n0 0", "the value of white");
    refusal("P5 2 2 255\nabc", "3 bytes of pixels, but its size of 2x2 takes 4");
    refusal("P2 0 0 9", "no pixels");
    refusal("P1 2 1 11", "no open cell");
}

#[test]
fn other_pictures_are_refused_by_name() {
    for (file, name) in [
        (&b"\xff\xd8\xff\xe0"[..], "a JPEG"),
        (b"GIF89a", "a GIF"),
        (b"BM\x3a\0\0\0\0\0\0\0", "a BMP"),
        (b"RIFF\0\0\0\0WEBP", "a WebP"),
        (b"<svg/>", "an SVG"),
        (b"<?xml version=\"1.0\"?>\n<!DOCTYPE svg [<!ENTITY a \"b\">]>\n<svg/>", "an SVG"),
    ] {
        let error = refusal(file, &format!("this is {name} picture"));
        assert!(error.help.unwrap().contains("as a PNG"));
    }
}
