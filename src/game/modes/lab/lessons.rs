//! The searches that each lesson sets up.

use super::setup::{LabSetup, Method};
use crate::{
    level::{Format, Origin},
    navigation::Representation,
    search::{Algorithm, Heuristic, Options},
};

pub(super) fn is_for_a_crowd(origin: &Origin) -> bool {
    matches!(origin, Origin::Builtin(builtin) if builtin.id == "plaza")
}

pub(super) fn setup_for(origin: &Origin, format: Option<Format>) -> LabSetup {
    let pair = |first, second| LabSetup::new(&[Method::of(first), Method::of(second)]);
    let a_star = LabSetup::new(&[Method::of(Algorithm::AStar)]);
    let lesson = if let Origin::Builtin(builtin) = origin { builtin.id } else { "" };
    match lesson {
        "around-a-wall" => {
            let manhattan = Method::Search(Options {
                heuristic: Some(Heuristic::Manhattan),
                ..Options::default()
            });
            LabSetup { in_tens: true, ..LabSetup::new(&[manhattan]).with_diagonals() }
        }
        "swamp" => pair(Algorithm::BreadthFirst, Algorithm::Dijkstra),
        "greedy-trap" => pair(Algorithm::Greedy, Algorithm::AStar),
        "overweight" => {
            let heavy = Method::Search(Options { weight: 3.0, ..Options::default() });
            LabSetup::new(&[Method::of(Algorithm::AStar), heavy]).with_diagonals()
        }
        "portal" => pair(Algorithm::AStar, Algorithm::Dijkstra),
        "inconsistent-heuristic" | "moat" => a_star.on(Representation::Waypoints),
        "next-hop" => LabSetup::new(&[Method::Table]).on(Representation::Waypoints),
        "courtyard" => a_star.with_diagonals().on(Representation::Visibility),
        "plaza" => LabSetup::new(&[Method::of(Algorithm::Hierarchical)]).with_diagonals(),
        // The path lengths in Moving AI scenarios assume diagonal steps that cut no corners.
        _ if format.is_some_and(Format::is_octile) => a_star.with_diagonals(),
        _ => a_star,
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{
        game::modes::lab::results::LabResults,
        level::{LinkAction, builtin},
        navigation::Passage,
    };

    fn results(id: &str) -> LabResults {
        let lesson = builtin::find(id).unwrap();
        let setup = setup_for(&Origin::Builtin(lesson), None);
        crate::work::finish(|budget| LabResults::of(Arc::new(lesson.level()), setup, None, budget))
    }

    /// The cost and the cells expanded of the lesson's two searches.
    fn outcomes(id: &str) -> [(f64, usize); 2] {
        let traces = results(id).traces;
        [0, 1].map(|pane| (traces[pane].found.cost.unwrap(), traces[pane].found.expanded))
    }

    #[test]
    fn the_two_small_graphs_give_their_known_answers() {
        for (id, path, cost) in
            [("inconsistent-heuristic", "ADBCEF", 12.0), ("next-hop", "CBDE", 6.5)]
        {
            let results = results(id);
            let found = &results.traces[0].found;
            let names: String = found.path.iter().map(|&place| results.name(place)).collect();
            assert_eq!((names.as_str(), found.cost), (path, Some(cost)));
        }
    }

    #[test]
    fn the_way_over_the_moat_takes_every_action() {
        let points = &results("moat").traces[0].route.points;
        for action in LinkAction::ALL {
            assert!(points.iter().any(|stop| stop.passage == Passage::Act(action)), "{action:?}");
        }
    }

    #[test]
    fn each_lesson_shows_what_it_says() {
        let [wading, around] = outcomes("swamp");
        assert!(around.0 < wading.0);
        let [greedy, a_star] = outcomes("greedy-trap");
        assert!(a_star.0 < greedy.0);
        let [careful, heavy] = outcomes("overweight");
        assert!(careful.0 < heavy.0 && heavy.1 < careful.1, "{careful:?} {heavy:?}");
        let [a_star, dijkstra] = outcomes("portal");
        assert!(
            (a_star.0 - 8.0).abs() < 1e-6 && 2 * a_star.1 < dijkstra.1,
            "{a_star:?} {dijkstra:?}"
        );
    }
}
