//! The way in for `peers/`. It is not a promised interface, and may change in any release.

use std::{error::Error, path::Path};

use super::{
    error::NavigationError,
    geometry::obstacles::centre,
    map::NavMap,
    spec::{MapSpec, Representation},
};
use crate::{
    grid::Cell,
    level::{
        Document, Level, Origin,
        generate::{Generator, Recipe},
    },
    search::{NetworkSearcher, Options},
    work::finish,
};

/// A level without its portals, as a navmesh and as points of visibility.
pub struct PreparedLevel {
    name: String,
    places: Vec<(i32, i32)>,
    navmesh: NavMap,
    visibility: NavMap,
    searcher: NetworkSearcher,
}

impl PreparedLevel {
    /// Opens a file, or the built-in level of that name.
    ///
    /// # Errors
    ///
    /// If the level cannot be read or represented.
    pub fn open(level: &Path, radius: f64) -> Result<Self, Box<dyn Error>> {
        Self::new(
            Document::open(&Origin::of(level), &crate::level::ReadOptions::default())?.level,
            radius,
        )
    }

    /// A level from each generator.
    pub fn generated(side: i32, radius: f64) -> impl Iterator<Item = Result<Self, Box<dyn Error>>> {
        Generator::ALL.into_iter().map(move |generator| {
            let usual = Recipe::default();
            Self::new(
                Recipe { generator, width: side, height: side, loops: 0.2, ..usual }.level(),
                radius,
            )
        })
    }

    fn new(mut level: Level, radius: f64) -> Result<Self, Box<dyn Error>> {
        level.grid.portals.clear();
        let build = |representation| {
            let spec = MapSpec { representation, radius, ..MapSpec::default() };
            finish(|budget| NavMap::build(&level, spec, budget))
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

    /// The navmesh's triangles, each anticlockwise.
    #[must_use]
    pub fn triangles(&self) -> &[[glam::DVec2; 3]] {
        self.navmesh.triangles()
    }

    /// The length of A*'s route between two cells' centres, on the navmesh and over the points of
    /// visibility.
    ///
    /// # Errors
    ///
    /// If the agent does not fit at an end.
    pub fn lengths(
        &mut self,
        from: (i32, i32),
        to: (i32, i32),
    ) -> Result<[Option<f64>; 2], Box<dyn Error>> {
        let mut length = |map: &NavMap| {
            finish(async |budget| -> Result<_, NavigationError> {
                let query = map.query(from.into(), &[to.into()], budget).await?;
                let found = self.searcher.search(map.network(), &query, &Options::default())?;
                let route = map.route(&query, &found.path, budget).await;
                Ok(found.reaches_goal.then(|| route.length()))
            })
        };
        Ok([length(&self.navmesh)?, length(&self.visibility)?])
    }
}
