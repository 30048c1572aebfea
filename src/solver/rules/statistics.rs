//! The statistics and the score of mms, in its 32-bit floats.

use serde::{Serialize, ser::SerializeMap};
use strum::VariantArray;

use crate::solver::protocol::Statistic;

const UNSOLVED_SCORE: f32 = 2000.0;
const RESET_PENALTY: f32 = 15.0;

/// Distances are in half steps.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Figures {
    pub distance: f32,
    pub turns: f32,
    pub effective_distance: f32,
}

impl Figures {
    fn cost(self) -> f32 {
        self.turns + self.effective_distance
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Statistics {
    pub total: Figures,
    pub current: Figures,
    /// `None` until a run has finished.
    pub best: Option<Figures>,
    is_run_open: bool,
    has_penalty_pending: bool,
}

impl Statistics {
    /// Lower is better.
    pub fn score(&self) -> f32 {
        self.best.map_or(UNSOLVED_SCORE, |best| best.cost() + self.total.cost() / 10.0)
    }

    pub fn get(&self, statistic: Statistic) -> f32 {
        let best =
            self.best.unwrap_or(Figures { distance: -1.0, turns: -1.0, effective_distance: -1.0 });
        match statistic {
            Statistic::TotalDistance => self.total.distance,
            Statistic::TotalTurns => self.total.turns,
            Statistic::TotalEffectiveDistance => self.total.effective_distance,
            Statistic::CurrentRunDistance => self.current.distance,
            Statistic::CurrentRunTurns => self.current.turns,
            Statistic::CurrentRunEffectiveDistance => self.current.effective_distance,
            Statistic::BestRunDistance => best.distance,
            Statistic::BestRunTurns => best.turns,
            Statistic::BestRunEffectiveDistance => best.effective_distance,
            Statistic::Score => self.score(),
        }
    }

    pub(super) fn open_run(&mut self) {
        (self.current, self.is_run_open) = (Figures::default(), true);
        if std::mem::take(&mut self.has_penalty_pending) {
            self.add(|figures| figures.effective_distance += RESET_PENALTY);
        }
    }

    pub(super) fn add_move(&mut self, half_steps: f32) {
        let effective = if half_steps > 2.0 { half_steps / 2.0 + 1.0 } else { half_steps };
        self.add(|figures| {
            figures.distance += half_steps;
            figures.effective_distance += effective;
        });
    }

    pub(super) fn add_turn(&mut self) {
        self.add(|figures| figures.turns += 1.0);
    }

    fn add(&mut self, change: impl Fn(&mut Figures)) {
        change(&mut self.total);
        if self.is_run_open {
            change(&mut self.current);
        }
    }

    pub(super) fn finish_run(&mut self) {
        self.is_run_open = false;
        if self.best.is_none_or(|best| self.current.cost() < best.cost()) {
            self.best = Some(self.current);
        }
    }

    pub(super) fn abandon_run(&mut self) {
        self.is_run_open = false;
    }

    pub(super) fn reset(&mut self) {
        (self.is_run_open, self.has_penalty_pending) = (false, true);
    }

    /// A figure as mms prints it, like C's `%g`: six significant digits and no trailing zeros.
    pub fn print(figure: f32) -> String {
        let scientific = format!("{:.5e}", f64::from(figure));
        let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        match exponent.parse::<i32>() {
            Ok(exponent @ 6..) => {
                format!("{}e+{exponent:02}", digits.trim_end_matches('0').trim_end_matches('.'))
            }
            _ => Self::rounded(figure).to_string(),
        }
    }

    /// The figure that [`Self::print`] shows, for JSON and tables.
    pub fn rounded(figure: f32) -> f64 {
        format!("{:.5e}", f64::from(figure)).parse().unwrap_or(f64::NAN)
    }
}

/// Each statistic under its name in the protocol.
impl Serialize for Statistics {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(Statistic::VARIANTS.len()))?;
        for &statistic in Statistic::VARIANTS {
            map.serialize_entry(<&str>::from(statistic), &Self::rounded(self.get(statistic)))?;
        }
        map.end()
    }
}
