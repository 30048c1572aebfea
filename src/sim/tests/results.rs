//! Reviews, stars and exports.

use super::*;
use crate::{
    explore::Heading,
    level::builtin,
    sim::results::{Attempt, ExportFormat, export},
};

/// A T junction, with the goal around the corner of its right arm. The AI goes left first.
const FORK: &str = "####G\n.....\n##.##\n##S##";

fn play(moves: &str) -> Review {
    let step =
        |letter| Decision::Move(Heading::Front.turned(3 * "NESW".find(letter).unwrap() as i32));
    review_of_a_player(Arc::new(level(FORK)), &moves.chars().map(step).collect::<Vec<_>>())
}

fn attempt(moves: &str) -> Attempt {
    let ai = review_of_the_ai(Arc::new(level(FORK)));
    let (player, par) = (play(moves), par_of(&level(FORK)));
    finish(|budget| Attempt::new(&player, &ai, par, 3.26, 0, budget))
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
fn the_campaign_grows_and_each_level_can_earn_every_number_of_stars() {
    assert!(builtin::CAMPAIGN.len() >= 12);
    let mut previous_size = 0;
    for builtin in builtin::CAMPAIGN {
        let level = Arc::new(builtin.level());
        assert!(level.grid.cell_count() > previous_size, "{}", builtin.id);
        previous_size = level.grid.cell_count();

        let (par, ai) = (par_of(&level), review_of_the_ai(Arc::clone(&level)).run);
        assert_eq!(ai.trail(), Run::new(Arc::clone(&level), Strategy::Classic).finished().trail());
        let shortest = level.shortest_route().unwrap().len() - 1;
        let stars = [shortest, ai.moves(), ai.moves() + 2, par.two_stars + 1]
            .map(|moves| par.stars(Outcome::Reached, moves));
        assert_eq!((ai.outcome(), stars), (Some(Outcome::Reached), [3, 3, 2, 1]), "{}", builtin.id);
    }
}

#[test]
fn an_export_numbers_the_tries_and_keeps_names_as_text() {
    let named = |name: &str| Attempt { level: name.into(), ..attempt("NNEEN") };
    let attempts = ["=1+1", "3-4", "Café, \"late\"\n"].map(named);
    let csv = String::from_utf8(export("@ada", &attempts, ExportFormat::Csv).unwrap()).unwrap();
    let rest = format!("{},reached,3,5,2,3.3,0,8,1,0,9,4,5", attempts[0].fingerprint);
    assert_eq!(
        csv.lines().collect::<Vec<_>>(),
        [
            "\u{feff}player,attempt,level,fingerprint,outcome,stars,moves,turns,seconds,hints,\
             discovered,forks,forks_agreed,ai_moves,ai_turns,shortest",
            &format!("'@ada,1,'=1+1,{rest}"),
            &format!("'@ada,2,'3-4,{rest}"),
            &format!("'@ada,3,\"Café, \"\"late\"\" \",{rest}"),
        ]
    );
    let json: serde_json::Value =
        serde_json::from_slice(&export("@ada", &attempts, ExportFormat::Json).unwrap()).unwrap();
    assert!(json[0]["level"] == "=1+1" && json[1]["attempt"] == 2 && json[2]["moves"] == 5);
}
