//! A drawing alone in a text file: micromouse text, an mms map, or plain blocks.

use std::path::Path;

use super::blocks::{self, Kind};
use super::interface::{
    Definition, Format, Parsed, Precedence, Reader, Rewrite, StartAndGoals, WriteError, Writer,
    lossy,
};
use crate::{
    grid::Tiling,
    level::{
        drawing::{self, Dialect, Marking, Rows, WallsText},
        model::{Drawing, Level, is_mark, limits},
        text::{
            Diagnostic, ReadOption, ReadOptions, RowSpan, Source, is_comment, is_prose,
            without_end_comment,
        },
    },
};

pub(super) const MICROMOUSE: Format = Format(&Definition {
    name: "micromouse text",
    read_as: &["micromouse", "txt", "text"],
    extension: "txt",
    owns_extension: true,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(READER),
    writer: Some(Writer {
        flag: "txt",
        flag_aliases: &["text", "micromouse"],
        help: "Micromouse text: the walls drawing alone, in any tiling",
        holds_any_tiling: true,
        holds_name: false,
        read_back: stored_as_walls,
        caution: None,
        write: |level| write(level, 'o', Marking::ALL),
        rewrite: Some(|request| Ok(rewrite(request))),
    }),
});

pub(super) const MMS_MAP: Format = Format(&Definition {
    name: "mms map",
    read_as: &["mms-map"],
    extension: "map",
    owns_extension: false,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(READER),
    writer: Some(Writer {
        flag: "mms-map",
        flag_aliases: &[],
        help: "The mms simulator's drawing",
        holds_any_tiling: false,
        holds_name: false,
        read_back: stored_as_walls,
        caution: None,
        write: |level| write(level, '+', Marking::NONE),
        rewrite: Some(|request| Ok(rewrite(request))),
    }),
});

/// Walls in a dialect that no writer reproduces.
pub(super) const THIN_WALLS: Format = Format(&Definition {
    name: "thin walls",
    read_as: &["walls", "thin-walls", "box-drawing"],
    extension: "txt",
    owns_extension: false,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(READER),
    writer: None,
});

pub(super) const BLOCKS: Format = Format(&Definition {
    name: "plain blocks",
    read_as: Kind::Plain.names(),
    extension: "txt",
    owns_extension: false,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(READER),
    writer: Some(Writer {
        flag: "blocks",
        flag_aliases: &["plain-blocks"],
        help: "The blocks drawing alone",
        holds_any_tiling: false,
        holds_name: false,
        read_back: |level| Ok(lossy::drawing_only(level.redrawn_as(Drawing::Blocks)?)),
        caution: None,
        write: |level| write(level, '+', Marking::ALL),
        rewrite: Some(|request| Ok(rewrite(request))),
    }),
});

/// Blocks in a dialect that the writer would not keep.
pub(super) const OTHER_BLOCKS: Format = Format(&Definition {
    name: "blocks",
    read_as: Kind::Dialect.names(),
    writer: None,
    ..*BLOCKS.0
});

pub(super) const SPACED_BLOCKS: Format = Format(&Definition {
    name: "spaced blocks",
    read_as: Kind::Spaced.names(),
    writer: None,
    ..*BLOCKS.0
});

pub(super) const VERBATIM_BLOCKS: Format = Format(&Definition {
    name: "verbatim blocks",
    read_as: Kind::Verbatim.names(),
    writer: None,
    ..*BLOCKS.0
});

pub(super) const PAC_MAN: Format = Format(&Definition {
    name: "a Pac-Man layout",
    read_as: Kind::PacMan.names(),
    writer: None,
    ..*BLOCKS.0
});

/// These formats can be told apart only once the rows are found, so they share a reader.
const READER: Reader = Reader {
    name: "drawing",
    recognises_bytes: None,
    options: &[ReadOption::Wall],
    recognises: |_| true,
    precedence: Precedence::Fallback,
    read,
    samples: &[
        b"*===*===*\nI       I\n*===*===*\n",
        b"+  +--+\n|* * *|\n+--+* +\n|  | *|\n+--+  +\nSolved in 2 moves\n",
        b"+---+---+\n| A . B |\n+ . +-  +\n|       |\n+---+---+\n",
        "╔═══╦═══╗\n║ @ ║ $ ║\n║   ╵   ║\n║       ║\n╚═══════╝\n".as_bytes(),
        "┌─┬─╴ ╷\n│ ╵ ╶─┤\n╵ ╶───┘\n".as_bytes(),
        b"3 5\n  X X X X X\n  A + + + B\n  X X X X X\nTwo steps\n",
        b"%%%%%%\n%P o.%\n%.G 1%\n%%%%%%\n",
        b"S # G\n     \n##  #\n",
        b"#;;#\n;*;\n#;*;*\n",
        b"Maze\n----\n####\n#SG#\n####\n1 1\n",
        b" A   \n ### \n B   \n",
        b"***.*\n*...*\n*.***\n",
    ],
};

fn read_blocks(source: &Source, options: &ReadOptions) -> Result<Parsed, Diagnostic> {
    blocks::read(source, options, |kind| match kind {
        Kind::Plain => BLOCKS,
        Kind::Dialect => OTHER_BLOCKS,
        Kind::Spaced => SPACED_BLOCKS,
        Kind::Verbatim => VERBATIM_BLOCKS,
        Kind::PacMan => PAC_MAN,
    })
}

fn read(source: &Source, options: &ReadOptions) -> Result<Parsed, Diagnostic> {
    if Kind::asked_for(options).is_some() {
        return read_blocks(source, options);
    }
    if let Some(text) = WallsText::find(source)? {
        return read_walls(text, options);
    }
    let mut rows = Rows {
        source,
        texts: Vec::new(),
        spans: Vec::new(),
        terrains: &[],
        tiling: Tiling::Square,
    };
    let mut skipped_blank: Option<usize> = None;
    let mut next_line = 0;
    for (offset, line) in source.filled_lines() {
        if offset > next_line {
            skipped_blank = Some(next_line);
        }
        next_line = offset + line.len() + 1;
        let text = without_end_comment(line);
        if is_comment(line) || rows.texts.is_empty() && is_prose(text) {
            continue;
        }
        if rows.texts.len() >= limits::ROWS {
            return Err(drawing::too_many_rows(source, offset));
        }
        let is_posts = |row: &str| row.trim_start().starts_with(['+', 'o']) && row.contains('-');
        // A single line above the first row of posts is a title, even if it has no words.
        if matches!(rows.texts[..], [first] if is_posts(text) && !is_posts(first) && !first.contains('|'))
        {
            rows.texts.clear();
            rows.spans.clear();
        }
        // Between two rows of posts, a blank line is a row of cells with no wall at all.
        let lacks_cells = rows.texts.last().is_some_and(|last| is_posts(last)) && is_posts(text);
        if let Some(blank) = skipped_blank.take().filter(|_| lacks_cells) {
            rows.texts.push("");
            rows.spans.push(RowSpan { bytes: blank..blank, is_literal: true });
        }
        rows.texts.push(text);
        rows.spans.push(RowSpan { bytes: offset..offset + text.len(), is_literal: true });
    }
    let Some(first) = rows.texts.first() else { return read_blocks(source, options) };
    rows.tiling = drawing::slanted_tiling(&rows.texts).unwrap_or_default();
    let is_walls = rows.tiling != Tiling::Square
        || drawing::starts_like_walls(first)
        || drawing::fits_walls_grid(&rows.texts);
    let is_blocks = !is_walls
        || options.wall.is_some_and(|wall| first.contains(wall))
        || blocks::only_resembles_walls(&rows.texts);
    if is_blocks && options.read_as.is_none() {
        return read_blocks(source, options);
    }
    let (level, warnings) = drawing::read(&rows, Drawing::Walls, Dialect::Lenient)?;
    let is_micromouse = rows.tiling != Tiling::Square || is_micromouse_text(&rows);
    let format = if is_micromouse { MICROMOUSE } else { MMS_MAP };
    let is_one_sign = blocks::also_reads_as_blocks(&rows.texts);
    let inferred = Vec::from_iter((is_one_sign && options.read_as.is_none()).then(|| {
        "a cell is four characters wide, and `--read-as blocks` makes each character one".to_owned()
    }));
    Ok(Parsed { warnings, inferred, rows: rows.spans, ..Parsed::new(level, format) })
}

fn read_walls(text: WallsText, options: &ReadOptions) -> Result<Parsed, Diagnostic> {
    let reading = text.read(MICROMOUSE.is_asked_for(options) || MMS_MAP.is_asked_for(options))?;
    let format = match reading.inferred {
        Some(_) => THIN_WALLS,
        None if is_micromouse_text(&text.rows) => MICROMOUSE,
        None => MMS_MAP,
    };
    Ok(Parsed {
        warnings: reading.warnings,
        rows: if reading.is_usual_size { text.rows.spans } else { Vec::new() },
        inferred: reading.inferred.unwrap_or_default(),
        ends: reading.ends,
        ..Parsed::new(reading.level, format)
    })
}

/// An mms map in the usual characters is micromouse text too, so only its extension tells.
fn is_micromouse_text(rows: &Rows) -> bool {
    let is_usual = |character| "+o-| ".contains(character) || is_mark(character);
    !MMS_MAP.has_extension_of(Path::new(&rows.source.name))
        && drawing::starts_like_walls(rows.texts[0])
        && rows.texts.iter().all(|row| row.chars().all(is_usual))
}

fn stored_as_walls(level: &Level) -> Result<Level, WriteError> {
    let mut stored = lossy::drawing_only(lossy::in_walls(level)?);
    let central = drawing::central_goals(&stored.grid);
    // A maze of squares with no goal marked has the central ones, even where the start is one.
    if level.grid.tiling() == Tiling::Square && (stored.goals.is_empty() || level.goals == central)
    {
        stored.goals = central;
    }
    Ok(stored)
}

fn write(level: &Level, post: char, marking: Marking) -> Vec<u8> {
    (drawing::draw(level, post, marking).join("\n") + "\n").into()
}

fn rewrite(request: &Rewrite) -> String {
    // A maze that relied on the default start or goals stays unmarked.
    let marking = |old_rows: &[&str]| match request.new.drawing {
        Drawing::Walls => Marking::of(old_rows),
        Drawing::Blocks => Marking::ALL,
    };
    let mut patch = request.patch();
    patch.replace_lines(request.rows, &request.redrawn(&request.old_rows(), marking));
    patch.finish()
}
