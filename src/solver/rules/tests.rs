use proptest::prelude::*;

use super::*;
use crate::{
    grid::{Cell, Direction},
    level::{
        Document, Level, Overrides,
        testing::{any_level, level, seeded},
    },
    sim::Outcome,
    solver::protocol::Request,
};

fn session(level: &Level, rules: Rules) -> Session {
    Session::new(Arena::new("test", level, true, rules, &Overrides::default()).unwrap())
}

fn send(session: &mut Session, line: &str) -> String {
    match line.parse() {
        Ok(Request::Question(question)) => session.answer(question).unwrap_or_default().into(),
        Ok(Request::Movement(movement)) => <&str>::from(session.act(movement)).into(),
        Ok(Request::Draw(_)) | Err(_) => String::new(),
    }
}

/// Checks each `request=reply`, with commas between.
fn expect(session: &mut Session, exchange: &str) {
    for (request, reply) in exchange.split(", ").map(|pair| pair.split_once('=').unwrap()) {
        assert_eq!(send(session, request), reply, "{request}, in {exchange}");
    }
}

fn open_ground(side: usize) -> Level {
    let mut rows = vec![".".repeat(side); side];
    rows[side - 1].replace_range(..1, "S");
    level(&format!("(map: {rows:?})"))
}

#[test]
#[ignore = "needs ../shared/data/mms"]
fn every_recorded_reply_of_mms_is_reproduced() {
    for number in 1..=3 {
        let read =
            |extension| std::fs::read(format!("../shared/data/mms/{number}.{extension}")).unwrap();
        let mut mouse =
            session(&Document::from_bytes("maze", read("txt")).unwrap().level, Rules::Contest);
        let exchange = String::from_utf8(read("tsv")).unwrap();
        assert!(exchange.lines().count() > 400);
        for (index, line) in exchange.lines().enumerate() {
            let (request, reply) = line.rsplit_once('\t').unwrap();
            assert_eq!(send(&mut mouse, request), reply, "{number}.tsv:{}: {request}", index + 1);
        }
    }
}

#[test]
fn a_run_is_scored_by_where_its_requests_end() {
    let mut mouse = session(&open_ground(5), Rules::Contest);
    expect(
        &mut mouse,
        "getStat score=2000, getStat best-run-turns=-1, moveForward 2=ack, turnRight=ack",
    );
    expect(&mut mouse, "moveForward 9=crash, getStat total-distance=22, getStat score=2000");
    assert_eq!((mouse.outcome(), mouse.crashes), (Outcome::GaveUp, 1));
    expect(
        &mut mouse,
        "moveForward=crash, getStat total-distance=22, turnLeft=ack, turnLeft=ack, moveForward 2=ack",
    );
    expect(&mut mouse, "getStat best-run-effective-distance=16, getStat score=20.9");
    expect(
        &mut mouse,
        "ackReset=ack, ackReset=ack, getStat score=20.9, moveForward=ack, getStat current-run-effective-distance=17",
    );
    assert_eq!(
        (mouse.outcome(), Statistics::print(mouse.lowest_score)),
        (Outcome::Reached, "20.9".into())
    );
}

#[test]
fn a_diagonal_runs_from_gap_to_gap_and_its_trail_has_no_jump() {
    let mut mouse = session(&open_ground(4), Rules::Contest);
    expect(&mut mouse, "wallFrontRight=true, moveForwardHalf=ack, wallRight=true, turnRight45=ack");
    expect(&mut mouse, "wallFront 5=false, wallFront 6=true, moveForwardHalf 5=ack");
    expect(&mut mouse, "turnLeft=ack, turnLeft=ack, moveForwardHalf 5=ack");
    assert_eq!(mouse.pose.cell(), Cell::new(0, 2));
    assert!(mouse.trail.windows(2).all(|step| step[0].direction_to(step[1]).is_some()));
}

#[test]
fn figures_are_printed_with_six_digits() {
    let figures = [0.0, -1.0, 7.7, 2000.0, 123_456.7, 999_999.9, 4_294_967_296.0];
    assert_eq!(
        figures.map(Statistics::print),
        ["0", "-1", "7.7", "2000", "123457", "1e+06", "4.29497e+09"]
    );
}

#[test]
fn discovery_looks_three_ways_and_ends_on_the_goal() {
    let mut mouse =
        session(&level(r#"(facing: East, map: [".#...", "S.G.G", "....."])"#), Rules::Discovery);
    expect(
        &mut mouse,
        "look=3:2 1 1, depth=3, wallLeft=false, wallFront=false, wallFront 3=refused, mazeWidth=refused",
    );
    assert_eq!(mouse.arena.cell_at((1, 2)), Some(Cell::new(2, 2)));
    assert_eq!(mouse.arena.place_of(Cell::new(2, 2)), (1, 2));
    assert_eq!(mouse.arena.cell_at((i32::MIN, i32::MAX)), None);
    expect(&mut mouse, "moveForward 5=ack");
    assert!(mouse.is_over() && mouse.moves() == 2);
}

const EVERY_REQUEST: [&str; 24] = [
    "look",
    "depth",
    "mazeWidth",
    "mazeHeight",
    "wasReset",
    "ackReset",
    "getStat score",
    "getStat total-distance",
    "wallFront",
    "wallLeft",
    "wallRight",
    "wallBack",
    "wallFront 2",
    "wallFront 3",
    "wallLeft 99",
    "wallRight 9",
    "wallFrontLeft",
    "wallBackRight",
    "turnLeft",
    "turnRight",
    "turnLeft45",
    "moveForward",
    "moveForward 3",
    "moveForwardHalf",
];

proptest! {
    #![proptest_config(seeded(400))]

    /// A second, larger level agrees with the first only in what rays from the trail could touch.
    #[test]
    fn no_discovery_request_tells_more_than_the_rays_could(
        first in any_level(),
        requests in prop::collection::vec(prop::sample::select(&EVERY_REQUEST), 0..40),
    ) {
        let mut mouse = session(&first, Rules::Discovery);
        let (mut replies, mut poses) = (Vec::new(), vec![(first.start, first.facing)]);
        for request in &requests {
            if !mouse.is_over() {
                let moves = mouse.moves();
                replies.push(send(&mut mouse, request));
                poses.extend(mouse.trail[moves..].iter().map(|&cell| (cell, mouse.pose.facing().unwrap())));
            }
        }
        for is_unseen_walled in [false, true] {
            let shifted = |cell: Cell| Cell::new(cell.x + 3, cell.y + 2);
            let mut second = Level { grid: crate::grid::Grid::new(20, 17), start: shifted(first.start), ..first.clone() };
            let mut is_goal = std::collections::HashMap::new();
            for cell in second.grid.cells() {
                is_goal.insert(cell, is_unseen_walled && cell != second.start);
                for side in Direction::SQUARE {
                    second.grid.set_wall(cell, side, is_unseen_walled);
                }
            }
            for (from, side) in poses.iter().flat_map(|&(cell, facing)| [0, 1, 3].map(|turn| (cell, facing.turned(turn)))) {
                for cell in (0..first.depth).map(|steps| from.along(side, steps.into())) {
                    let is_open = first.grid.can_step(cell, side);
                    second.grid.set_wall(shifted(cell), side, !is_open);
                    if !is_open {
                        break;
                    }
                    is_goal.insert(shifted(cell.neighbour(side)), first.goals.contains(cell.neighbour(side)));
                }
            }
            second.goals = is_goal.into_iter().filter(|cell| cell.1).map(|cell| cell.0).collect();
            let mut other = session(&second, Rules::Discovery);
            let others: Vec<String> = requests[..replies.len()].iter().map(|request| send(&mut other, request)).collect();
            prop_assert_eq!((&others, other.is_over()), (&replies, mouse.is_over()));
        }
    }
}
