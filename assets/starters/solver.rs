//! A maze solver to build on. It runs in Path Discovery, under either set of rules, and in mms.
//!
//! It plans the shortest route as if every wall that it has not seen were open, and plans again
//! when a wall is in the way. Under contest rules it heads for the centre. Under discovery rules it
//! is not told where the goal is, so it heads for the nearest cell that it has not stood in.
//!
//! Standard output carries its requests, so print your own messages with `eprintln!`.

use std::collections::{HashMap, HashSet, VecDeque};
use std::{io, process};

type Cell = (i32, i32);
/// 0 to 3, clockwise from north. The start is (0, 0), facing north.
type Direction = usize;

const LETTERS: [char; 4] = ['n', 'e', 's', 'w'];
const STEPS: [Cell; 4] = [(0, 1), (1, 0), (0, -1), (-1, 0)];

/// Sends a request and returns its reply. The input closes when the run is over.
fn ask(request: &str) -> String {
    println!("{request}");
    let mut reply = String::new();
    match io::stdin().read_line(&mut reply) {
        Ok(0) | Err(_) => process::exit(0),
        Ok(_) => reply.trim().to_owned(),
    }
}

fn neighbour((x, y): Cell, direction: Direction) -> Cell {
    (x + STEPS[direction].0, y + STEPS[direction].1)
}

#[derive(Default)]
struct Mouse {
    cell: Cell,
    heading: Direction,
    walls: HashSet<(Cell, Direction)>,
    visited: HashSet<Cell>,
    /// Discovery rules refuse to tell the size.
    size: Option<(i32, i32)>,
}

impl Mouse {
    fn is_inside(&self, (x, y): Cell) -> bool {
        match self.size {
            Some((width, height)) => (0..width).contains(&x) && (0..height).contains(&y),
            None => true,
        }
    }

    fn is_target(&self, (x, y): Cell) -> bool {
        let is_central = |at: i32, side: i32| at == (side - 1) / 2 || at == side / 2;
        match self.size {
            Some((width, height)) => is_central(x, width) && is_central(y, height),
            None => !self.visited.contains(&(x, y)),
        }
    }

    /// Notes the walls around this cell, and draws what is new.
    fn sense(&mut self) {
        let (x, y) = self.cell;
        if self.visited.insert(self.cell) {
            println!("setColor {x} {y} c");
            println!("setText {x} {y} {}", self.visited.len());
        }
        for (request, turn) in [("wallFront", 0), ("wallRight", 1), ("wallLeft", 3)] {
            let side = (self.heading + turn) % 4;
            if ask(request) == "true" && self.walls.insert((self.cell, side)) {
                self.walls.insert((neighbour(self.cell, side), (side + 2) % 4));
                println!("setWall {x} {y} {}", LETTERS[side]);
            }
        }
    }

    /// Searches breadth first for the nearest target. The route's first step is its last item.
    fn plan(&self) -> Vec<Direction> {
        let mut entered_by = HashMap::from([(self.cell, self.heading)]);
        let mut queue = VecDeque::from([self.cell]);
        while let Some(mut cell) = queue.pop_front() {
            if self.is_target(cell) {
                let mut route = Vec::new();
                while cell != self.cell {
                    route.push(entered_by[&cell]);
                    cell = neighbour(cell, (entered_by[&cell] + 2) % 4);
                }
                return route;
            }
            // Of equal routes, prefer the one that goes straight on.
            for turn in [0, 1, 3, 2] {
                let side = (entered_by[&cell] + turn) % 4;
                let beyond = neighbour(cell, side);
                let is_open = !self.walls.contains(&(cell, side)) && self.is_inside(beyond);
                if is_open && !entered_by.contains_key(&beyond) {
                    entered_by.insert(beyond, side);
                    queue.push_back(beyond);
                }
            }
        }
        Vec::new()
    }

    fn turn_toward(&mut self, direction: Direction) {
        let is_left = direction == (self.heading + 3) % 4;
        ask(if is_left { "turnLeft" } else { "turnRight" });
        self.heading = (self.heading + if is_left { 3 } else { 1 }) % 4;
    }

    fn advance(&mut self) {
        if ask("moveForward") == "crash" {
            eprintln!("Crashed in {:?}", self.cell);
            process::exit(1);
        }
        self.cell = neighbour(self.cell, self.heading);
    }
}

fn main() {
    let size = ask("mazeWidth").parse().ok().zip(ask("mazeHeight").parse().ok());
    let mut mouse = Mouse { size, ..Mouse::default() };
    let mut route: Vec<Direction> = Vec::new();
    eprintln!("{}", if size.is_none() { "Exploring" } else { "Heading for the centre" });
    loop {
        if ask("wasReset") == "true" {
            ask("ackReset");
            eprintln!("Reset: back at the start");
            (mouse.cell, mouse.heading, route) = ((0, 0), 0, Vec::new());
        }
        mouse.sense();
        if route.last().map_or(true, |&next| mouse.walls.contains(&(mouse.cell, next))) {
            route = mouse.plan();
            if route.len() > 1 {
                eprintln!("From {:?}, a new route of {} moves", mouse.cell, route.len());
            }
        }
        // It senses after each turn too, so it never drives at a side that it has not seen.
        match route.last() {
            None => break,
            Some(&next) if next != mouse.heading => mouse.turn_toward(next),
            Some(_) => {
                mouse.advance();
                route.pop();
            }
        }
    }
    let has_arrived = mouse.is_target(mouse.cell);
    eprintln!("{}", if has_arrived { "Reached the centre" } else { "Nowhere left to go" });
}
