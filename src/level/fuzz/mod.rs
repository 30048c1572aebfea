//! What `fuzz/` calls. It is not part of the public API.

mod promises;
mod seeds;

use clap::ValueEnum;

use super::{Document, reader::Reader, source::Source};

/// A file's name settles a few doubtful cases.
const NAMES: [&str; 3] = ["maze", "maze.ron", "maze.map"];

/// One reader, behind the decoding of bytes.
#[derive(Clone, Copy, Debug)]
pub struct Target(Reader);

impl Target {
    /// One for each reader.
    pub fn all() -> impl Iterator<Item = Self> {
        Reader::value_variants().iter().copied().map(Self)
    }

    /// What `fuzz/run.sh` calls it.
    #[must_use]
    pub fn name(self) -> String {
        self.0.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// Sound files to start from.
    #[must_use]
    pub fn seeds(self) -> Vec<Vec<u8>> {
        seeds::of(self.0)
    }

    /// Panics if a promise is broken. False if the bytes are a file for another reader, which a
    /// fuzzer should not keep.
    #[must_use]
    pub fn check(self, bytes: &[u8]) -> bool {
        let source = match Source::decode(NAMES[bytes.len() % NAMES.len()], bytes.to_vec()) {
            Ok(source) => source,
            Err(error) => {
                promises::is_shown_as_text(&error);
                return true;
            }
        };
        // A scenario file is named by a flag, so anything can be given as one.
        if self.0 == Reader::Scenarios {
            promises::scenarios_hold(&source);
        } else if Reader::of(&source) != self.0 {
            return false;
        }
        if Reader::of(&source) == self.0 {
            let name = source.name.clone();
            match Document::parse(source) {
                Ok(document) => promises::document_holds(&document, &name, bytes.len()),
                Err(error) => promises::is_shown_as_text(&error),
            }
        }
        true
    }
}
