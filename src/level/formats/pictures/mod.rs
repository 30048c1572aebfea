//! Pictures of mazes, in which dark is solid.
//!
//! The layers, from the bottom up: `picture`; the decoders `png` and `netpbm`; `mask`; `cells`.

mod cells;
mod mask;
mod netpbm;
mod picture;
mod png;
#[cfg(test)]
mod tests;

use self::{mask::Mask, picture::Picture};
use crate::level::{
    drawing::with_ends,
    formats::interface::{Definition, Format, Parsed, Precedence, Reader, StartAndGoals},
    model::{Drawing, Goals},
    text::{Diagnostic, ReadOption, ReadOptions, Source},
};

pub(super) const PNG: Format = Format(&Definition {
    name: "PNG picture",
    read_as: &["png"],
    extension: "png",
    reader: Some(Reader {
        name: "png",
        recognises_bytes: Some(png::recognises),
        options: &[ReadOption::Invert],
        recognises: |_| false,
        precedence: Precedence::Syntax,
        read: |source, options| read(source, options, png::decode(source)?, PNG),
        samples: &[
            include_bytes!("../../../../tests/samples/maps/palette.png"),
            include_bytes!("../../../../tests/samples/maps/enlarged.png"),
            include_bytes!("../../../../tests/samples/maps/interlaced.png"),
        ],
    }),
    ..NETPBM
});

pub(super) const PBM: Format =
    Format(&Definition { name: "PBM picture", read_as: &["pbm"], extension: "pbm", ..NETPBM });
pub(super) const PGM: Format = Format(&NETPBM);
pub(super) const PPM: Format =
    Format(&Definition { name: "PPM picture", read_as: &["ppm"], extension: "ppm", ..NETPBM });

const NETPBM: Definition = Definition {
    name: "PGM picture",
    read_as: &["pgm", "pnm", "netpbm"],
    extension: "pgm",
    owns_extension: true,
    start_and_goals: StartAndGoals::Picked,
    is_octile: false,
    reader: Some(Reader {
        name: "netpbm",
        recognises_bytes: Some(netpbm::is_raw),
        options: &[ReadOption::Invert],
        recognises: |source| netpbm::plain_start(source).is_some(),
        precedence: Precedence::Syntax,
        read: read_netpbm,
        samples: &[
            b"P1\n5 3\n10111\n10001\n11101\n",
            b"P2\n# A maze.\n4 3\n15\n0 15 0 0\n0 12 15 0\n0 0 15 3\n",
            b"P3 3 1 255 0 0 0 255 0 0 255 255 255",
            b"P4\n5 3\n\xb8\x88\xe8",
            b"P5\n2 2\n65535\n\0\0\xff\xff\xff\xff\xff\xff",
            b"P6\n2 1\n255\n\0\0\x40\xff\xff\xe0",
        ],
    }),
    writer: None,
};

fn read_netpbm(source: &Source, options: &ReadOptions) -> Result<Parsed, Diagnostic> {
    let (picture, kind) = netpbm::decode(source)?;
    read(source, options, picture, [PPM, PBM, PGM][usize::from(kind % 3)])
}

fn read(
    source: &Source,
    options: &ReadOptions,
    picture: Picture,
    format: Format,
) -> Result<Parsed, Diagnostic> {
    let mut inferred = Vec::new();
    let mask = Mask::of(picture, options.invert, &mut inferred);
    let grid = cells::grid_of(source, &mask, &mut inferred)?;
    let (level, ends) =
        with_ends(Drawing::Blocks, grid, None, Goals::default()).ok_or_else(|| {
            Diagnostic::error(&source.name, "the picture has no open cell")
                .with_help("dark is solid and light is open, and `--invert` swaps them")
        })?;
    let doubt = (!mask.is_drawn).then(|| {
        Diagnostic::error(&source.name, "the picture has many shades, so its walls may be misread")
            .with_help("a maze reads best in black and white")
            .into_warning()
    });
    Ok(Parsed { warnings: Vec::from_iter(doubt), inferred, ends, ..Parsed::new(level, format) })
}
