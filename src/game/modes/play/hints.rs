//! Gives the reference player's advice as a hint, and puts it into plain words.

use bevy::prelude::*;

use super::{
    round::{Hint, Player, Round, in_play},
    steering::KeyFrame,
};
use crate::{
    explore::Decision,
    game::{
        frame::FrameSet,
        input::{
            actions::Actions,
            bindings::{Action, Way},
        },
        world::{agent::Agent, pilot::way_ahead},
    },
    grid::Direction,
    sim::{Advice, Reason, Run},
};

/// For how many moves one hint guides the player.
pub(super) const HINT_MOVES: usize = 5;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, advise.in_set(FrameSet::Follow).run_if(in_play));
}

/// A hint waits until the orders that were typed before it have been carried out.
fn advise(
    actions: Res<Actions>,
    (mut round, player): (ResMut<Round>, Single<&Agent, With<Player>>),
) {
    let run = player.run();
    round.wants_hint = (round.wants_hint || actions.has(Action::Hint)) && run.outcome().is_none();
    round.hint.take_if(|hint| run.moves() >= hint.ends_at || run.outcome().is_some());
    let Some(pilot) = player.pilot().filter(|_| player.is_waiting()) else { return };
    let (decisions, is_asked) = (pilot.record().len(), std::mem::take(&mut round.wants_hint));
    let ends_at = match &round.hint {
        Some(hint) if hint.decisions != decisions => hint.ends_at,
        None if is_asked => {
            round.aids.hints += 1;
            run.moves() + HINT_MOVES
        }
        _ => return,
    };
    round.hint = Some(Hint { advice: Advice::new(run, pilot.clues()), decisions, ends_at });
}

/// The key to press next for a decision, and what it does.
pub(super) fn next_key(run: &Run, decision: Decision, frame: KeyFrame) -> (Action, &'static str) {
    let wanted = match decision {
        Decision::Move(heading) | Decision::Look(heading) => heading,
        Decision::Jump => return (Action::UsePortal, "go through the portal"),
        Decision::Wait | Decision::Stop => return (Action::Wait, "wait"),
    };
    if let KeyFrame::Screen { up, tiling } = frame {
        let hour = run.frame().direction(wanted).hour() - up;
        let offset = |&&(_, hours): &&(Way, i32)| (hours - hour + 6).rem_euclid(12).abs_diff(6);
        let way =
            KeyFrame::ways(tiling).iter().min_by_key(offset).map_or(Way::Forward, |way| way.0);
        return (Action::Walk(way), "step that way");
    }
    if matches!(decision, Decision::Move(_)) && way_ahead(run) == Some(wanted) {
        return (Action::Walk(Way::Forward), "step forward");
    }
    match run.explorer().heading().hours_to(wanted) {
        6 => (Action::Walk(Way::Back), "turn around"),
        1.. => (Action::Walk(Way::Right), "turn right"),
        _ => (Action::Walk(Way::Left), "turn left"),
    }
}

fn way_name(run: &Run, side: Direction, frame: KeyFrame) -> &'static str {
    let (names, up) = match frame {
        KeyFrame::Body => (
            [
                "Ahead",
                "Ahead right",
                "Right",
                "Back right",
                "Behind you",
                "Back left",
                "Left",
                "Ahead left",
            ],
            run.facing().hour(),
        ),
        KeyFrame::Screen { up, .. } => {
            (["Up", "Up right", "Right", "Down right", "Down", "Down left", "Left", "Up left"], up)
        }
    };
    let hours = (side.hour() - up).rem_euclid(12);
    names[[0, 1, 1, 2, 3, 3, 4, 5, 5, 6, 7, 7][hours as usize]]
}

/// The key to press for a hint, and the hint as a sentence.
pub(super) fn words(run: &Run, advice: &Advice, frame: KeyFrame) -> (Action, String) {
    let onward = advice.route.get(1).and_then(|&next| run.tiling().side_toward(run.cell(), next));
    let side = match advice.decision {
        Decision::Move(heading) | Decision::Look(heading) => Some(run.frame().direction(heading)),
        Decision::Wait => onward.filter(|_| advice.reason == Reason::Sneaking),
        Decision::Jump | Decision::Stop => None,
    };
    let decision = match side {
        Some(side) if advice.reason == Reason::Sneaking => {
            Decision::Move(run.frame().heading(side))
        }
        _ => advice.decision,
    };
    let key = match next_key(run, decision, frame).0 {
        Action::Walk(way)
            if advice.reason == Reason::Sneaking
                && (way == Way::Forward || frame != KeyFrame::Body) =>
        {
            Action::Sneak(way)
        }
        key => key,
    };
    let way = match side {
        Some(side) => way_name(run, side, frame),
        None if decision == Decision::Jump => "Through the portal",
        None => "Wait",
    };
    let why = match advice.reason {
        Reason::UnseenSide => "you have not looked there yet",
        Reason::GoalInSight => "that is the best way to the gem",
        Reason::TowardClue => "that is the likeliest way through to the gem",
        Reason::Unexplored if advice.route.len() <= 2 => "that corridor is unexplored",
        Reason::Unexplored => "the nearest unexplored ground is that way",
        Reason::NothingLeft => "there is nothing left for you to find",
        Reason::UntriedPortal => "stand on the portal to see where it leads",
        Reason::ShutDoor if side.is_some() => "look whether the door has opened",
        Reason::ShutDoor => "the door will open soon",
        Reason::GuardPassing => "let the guard move on",
        Reason::Sneaking => "sneak, or a guard may hear you",
        Reason::Evading => "keep out of the guard's sight",
        Reason::Fleeing => "run, the guard has seen you",
    };
    (key, format!("{way}: {why}."))
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{explore::Strategy, grid::Tiling, level::testing::level, sim::ClueLog};

    /// The hint for a player who has looked behind, and faces the first way again.
    fn hint(text: &str, frame: KeyFrame) -> (Action, String) {
        let (mut run, mut log) =
            (Run::new(Arc::new(level(text)), Strategy::Classic), ClueLog::default());
        for _ in 0..2 {
            run.turn_to(run.explorer().heading().opposite());
            run.sense_grid();
        }
        log.note(&run);
        run.advise();
        words(&run, &Advice::new(&run, &log), frame)
    }

    #[test]
    fn a_hint_names_the_way_as_the_keys_do_and_follows_the_clue() {
        let fork = |clue| format!(r#"({clue} facing: South, map: [".#######G", "....S...."])"#);
        let said = |action, words: &str| (Action::Walk(action), words.to_owned());
        assert_eq!(
            hint(&fork(""), KeyFrame::Body),
            said(Way::Right, "Right: that corridor is unexplored.")
        );
        let (beacon, why) =
            (fork("clue: Beacon,"), "that is the likeliest way through to the gem.");
        assert_eq!(hint(&beacon, KeyFrame::Body), said(Way::Left, &format!("Left: {why}")));
        let north_up = KeyFrame::Screen { up: 0, tiling: Tiling::Square };
        assert_eq!(hint(&beacon, north_up), said(Way::Right, &format!("Right: {why}")));
    }

    #[test]
    fn a_hint_says_to_sneak_within_a_guards_hearing() {
        let text = r#"(facing: East, guards: [(patrol: [(2, 2)])], map: ["S.....G", ".######", "......."])"#;
        let expected =
            (Action::Sneak(Way::Forward), "Ahead: sneak, or a guard may hear you.".to_owned());
        assert_eq!(hint(&text.replace("East,", "East, clue: Beacon,"), KeyFrame::Body), expected);
    }
}
