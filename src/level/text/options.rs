//! What the user can say about a file whose content does not settle how to read it.

/// The default leaves everything to the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ReadOptions {
    /// The format, by the first of its names for `--read-as`.
    pub read_as: Option<&'static str>,
    /// Swaps solid and open.
    pub invert: bool,
    /// The character that is solid in a drawing of blocks.
    pub wall: Option<char>,
    /// The name of the layer that holds the walls.
    pub layer: Option<String>,
    /// The name of a level, in a file that holds several.
    pub level: Option<String>,
}

/// One of the [`ReadOptions`] that only some formats heed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
pub(crate) enum ReadOption {
    #[strum(serialize = "--invert")]
    Invert,
    #[strum(serialize = "--wall")]
    Wall,
    #[strum(serialize = "--layer")]
    Layer,
    #[strum(serialize = "--level")]
    Level,
}

impl ReadOptions {
    pub fn is_set(&self, option: ReadOption) -> bool {
        match option {
            ReadOption::Invert => self.invert,
            ReadOption::Wall => self.wall.is_some(),
            ReadOption::Layer => self.layer.is_some(),
            ReadOption::Level => self.level.is_some(),
        }
    }
}

/// A way to read a file, which the window offers as a button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub label: String,
    pub options: ReadOptions,
}
