//! The daily level. The date decides the whole level, so that friends can compare their results.

use std::fmt;

use jiff::{Timestamp, civil::Date, tz::Offset};

use super::{backtracker, grids::add_loops, rng::Rng};
use crate::{
    clock,
    grid::{Cell, Direction, Tiling},
    level::model::{Challenge, Clue, Drawing, Goals, Level},
    search::Flood,
    work::finish,
};

const NAME: &str = "daily";
const FIRST_DAY: Date = Date::constant(2027, 1, 1);
/// A seed for each day of four years, after which they come round again. The list holds only seeds
/// whose levels reward skill as the campaign's do, which `sim/tests/campaign.rs` checks. It can
/// never change.
const SEEDS: &str = include_str!("../../../levels/daily-seeds.txt");

/// A date. Days change at midnight UTC, so that everyone has the same level at the same time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Day(Date);

impl Day {
    pub fn today() -> Self {
        let now = Timestamp::from_second(clock::since_epoch().as_secs() as i64);
        Self(Offset::UTC.to_datetime(now.unwrap_or_default()).date())
    }

    #[cfg(any(feature = "game", test))]
    pub fn before(self) -> Self {
        Self(self.0.yesterday().unwrap_or(self.0))
    }

    /// Reads `daily-2027-01-31`, or `daily` for today.
    pub fn from_id(id: &str) -> Option<Self> {
        let rest = id.strip_prefix(NAME)?;
        if rest.is_empty() {
            return Some(Self::today());
        }
        let mut parts = rest.strip_prefix('-')?.splitn(3, '-');
        let [year, month, day] = [parts.next()?, parts.next()?, parts.next()?];
        let read =
            Self(Date::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?).ok()?);
        // Only the full spelling counts, so that a link which was cut short names no other day.
        (read.id() == id).then_some(read)
    }

    /// Whether a name that [`Self::from_id`] refuses was meant as a daily level's.
    pub fn is_meant_by(id: &str) -> bool {
        id.strip_prefix(NAME).is_some_and(|rest| rest.starts_with('-'))
    }

    /// The name that commands take.
    pub fn id(self) -> String {
        format!("{NAME}-{self}")
    }

    pub fn level(self) -> Level {
        let seeds: Vec<u64> = SEEDS.split_whitespace().flat_map(str::parse).collect();
        let days = self.0.duration_since(FIRST_DAY).as_hours() / 24;
        let seed = seeds[days.rem_euclid(seeds.len() as i64) as usize];
        let mut rng = Rng::new(seed);
        let clue = [Clue::Beacon, Clue::Bearing, Clue::Distance][(seed % 3) as usize];
        let level = loop {
            if let Some(level) = fair_labyrinth(&mut rng) {
                break level;
            }
        };
        Level {
            name: format!("Daily {self}"),
            description: "The day's labyrinth is the same for everyone. Your first try is the one \
                to share."
                .to_owned(),
            challenge: Challenge { clue: Some(clue), shows_outline: true, par: None },
            ..level
        }
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

/// A labyrinth whose goal is far off, by a route that winds but seldom leads away from it. A clue
/// then helps, and does not give the way away. `None` if this draw has no such cell.
fn fair_labyrinth(rng: &mut Rng) -> Option<Level> {
    let (width, height) = (rng.between(13, 16), rng.between(11, 13));
    // These levels are too small to need a pause.
    let mut grid = finish(|budget| backtracker::carve(Tiling::Square, width, height, rng, budget));
    finish(|budget| add_loops(&mut grid, 0.16, rng, budget));
    let start = Cell::new(rng.between(2, width - 3), rng.between(height - 3, height - 1));
    let flood = Flood::new(&grid, start);
    let is_fair = |&cell: &Cell| {
        let straight = (cell.x.abs_diff(start.x) + cell.y.abs_diff(start.y)) as usize;
        let moves = flood.moves_to(cell).map_or(0, |moves| moves as usize);
        straight >= 14 && (straight + 6..=straight + 12).contains(&moves)
    };
    let goal = rng.pick(&grid.cells().filter(is_fair).collect::<Vec<_>>())?;
    Some(Level {
        facing: Direction::North,
        goals: Goals::from_iter([goal]),
        ..Level::new(Drawing::Walls, grid, start)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_and_real_date_names_a_day() {
        let day = Day::from_id("daily-2028-03-01").unwrap();
        assert_eq!(day.before().id(), "daily-2028-02-29");
        for id in ["daily-2027-02-29", "daily-2027-01-2", "daily-2027-01", "daily-", "daily2"] {
            assert_eq!(Day::from_id(id), None, "{id}");
        }
    }

    /// Results are shared by date, and kept by fingerprint. Neither may ever change.
    #[test]
    fn a_date_gives_the_same_level_for_good() {
        let fingerprint = |id| Day::from_id(id).unwrap().level().fingerprint();
        assert_eq!(
            ["daily-2027-01-02", "daily-2031-12-31"].map(fingerprint),
            ["L355ccdb57280cbff", "L64eec42714d3676d"]
        );
    }
}
