//! How a run ended, in a sentence or two.

use crate::{
    level::{GoalRule, Level},
    search::Flood,
    sim::{
        opponents::{GuardAgent, Rival},
        run::{Ending, GiveUpCause, Outcome, Run, has_one_way_portal},
    },
    wording::counted,
    work::Budget,
};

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

/// How the run ended, in a sentence or two. `shortest` is the length of the best route with a map.
pub(super) async fn describe(
    run: &Run,
    ending: Ending,
    shortest: Option<usize>,
    budget: &Budget,
) -> String {
    let (level, moves) = (run.level(), counted(run.moves(), "move"));
    let story = match ending {
        Ending::Plain(Outcome::Reached) => return success(run, &moves, shortest),
        Ending::Plain(Outcome::Explored) => {
            let cells = counted(run.knowledge().reachable().len(), "cell");
            format!("There is no goal here. It found {cells} in {moves}.")
        }
        Ending::Plain(Outcome::Won | Outcome::Lost | Outcome::Drawn) => {
            return hunt_score(run, &moves);
        }
        Ending::Plain(Outcome::Caught) => {
            format!("A guard met it in {} after {moves}. {}", run.cell(), guard_alerts(run))
        }
        Ending::Plain(_) => no_way(run, &moves, budget).await,
        Ending::GaveUp(cause) => giving_up(run, cause, &moves, shortest),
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

fn hunt_score(run: &Run, moves: &str) -> String {
    let (own, rivals) = (run.goals_taken(), run.rival().map_or(0, Rival::goals_taken));
    let treasures = counted(run.level().goals.len(), "treasure");
    format!("Of {treasures} it took {own} and its rival {rivals}, in {moves}.")
}

fn guard_alerts(run: &Run) -> String {
    match (run.guards().iter().map(GuardAgent::noises_heard).sum(), run.chases()) {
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
        return format!("It took {moves}. {}", guard_alerts(run));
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

async fn no_way(run: &Run, moves: &str, budget: &Budget) -> String {
    let (level, world) = (run.level(), run.world());
    let mut due = world.due_goals();
    let flood = Flood::new_resumable(&level.grid, run.cell(), budget).await;
    if due.any(|goal| flood.moves_to(goal).is_some()) {
        return format!(
            "After {moves} it knows of no way on. One has opened where it did not see."
        );
    }
    let goal = if needs_several_goals(level) { "goal that is due" } else { "goal" };
    format!("After {moves} it has seen all that it can reach, and no {goal} is there.")
}

fn giving_up(run: &Run, cause: GiveUpCause, moves: &str, shortest: Option<usize>) -> String {
    let level = run.level();
    let (what, remedy) = match cause {
        #[cfg(any(feature = "game", test))]
        GiveUpCause::Resigned => return format!("It stopped after {moves}."),
        GiveUpCause::Stranded if run.has_been_toggled() => ("It found no way on or back", None),
        GiveUpCause::Stranded if needs_several_goals(level) => {
            return format!("A one-way portal left it with no way on or back, after {moves}.");
        }
        GiveUpCause::Stranded => {
            return format!(
                "A one-way portal left it with no way on or back, after {moves}. Another way \
                 would have led to the goal."
            );
        }
        GiveUpCause::Strategy(reason) => (reason.clause, reason.remedy),
    };
    match shortest {
        _ if level.goals.is_empty() => {
            format!("{what} after {moves}, with places left to look at.")
        }
        _ if needs_several_goals(level) => format!("{what} after {moves}."),
        None => format!("{what} after {moves}. No route leads to the goal."),
        Some(shortest) => {
            let is_goal_certain = !has_one_way_portal(level) && !run.has_been_toggled();
            let remedy = remedy
                .filter(|_| is_goal_certain)
                .map_or_else(String::new, |text| format!(" {text}"));
            format!("{what} after {moves}, although the goal is {shortest} from the start.{remedy}")
        }
    }
}
