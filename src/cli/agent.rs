//! The agent's size and how its path is smoothed: the flags that `search` and `compare` share.

use std::ops::RangeInclusive;

use crate::{
    navigation::{MapSpec, Representation, Smoothing},
    search::Diagonals,
};

#[derive(clap::Args)]
pub(super) struct AgentFlags {
    /// Keep this many cells away from every wall [default: 0.25]
    #[arg(long, value_name = "R", value_parser = number_in(MapSpec::RADII), allow_negative_numbers = true)]
    radius: Option<f64>,
    /// Cells between the nodes of the flood-filled graph [default: 0.5]
    #[arg(long, value_name = "S", value_parser = number_in(MapSpec::SPACINGS), allow_negative_numbers = true)]
    pub spacing: Option<f64>,
    /// Take needless turns out of the path [default: none]
    #[arg(long, value_name = "HOW")]
    smooth: Option<Smoothing>,
}

impl AgentFlags {
    pub fn is_described(&self) -> bool {
        self.radius.is_some() || self.spacing.is_some() || self.smooth.is_some()
    }

    pub fn spec(&self, representation: Representation, diagonals: Diagonals) -> MapSpec {
        let usual = MapSpec::default();
        MapSpec {
            representation,
            radius: self.radius.unwrap_or(usual.radius),
            spacing: self.spacing.unwrap_or(usual.spacing),
            diagonals,
        }
    }

    pub fn smoothing(&self) -> Smoothing {
        self.smooth.unwrap_or_default()
    }

    /// The radius and the smoothing, in words for a heading.
    pub fn describe(&self, spec: MapSpec) -> String {
        let radius = format!("radius {}", spec.radius);
        match self.smoothing() {
            Smoothing::None => radius,
            smoothing => format!("{radius}, {} smoothing", smoothing.title().to_lowercase()),
        }
    }
}

pub(super) fn number_in(
    range: RangeInclusive<f64>,
) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| {
        let number = text.parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| format!("expected a number from {} to {}", range.start(), range.end()))
    }
}
