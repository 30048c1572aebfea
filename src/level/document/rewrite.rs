//! Saves a level into the file that it came from, changing no more than it must.

use super::Document;
use crate::level::{
    Drawing, Format, Level,
    drawing::{self, Marking},
    limits, mms_num, moving_ai,
    patch::Patch,
    ron_format,
};

impl Document {
    /// The file's bytes with `level` in place of its own, as far as its format holds it: see
    /// [`Format::losses`]. Comments, layout, encoding and line ends stay.
    pub fn rewritten(&self, level: &Level) -> Result<Vec<u8>, String> {
        if self.source.text.is_empty() {
            return Format::Ron.write(level);
        }
        if *level == self.level {
            return Ok(self.source.bytes().to_vec());
        }
        let held = self.format.writable(level)?;
        // The only way left to hold it is at twice the size, which no one expects of a save.
        if self.format == Format::MovingAi
            && level.drawing == Drawing::Blocks
            && held.grid.width() != level.grid.width()
        {
            return Err("a Moving AI map cannot join water to land: save it as RON".to_owned());
        }
        let attempt = |keeps_style| {
            let bytes = self.source.encode(&self.text_with(&held, keeps_style)?);
            self.reads_as(&bytes, &held).then_some(bytes)
        };
        // A drawing in an unusual style can come to look like another format. A plain one cannot.
        let bytes = attempt(true).or_else(|| attempt(false)).ok_or_else(|| {
            "the level would not read back from this file as it is: save it as a new file"
                .to_owned()
        })?;
        if bytes.len() as u64 > limits::FILE_BYTES {
            let limit = limits::FILE_BYTES >> 20;
            return Err(format!("the file would pass the limit of {limit} MiB"));
        }
        Ok(bytes)
    }

    fn reads_as(&self, bytes: &[u8], level: &Level) -> bool {
        Self::from_bytes(&self.source.name, bytes.to_vec()).is_ok_and(|mut read| {
            // It has been given the file's name.
            if level.name.is_empty() {
                read.level.name.clear();
            }
            read.level == *level
        })
    }

    fn text_with(&self, level: &Level, keeps_style: bool) -> Option<String> {
        let source = &self.source;
        match self.format {
            Format::Ron => {
                ron_format::rewrite(source, &self.level, level, &self.rows_of(level, keeps_style))
            }
            Format::MmsNum => Some(mms_num::rewrite(source, &self.level.grid, &level.grid)),
            Format::MovingAi => moving_ai::rewrite(source, &self.rows, &level.grid),
            Format::Micromouse | Format::MmsMap | Format::Blocks => {
                let mut patch = Patch::new(&source.text);
                patch.replace_lines(&self.rows, &self.rows_of(level, keeps_style));
                Some(patch.finish())
            }
            Format::Svg => None,
        }
    }

    fn rows_of(&self, level: &Level, keeps_style: bool) -> Vec<String> {
        let kind = |level: &Level| (level.drawing, level.grid.tiling());
        if !keeps_style || kind(level) != kind(&self.level) {
            return drawing::draw(level, '+', Marking::ALL);
        }
        let old: Vec<String> =
            self.rows.iter().map(|span| ron_format::row_text(&self.source, span)).collect();
        let old: Vec<&str> = old.iter().map(|row| row.trim_end()).collect();
        let has_defaults = self.format != Format::Ron && level.drawing == Drawing::Walls;
        drawing::draw_over(level, &old, if has_defaults { Marking::of(&old) } else { Marking::ALL })
    }
}
