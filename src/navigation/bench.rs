//! The way in for `peers/`. It is not a promised interface, and may change in any release.

use std::path::Path;

use super::{Design, Map, Representation, centre};
use crate::{
    grid::Cell,
    level::{
        Document, Level, Origin,
        generate::{Generator, Recipe},
    },
    search::{NetworkSearcher, Options},
};

/// A level without its portals, as a navmesh and as points of visibility.
pub struct Course {
    name: String,
    places: Vec<(i32, i32)>,
    navmesh: Map,
    visibility: Map,
    searcher: NetworkSearcher,
}

impl Course {
    /// From a file, or the name of a built-in level.
    ///
    /// # Errors
    /// If the level cannot be read or represented.
    pub fn open(level: &Path, radius: f64) -> Result<Self, String> {
        let document = Document::open(&Origin::of(level)).map_err(|error| error.to_string())?;
        Self::new(document.level, radius)
    }

    /// One from each generator.
    pub fn generated(side: i32, radius: f64) -> impl Iterator<Item = Result<Self, String>> {
        Generator::ALL.into_iter().map(move |generator| {
            let usual = Recipe::default();
            Self::new(
                Recipe { generator, width: side, height: side, loops: 0.2, ..usual }.level(),
                radius,
            )
        })
    }

    fn new(mut level: Level, radius: f64) -> Result<Self, String> {
        level.grid.portals.clear();
        let build = |representation| {
            Map::build(&level, Design { representation, radius, ..Design::default() })
        };
        let navmesh = build(Representation::Navmesh)?;
        let fits = |&cell: &Cell| navmesh.obstacles().is_clear(centre(cell), centre(cell), radius);
        Ok(Self {
            places: level.grid.cells().filter(fits).map(Into::into).collect(),
            visibility: build(Representation::Visibility)?,
            navmesh,
            name: level.name,
            searcher: NetworkSearcher::default(),
        })
    }

    /// The level's name.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The cells that the agent fits in.
    #[must_use]
    pub fn places(&self) -> &[(i32, i32)] {
        &self.places
    }

    /// The navmesh's, anticlockwise.
    #[must_use]
    pub fn triangles(&self) -> &[[glam::DVec2; 3]] {
        self.navmesh.triangles()
    }

    /// Of A*'s route between two cells' centres, on the navmesh and over the points of visibility.
    ///
    /// # Errors
    /// If the agent does not fit at an end.
    pub fn lengths(
        &mut self,
        from: (i32, i32),
        to: (i32, i32),
    ) -> Result<[Option<f64>; 2], String> {
        let mut length = |map: &Map| {
            let query = map.query(from.into(), &[to.into()])?;
            let found = self.searcher.search(map.network(), &query, &Options::default())?;
            Ok::<_, String>(found.reaches_goal.then(|| map.route(&query, &found.path).length()))
        };
        Ok([length(&self.navmesh)?, length(&self.visibility)?])
    }
}
