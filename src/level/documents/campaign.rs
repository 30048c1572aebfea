//! Where a level stands in the campaign.

use super::{
    builtin::{CHAPTERS, Chapter},
    origin::Origin,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    /// An index into [`CHAPTERS`].
    pub chapter: usize,
    /// The level's number in the whole campaign, from 1.
    pub number: usize,
}

impl Place {
    pub fn chapter(self) -> &'static Chapter {
        &CHAPTERS[self.chapter]
    }
}

/// `None` for a level outside the campaign.
pub(crate) fn place_of(origin: &Origin) -> Option<Place> {
    let Origin::Builtin(wanted) = origin else { return None };
    let levels = (CHAPTERS.iter().enumerate())
        .flat_map(|(index, chapter)| chapter.levels.iter().map(move |level| (index, level)));
    let (number, (chapter, _)) = (1..).zip(levels).find(|(_, (_, level))| level.id == wanted.id)?;
    Some(Place { chapter, number })
}
