//! The searches that each lesson sets up.

use super::bench::{Bench, Entrant};
use crate::{
    level::{Document, Format, Origin},
    search::{Algorithm, Diagonals, Heuristic, Options},
};

pub(super) fn bench_for(origin: &Origin) -> Bench {
    let pair = |first, second| Bench::new(&[Entrant::of(first), Entrant::of(second)]);
    let lesson = if let Origin::Builtin(builtin) = origin { builtin.id } else { "" };
    match lesson {
        "around-a-wall" => {
            let manhattan = Entrant::Search(Options {
                heuristic: Some(Heuristic::Manhattan),
                ..Options::default()
            });
            Bench { diagonals: Diagonals::NoCorners, in_tens: true, ..Bench::new(&[manhattan]) }
        }
        "swamp" => pair(Algorithm::BreadthFirst, Algorithm::Dijkstra),
        "greedy-trap" => pair(Algorithm::Greedy, Algorithm::AStar),
        "overweight" => {
            let heavy = Entrant::Search(Options { weight: 3.0, ..Options::default() });
            Bench {
                diagonals: Diagonals::NoCorners,
                ..Bench::new(&[Entrant::of(Algorithm::AStar), heavy])
            }
        }
        "portal" => pair(Algorithm::AStar, Algorithm::Dijkstra),
        // The lengths in a Moving AI map's scenarios are for this rule.
        _ if Document::open(origin).is_ok_and(|file| file.format() == Format::MovingAi) => Bench {
            diagonals: Diagonals::NoCorners,
            ..Bench::new(&[Entrant::of(Algorithm::AStar)])
        },
        _ => Bench::new(&[Entrant::of(Algorithm::AStar)]),
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::level::builtin;

    /// The cost and the cells expanded of the lesson's two searches.
    fn results(id: &str) -> [(f64, usize); 2] {
        let lesson = builtin::find(id).unwrap();
        let traces = bench_for(&Origin::Builtin(lesson)).run(&Arc::new(lesson.level()));
        [0, 1].map(|pane| (traces[pane].found.cost.unwrap(), traces[pane].found.expanded))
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
