//! The rules of the treasure hunt.

use super::*;
use crate::level::GoalRule;

/// The rival starts in the last cell of the row, and both see all of it.
fn hunt(row: &str, rule: GoalRule) -> Run {
    let mut level = level(&format!(r#"(sensors: (depth: 20), map: ["{row}"])"#));
    level.goal_rule = rule;
    level.rival = Some(Cell::new(row.len() as i32 - 1, 0));
    Run::new(Arc::new(level), Strategy::Classic).finished()
}

/// The outcome, both scores and the moves.
fn result(row: &str, rule: GoalRule) -> (Outcome, usize, usize, usize) {
    let run = hunt(row, rule);
    (run.outcome().unwrap(), run.goals_taken(), run.rival().unwrap().goals_taken(), run.moves())
}

#[test]
fn whoever_comes_first_takes_a_treasure_and_a_tie_goes_to_the_main_agent() {
    assert_eq!(result("S.G..", GoalRule::Any), (Outcome::Won, 1, 0, 2));
    assert_eq!(result("S..G..", GoalRule::Any), (Outcome::Lost, 0, 1, 2));
    assert_eq!(result("SG..G.", GoalRule::Any), (Outcome::Drawn, 1, 1, 1));
}

#[test]
fn a_hunt_ends_as_soon_as_the_lead_cannot_be_caught_up() {
    assert_eq!(result("SGG..G.....", GoalRule::All), (Outcome::Won, 2, 0, 2));
    // The rival is walled in with nothing.
    assert_eq!(result("S.GGG#.", GoalRule::All), (Outcome::Won, 1, 0, 2));
}

#[test]
fn an_agent_with_nowhere_to_go_waits_while_the_rival_can_change_the_result() {
    assert_eq!(result("SG#G.G...", GoalRule::All), (Outcome::Lost, 1, 2, 5));
    assert_eq!(result("S#G#.", GoalRule::All), (Outcome::Drawn, 0, 0, 0));
}

#[test]
fn the_report_gives_the_score_and_the_rivals_trail() {
    let report = report_of(&hunt("S..G..", GoalRule::Any));
    assert_eq!(report.summary(), "Of 1 treasure it took 0 and its rival 1, in 2 moves.");
    let json = serde_json::to_value(report).unwrap();
    let rival = serde_json::json!({"goals_taken": 1, "trail": [[5, 0], [4, 0], [3, 0]]});
    assert!(json["outcome"] == "lost" && json["goals_taken"] == 0 && json["rival"] == rival);
}
