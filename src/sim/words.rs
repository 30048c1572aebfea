//! How a run ended, in a sentence or two.

use super::{
    Outcome, Rival, Run, Sentry,
    ending::{Cause, Ending, count_in_reach, has_one_way_portal},
};
use crate::level::{GoalRule, Level};

/// "1 move", "2 moves".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub(super) fn headline(run: &Run, outcome: Outcome) -> &'static str {
    match (outcome, needs_several_goals(run.level())) {
        (Outcome::Reached, false) => "Goal reached",
        (Outcome::Reached, true) => "All goals reached",
        (Outcome::Unreachable, false) => "No way to the goal",
        (Outcome::Unreachable, true) => "No way to all the goals",
        (Outcome::Explored, _) => "Everything explored",
        (Outcome::GaveUp, _) => "Gave up",
        (Outcome::Caught, _) => "Caught",
        (Outcome::Won, _) => "Hunt won",
        (Outcome::Lost, _) => "Hunt lost",
        (Outcome::Drawn, _) => "Hunt drawn",
    }
}

pub(super) fn account(run: &Run, ending: Ending, shortest: Option<usize>) -> String {
    let (level, moves) = (run.level(), counted(run.moves(), "move"));
    let story = match ending {
        Ending::Plain(Outcome::Reached) => return success(run, &moves, shortest),
        Ending::Plain(Outcome::Explored) => {
            let cells = counted(run.knowledge().reachable().len(), "cell");
            format!("There is no goal here. It found {cells} in {moves}.")
        }
        Ending::Plain(Outcome::Won | Outcome::Lost | Outcome::Drawn) => return score(run, &moves),
        Ending::Plain(Outcome::Caught) => {
            format!("A guard met it in {} after {moves}. {}", run.cell(), alarms(run))
        }
        Ending::Plain(_) => dead_end(run, &moves),
        Ending::GaveUp(cause) => surrender(run, cause, &moves, shortest),
    };
    if needs_several_goals(level) {
        format!("{story} It took {} of the {} goals.", run.goals_taken(), level.goals.len())
    } else {
        story
    }
}

pub(super) fn needs_several_goals(level: &Level) -> bool {
    (level.goal_rule != GoalRule::Any || level.rival.is_some()) && level.goals.len() > 1
}

fn score(run: &Run, moves: &str) -> String {
    let (own, rivals) = (run.goals_taken(), run.rival().map_or(0, Rival::goals_taken));
    let treasures = counted(run.level().goals.len(), "treasure");
    format!("Of {treasures} it took {own} and its rival {rivals}, in {moves}.")
}

fn alarms(run: &Run) -> String {
    let total = |count: fn(&Sentry) -> usize| run.guards().iter().map(count).sum();
    match (total(Sentry::noises_heard), total(Sentry::chases)) {
        (0, 0) => "No guard had heard it or given chase.".to_owned(),
        (noises, 0) => format!("The guards had heard {}.", counted(noises, "noise")),
        (0, chases) => format!("The guards had begun {}.", counted(chases, "chase")),
        (noises, chases) => format!(
            "The guards had heard {} and begun {}.",
            counted(noises, "noise"),
            counted(chases, "chase")
        ),
    }
}

fn success(run: &Run, moves: &str, shortest: Option<usize>) -> String {
    let (level, shortest) = (run.level(), shortest.filter(|_| !run.has_been_toggled()));
    if needs_several_goals(level) {
        let order = if level.goal_rule == GoalRule::InOrder { " in order" } else { "" };
        let best = shortest.map(|moves| format!(" With a map, the shortest route takes {moves}."));
        let (goals, best) = (level.goals.len(), best.unwrap_or_default());
        return format!("It took {moves} to reach all {goals} goals{order}.{best}");
    }
    if !run.guards().is_empty() {
        return format!("It took {moves}. {}", alarms(run));
    }
    match shortest {
        None => format!("It took {moves}, while the walls changed."),
        Some(shortest) if shortest == run.moves() => {
            format!("It took {moves}, as few as the shortest route.")
        }
        Some(shortest) => format!(
            "It took {moves}. With a map, the shortest route takes {shortest}, so not knowing \
             the way cost {} more.",
            run.moves() - shortest
        ),
    }
}

fn dead_end(run: &Run, moves: &str) -> String {
    let (level, world) = (run.level(), run.world());
    let due = world.waiting_goals().cells().filter(|&goal| world.is_due(goal));
    if count_in_reach(level, run.cell(), due) > 0 {
        return format!(
            "After {moves} it knows of no way on. One has opened where it did not see."
        );
    }
    let goal = if needs_several_goals(level) { "goal that is due" } else { "goal" };
    format!("After {moves} it has seen all that it can reach, and no {goal} is there.")
}

fn surrender(run: &Run, cause: Cause, moves: &str, shortest: Option<usize>) -> String {
    let level = run.level();
    let what = match cause {
        Cause::Resigned => return format!("It stopped after {moves}."),
        Cause::Stranded if run.has_been_toggled() => "It found no way on or back",
        Cause::Stranded if needs_several_goals(level) => {
            return format!("A one-way portal left it with no way on or back, after {moves}.");
        }
        Cause::Stranded => {
            return format!(
                "A one-way portal left it with no way on or back, after {moves}. Another way \
                 would have led to the goal."
            );
        }
        Cause::OutOfCandidates => "It ran out of candidates",
        Cause::Circled => "It had gone right round its wall",
        Cause::OutOfMoves => "It ran out of patience",
    };
    match shortest {
        _ if level.goals.is_empty() => {
            format!("{what} after {moves}, with places left to look at.")
        }
        _ if needs_several_goals(level) => format!("{what} after {moves}."),
        None => format!("{what} after {moves}. No route leads to the goal."),
        Some(shortest) => {
            let classic_is_sure = !has_one_way_portal(level) && !run.has_been_toggled();
            let remedy = if cause == Cause::OutOfCandidates && classic_is_sure {
                " The classic strategy takes a last look and finds it."
            } else {
                ""
            };
            format!("{what} after {moves}, although the goal is {shortest} from the start.{remedy}")
        }
    }
}
