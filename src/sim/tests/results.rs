//! Reviews, stars and exports.

use super::*;
use crate::{
    explore::Heading,
    sim::results::{Aids, Attempt, ExportFormat, Standards, export},
};

/// A T junction, with the goal around the corner of its right arm. The AI goes left first.
const FORK: &str = "####G\n.....\n##.##\n##S##";

/// Plays `moves`, which are the letters of directions, and `.` for a wait.
fn play_in(text: &str, moves: &str) -> Review {
    let step = |letter| match "NESW".find(letter) {
        Some(turns) => Decision::Move(Heading::Front.turned(3 * turns as i32)),
        None => Decision::Wait,
    };
    review_of_a_player(Arc::new(level(text)), &moves.chars().map(step).collect::<Vec<_>>())
}

fn play(moves: &str) -> Review {
    play_in(FORK, moves)
}

fn attempt_in(text: &str, moves: &str, aids: Aids) -> Attempt {
    let standards = finish(|budget| Standards::measure(Arc::new(level(text)), budget));
    Attempt::new(&play_in(text, moves), &standards, 3.26, aids)
}

fn attempt(moves: &str) -> Attempt {
    attempt_in(FORK, moves, Aids::default())
}

#[test]
fn a_review_counts_the_forks_at_which_the_player_chose_as_the_ai_would() {
    let (lucky, like_the_ai) = (play("NNEEN"), play("NNWWEEEEN"));
    assert_eq!((lucky.forks, lucky.forks_agreed), (1, 0));
    assert_eq!((like_the_ai.forks, like_the_ai.forks_agreed), (2, 2));
    assert_eq!(lucky.discovered, [3, 3, 7, 7, 8, 8]);
}

#[test]
fn stars_follow_the_ais_own_runs() {
    assert_eq!(par_of(&level(FORK)), Par { three_stars: 9, two_stars: 14 });
    let stars =
        ["NNWWEEEEN", "NSNNWWEEEEN", "NSNSNSNNWWEEEEN", "NN"].map(|moves| attempt(moves).stars);
    assert_eq!(stars, [3, 2, 1, 0]);
    assert_eq!(attempt("NN").outcome, Outcome::GaveUp);
}

#[test]
fn a_clue_or_a_levels_own_par_sets_three_stars_and_the_blind_ai_two() {
    let par = |fields| {
        let Par { three_stars, two_stars } = par_of(&level(&format!(
            r#"({fields}, map: [".########G", "..........", ".###S#####"])"#
        )));
        (three_stars, two_stars)
    };
    // The route takes 7 moves. The AI goes left first, and takes 19.
    assert_eq!(par("clue: Bearing"), (7 + 2, 18));
    assert_eq!(par("clue: Bearing, par: 7"), (7, 14));
    assert_eq!(par("par: 12"), (12, 19));
    assert_eq!(par("par: 30"), (30, 40));
}

#[test]
fn mud_hints_and_undos_count_in_the_score_and_the_perfect_route_is_the_cheapest() {
    let marsh = r#"(terrain: {'~': (cost: 4.0)}, map: ["G.", "~.", "S."])"#;
    let facts = |moves, aids| {
        let attempt = attempt_in(marsh, moves, aids);
        (attempt.moves, attempt.score, attempt.perfect, attempt.first_sight.unwrap())
    };
    let unaided = Aids::default();
    assert_eq!(facts("NN", unaided), (2, 5, false, true));
    assert_eq!(facts("ENNW", unaided), (4, 4, true, true));
    assert_eq!(attempt_in(marsh, "ENNW", unaided).shortest, Some(2), "straight through the mud");
    assert_eq!(facts("ENNW", Aids { hints: 1, undos: 2, ..unaided }), (4, 12, false, true));
    assert_eq!(facts("ENNW", Aids { saw_map: true, ..unaided }), (4, 4, true, false));
    assert_eq!(facts("ENNW", Aids { has_played: true, ..unaided }), (4, 4, true, false));
}

#[test]
fn the_result_of_a_game_says_how_the_ai_ended_and_why_the_player_was_caught() {
    let guarded =
        r#"(guards: [(patrol: [(2, 0)])], map: ["...G", ".###", ".###", ".###", ".###", "S###"])"#;
    let (caught, review) =
        (attempt_in(guarded, "NNNNNEEE", Aids::default()), play_in(guarded, "NNNNNEEE"));
    assert_eq!((caught.outcome, caught.ai_outcome), (Outcome::Caught, Some(Outcome::Caught)));
    assert_eq!(review.heard_at, Some(3), "the first cell within four of the guard");
    assert_eq!(review.seen_at, None, "they meet at the corner");
    let hunt = attempt_in(
        r#"(goal_rule: All, rival: (9, 0), map: ["SGG......."])"#,
        "EE",
        Aids::default(),
    );
    assert_eq!((hunt.ai_outcome, hunt.shortest, hunt.perfect), (Some(Outcome::Won), None, false));
}

#[test]
fn an_export_numbers_the_tries_and_keeps_names_as_text() {
    let named = |name: &str| Attempt { level: name.into(), ..attempt("NNEEN") };
    let attempts = ["=1+1", "3-4", "Café, \"late\"\n"].map(named);
    let csv = String::from_utf8(export("@ada", &attempts, ExportFormat::Csv).unwrap()).unwrap();
    let rest = format!(
        "{},reached,3,5,2,3.3,0,8,1,0,9,4,5,5,true,0,false,0,true,reached",
        attempts[0].fingerprint
    );
    assert_eq!(
        csv.lines().collect::<Vec<_>>(),
        [
            "\u{feff}player,attempt,level,fingerprint,outcome,stars,moves,turns,seconds,hints,\
             discovered,forks,forks_agreed,ai_moves,ai_turns,shortest,score,first_sight,restarts,\
             saw_map,undos,perfect,ai_outcome",
            &format!("'@ada,1,'=1+1,{rest}"),
            &format!("'@ada,2,'3-4,{rest}"),
            &format!("'@ada,3,\"Café, \"\"late\"\" \",{rest}"),
        ]
    );
    let json: serde_json::Value =
        serde_json::from_slice(&export("@ada", &attempts, ExportFormat::Json).unwrap()).unwrap();
    assert!(json[0]["level"] == "=1+1" && json[1]["attempt"] == 2 && json[2]["moves"] == 5);
}
