use super::*;

fn explorer(strategy: Strategy) -> Explorer {
    Explorer::new(strategy.into(), Lattice::Square)
}

/// The readings of an explorer, where `length` gives the number of open cells in each heading.
fn readings(explorer: &Explorer, depth: u8, length: impl Fn(Heading) -> u8) -> Readings {
    let mut readings = Readings::default();
    let sensors = SensorLayout { depth, diagonal: false };
    sensors.cast(Lattice::Square, explorer.spot(), explorer.heading(), |line| {
        let open = length(line.zigzag[0]);
        readings.rays.push(Reading {
            line,
            open,
            barrier: (open < depth).then_some(Barrier::Wall),
        });
    });
    readings
}

/// Walks an explorer along `moves` through corridors that consist of the walked cells and `extra`.
/// With `mirrored`, the whole world is flipped, so that right is sensed where left was.
fn walk(moves: &str, extra: &[(i32, i32)], mirrored: bool) -> Explorer {
    let heading = |letter| match (letter, mirrored) {
        ('F', _) => Heading::Front,
        ('B', _) => Heading::Back,
        ('R', false) | ('L', true) => Heading::Right,
        _ => Heading::Left,
    };
    let mut open = vec![Spot::START];
    for letter in moves.chars() {
        open.push(open.last().unwrap().neighbour(heading(letter)));
    }
    let sign = if mirrored { -1 } else { 1 };
    open.extend(extra.iter().map(|&(row, column)| Spot::new(row, sign * column)));
    let sense = |explorer: &mut Explorer| {
        let at = explorer.spot();
        explorer.sense(&readings(explorer, 3, |toward| {
            let cells = std::iter::successors(Some(at), |at| Some(at.neighbour(toward)));
            cells.skip(1).take(3).take_while(|at| open.contains(at)).count() as u8
        }));
    };
    let mut explorer = explorer(Strategy::Classic);
    for letter in moves.chars() {
        explorer.turn_to(heading(letter));
        sense(&mut explorer);
        explorer.take(Step::Side(heading(letter)));
        sense(&mut explorer);
    }
    explorer
}

#[test]
fn the_authors_example_weighs_three_against_four_whichever_side_is_sensed_first() {
    for (mirrored, sign) in [(false, 1), (true, -1)] {
        // A tour that maps the cells beside the fork as the authors had them, and ends at (-5, 3).
        let mut explorer = walk("BBBBRFFRRRRBBBBFLL", &[(-4, 3), (-6, 3)], mirrored);
        let spot = |row, column| Spot::new(row, sign * column);
        let terms = |from| -> Vec<(Spot, u32)> {
            let terms = explorer.knowledge().value_terms(from);
            let mut terms: Vec<_> =
                terms.map(|(side, term)| (from.neighbour(side), term)).collect();
            terms.sort_by_key(|(across, _)| across.column.abs());
            terms
        };
        assert_eq!(explorer.spot(), spot(-5, 3));
        assert_eq!(terms(spot(-4, 3)), [(spot(-4, 2), 2), (spot(-4, 4), 1)]);
        assert_eq!(terms(spot(-6, 3)), [(spot(-6, 2), 3), (spot(-6, 4), 1)]);

        assert_eq!(explorer.decide(), Decision::Move(Heading::Back));
        let &[chosen, other] = explorer.choice().ranking() else { panic!("two candidates") };
        assert_eq!((chosen.spot, chosen.steps, chosen.value), (spot(-6, 3), 1, 4));
        assert_eq!((other.spot, other.steps, other.value), (spot(-4, 3), 1, 3));
        assert_eq!(chosen.number > other.number, mirrored);
        assert_eq!(explorer.choice().explanation().unwrap().title, "Highest value wins");
    }
}

#[test]
fn only_classic_looks_behind_the_start() {
    for (strategy, expected) in
        [(Strategy::Classic, Decision::Look(Heading::Back)), (Strategy::Published, Decision::Stop)]
    {
        let mut explorer = explorer(strategy);
        explorer.sense(&readings(&explorer, 3, |_| 0));
        assert_eq!(explorer.decide(), expected);
    }
}

#[test]
fn an_explorer_that_is_sent_to_a_spot_stops_there_and_only_flood_fill_tries_unknown_ground() {
    for (strategy, toward_the_unknown) in
        [(Strategy::Nearest, Decision::Stop), (Strategy::FloodFill, Decision::Move(Heading::Front))]
    {
        let mut explorer = explorer(strategy);
        explorer.sense(&readings(&explorer, 3, |_| 3));
        assert_eq!(explorer.head_for(Spot::START), Decision::Stop);
        assert_eq!(explorer.head_for(Spot::new(0, 2)), Decision::Move(Heading::Right));
        assert_eq!(explorer.head_for(Spot::new(9, 0)), toward_the_unknown);
    }
}

#[test]
fn a_ray_of_the_greatest_depth_sees_a_goal_in_its_last_cell() {
    let mut explorer = explorer(Strategy::Classic);
    let goal = SeenCell {
        spot: Spot::new(0, -64),
        contents: Contents { goal: Some(0), ..Contents::PLAIN },
    };
    let rays = readings(&explorer, 64, |toward| if toward == Heading::Left { 64 } else { 0 });
    explorer.sense(&Readings { seen_cells: vec![goal], ..rays });
    assert_eq!(explorer.decide(), Decision::Move(Heading::Left));
    assert_eq!(explorer.route().len(), 64);
    assert!(explorer.knowledge().node(Spot::new(0, -64)).is_goal);
}
