//! The searches that each lesson sets up.

use super::bench::{Bench, Entrant};
use crate::{
    level::{Document, Format, Origin},
    navigation::Representation,
    search::{Algorithm, Heuristic, Options},
};

pub(super) fn is_for_a_crowd(origin: &Origin) -> bool {
    matches!(origin, Origin::Builtin(builtin) if builtin.id == "plaza")
}

pub(super) fn bench_for(origin: &Origin) -> Bench {
    let pair = |first, second| Bench::new(&[Entrant::of(first), Entrant::of(second)]);
    let a_star = Bench::new(&[Entrant::of(Algorithm::AStar)]);
    let lesson = if let Origin::Builtin(builtin) = origin { builtin.id } else { "" };
    match lesson {
        "around-a-wall" => {
            let manhattan = Entrant::Search(Options {
                heuristic: Some(Heuristic::Manhattan),
                ..Options::default()
            });
            Bench { in_tens: true, ..Bench::new(&[manhattan]).with_diagonals() }
        }
        "swamp" => pair(Algorithm::BreadthFirst, Algorithm::Dijkstra),
        "greedy-trap" => pair(Algorithm::Greedy, Algorithm::AStar),
        "overweight" => {
            let heavy = Entrant::Search(Options { weight: 3.0, ..Options::default() });
            Bench::new(&[Entrant::of(Algorithm::AStar), heavy]).with_diagonals()
        }
        "portal" => pair(Algorithm::AStar, Algorithm::Dijkstra),
        "inconsistent-heuristic" | "moat" => a_star.on(Representation::Waypoints),
        "next-hop" => Bench::new(&[Entrant::Table]).on(Representation::Waypoints),
        "courtyard" => a_star.with_diagonals().on(Representation::Visibility),
        "plaza" => Bench::new(&[Entrant::of(Algorithm::Hierarchical)]).with_diagonals(),
        // The lengths in a Moving AI map's scenarios are for this rule.
        _ if Document::open(origin).is_ok_and(|file| file.format() == Format::MovingAi) => {
            a_star.with_diagonals()
        }
        _ => a_star,
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{
        game::lab::findings::Findings,
        level::{Action, builtin},
        navigation::Passage,
    };

    fn findings(id: &str) -> Findings {
        let lesson = builtin::find(id).unwrap();
        Findings::of(Arc::new(lesson.level()), bench_for(&Origin::Builtin(lesson)), None)
    }

    /// The cost and the cells expanded of the lesson's two searches.
    fn results(id: &str) -> [(f64, usize); 2] {
        let traces = findings(id).traces;
        [0, 1].map(|pane| (traces[pane].found.cost.unwrap(), traces[pane].found.expanded))
    }

    #[test]
    fn the_two_small_graphs_give_their_known_answers() {
        for (id, path, cost) in
            [("inconsistent-heuristic", "ADBCEF", 12.0), ("next-hop", "CBDE", 6.5)]
        {
            let findings = findings(id);
            let found = &findings.traces[0].found;
            let names: String = found.path.iter().map(|&place| findings.name(place)).collect();
            assert_eq!((names.as_str(), found.cost), (path, Some(cost)));
        }
    }

    #[test]
    fn the_way_over_the_moat_takes_every_action() {
        let stops = &findings("moat").traces[0].route.stops;
        for action in Action::ALL {
            assert!(stops.iter().any(|stop| stop.passage == Passage::Act(action)), "{action:?}");
        }
    }

    #[test]
    fn each_lesson_shows_what_it_says() {
        let [wading, around] = results("swamp");
        assert!(around.0 < wading.0);
        let [greedy, a_star] = results("greedy-trap");
        assert!(a_star.0 < greedy.0);
        let [careful, heavy] = results("overweight");
        assert!(careful.0 < heavy.0 && heavy.1 < careful.1, "{careful:?} {heavy:?}");
        let [a_star, dijkstra] = results("portal");
        assert!(
            (a_star.0 - 8.0).abs() < 1e-6 && 2 * a_star.1 < dijkstra.1,
            "{a_star:?} {dijkstra:?}"
        );
    }
}
