//! Maps from Tiled. Tilesets, templates and pictures in other files are never opened.
//!
//! The `tiled` crate would open those, and unpacks every layer whatever its size, with C for zstd.
//!
//! The layers, from the bottom up: `xml`; `chunk`; `layer` and `object`; `map`; `tmx` and `tmj`.

mod chunk;
mod layer;
mod map;
mod object;
mod tmj;
mod tmx;
mod xml;

use crate::level::{
    formats::interface::{Format, Parsed},
    text::{Diagnostic, ReadOptions, Source},
};

pub(super) fn recognises(source: &Source) -> bool {
    tmx::document(source).is_some() || tmj::recognises(source)
}

/// `xml` and `json` are the formats that the map can turn out to be in.
pub(super) fn read(
    source: &Source,
    options: &ReadOptions,
    [xml, json]: [Format; 2],
) -> Result<Parsed, Diagnostic> {
    match tmx::document(source) {
        Some(document) => tmx::read(source, document)?.into_parsed(options, xml),
        None if tmj::recognises(source) => tmj::read(source)?.into_parsed(options, json),
        None => Err(source
            .error_at(
                0,
                "this is not a Tiled map, which is XML with a `<map>` or JSON with `layers`",
            )
            .with_help("leave out `--read-as`, and the content decides")),
    }
}
