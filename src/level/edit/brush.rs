//! Turns a pointer's way over the floor into edits.
//!
//! Walls run between posts. A post is named after the cell whose top left corner it is.

use super::Edit;
use crate::{
    grid::{Cell, Direction, Point, Portal},
    level::{Drawing, Level},
};

/// How near, in cells, the pointer must come to a post or a wall to mean it.
const REACH: f32 = 0.3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tool {
    #[default]
    Draw,
    Erase,
    Start,
    Goal,
    Terrain,
    Portal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Shape {
    #[default]
    Free,
    Line,
    Rectangle,
}

impl Point {
    pub fn cell(self) -> Cell {
        Cell::new(self.x.floor() as i32, self.y.floor() as i32)
    }

    pub fn post(self) -> Cell {
        Cell::new(self.x.round() as i32, self.y.round() as i32)
    }

    /// The distances to the nearest north-south and east-west line between cells.
    fn gaps(self) -> (f32, f32) {
        ((self.x - self.x.round()).abs(), (self.y - self.y.round()).abs())
    }

    fn is_at_post(self) -> bool {
        self.gaps().0.max(self.gaps().1) < REACH
    }

    fn is_at_wall(self) -> bool {
        !self.is_at_post() && self.gaps().0.min(self.gaps().1) < REACH
    }

    /// Points from this one to `end`, too close together to skip a wall.
    fn way_to(self, end: Self) -> impl Iterator<Item = Self> {
        let steps = ((end.x - self.x).hypot(end.y - self.y) * 8.0).ceil().max(1.0);
        (0..=steps as u32).map(move |step| step as f32 / steps).map(move |share| Self {
            x: self.x + (end.x - self.x) * share,
            y: self.y + (end.y - self.y) * share,
        })
    }
}

/// As the north or west side of a cell.
pub(crate) fn nearest_wall(point: Point) -> (Cell, Direction) {
    let (cell, post, (across, down)) = (point.cell(), point.post(), point.gaps());
    if down < across {
        (Cell::new(cell.x, post.y), Direction::North)
    } else {
        (Cell::new(post.x, cell.y), Direction::West)
    }
}

/// From a press to its release.
pub(crate) struct Stroke {
    tool: Tool,
    shape: Shape,
    drawing: Drawing,
    began_on_goal: bool,
    /// The facing that a click without a drag gives the start.
    clicked_facing: Direction,
    /// The pointer is kept within a cell of the level, whose far corner this is.
    limit: Point,
    first: Point,
    last: Point,
    last_post: Cell,
    /// What a free stroke has touched so far.
    touched: Vec<Edit>,
    /// The cells that a free stroke of terrain has passed.
    painted: Vec<Cell>,
    cost: f64,
    one_way: bool,
}

impl Stroke {
    pub fn begin(tool: Tool, shape: Shape, level: &Level, at: Point) -> Self {
        let limit =
            Point { x: level.grid.width() as f32 + 0.4, y: level.grid.height() as f32 + 0.4 };
        let at = clamped(at, limit);
        let mut stroke = Self {
            tool,
            shape,
            drawing: level.drawing,
            began_on_goal: level.goals.contains(at.cell()),
            clicked_facing: level.facing.turned(usize::from(at.cell() == level.start)),
            limit,
            first: at,
            last: at,
            last_post: at.post(),
            touched: Vec::new(),
            painted: Vec::new(),
            cost: 1.0,
            one_way: false,
        };
        if level.drawing == Drawing::Walls && at.is_at_wall() {
            stroke.touched.push(stroke.wall(nearest_wall(at)));
        }
        stroke.move_to(at);
        stroke
    }

    /// The cost of the terrain or the portal that it makes.
    pub fn with_cost(self, cost: f64) -> Self {
        Self { cost, ..self }
    }

    pub fn with_one_way(self, one_way: bool) -> Self {
        Self { one_way, ..self }
    }

    pub fn move_to(&mut self, point: Point) {
        let point = clamped(point, self.limit);
        for at in std::mem::replace(&mut self.last, point).way_to(point) {
            if self.tool == Tool::Terrain {
                self.painted
                    .extend(Some(at.cell()).filter(|cell| self.painted.last() != Some(cell)));
                continue;
            }
            let new: Vec<Edit> = match (self.drawing, self.tool) {
                (Drawing::Blocks, _) => vec![self.block(at.cell())],
                // Drawing snaps from post to post, so that a shaky hand still draws straight.
                (Drawing::Walls, Tool::Draw) if at.is_at_post() => {
                    let from = std::mem::replace(&mut self.last_post, at.post());
                    walls_between(from, at.post()).map(|wall| self.wall(wall)).collect()
                }
                // Erasing takes whatever it runs along or through, so that it can carve a corridor.
                (Drawing::Walls, Tool::Erase) if at.is_at_wall() => {
                    vec![self.wall(nearest_wall(at))]
                }
                (Drawing::Walls, _) => Vec::new(),
            };
            if !self.touched.ends_with(&new) {
                self.touched.extend(new);
            }
        }
    }

    /// Everything that the stroke does, as it now stands.
    pub fn edits(&self) -> Vec<Edit> {
        let (first, last) = (self.first.cell(), self.last.cell());
        match (self.tool, self.shape, self.drawing) {
            (Tool::Start, ..) => vec![
                Edit::Start(first),
                Edit::Facing(toward(first, last).unwrap_or(self.clicked_facing)),
            ],
            (Tool::Goal, ..) if self.began_on_goal && first == last => {
                vec![Edit::Goal(first, false)]
            }
            (Tool::Goal, ..) if self.began_on_goal => {
                vec![Edit::MoveGoal(first, last)]
            }
            (Tool::Goal, ..) => vec![Edit::Goal(last, true)],
            (Tool::Portal, ..) if first == last => vec![Edit::RemovePortal(first)],
            (Tool::Portal, ..) => vec![Edit::Portal(Portal {
                from: first,
                to: last,
                cost: self.cost,
                one_way: self.one_way,
            })],
            (Tool::Terrain, shape, _) => {
                let cells = match shape {
                    Shape::Free => self.painted.clone(),
                    Shape::Line => staircase(first, last).collect(),
                    Shape::Rectangle => self.rectangle(first, last).map(|(cell, _)| cell).collect(),
                };
                vec![Edit::Terrain(cells, self.cost)]
            }
            (_, Shape::Free, _) => self.touched.clone(),
            (_, Shape::Line, Drawing::Blocks) => {
                staircase(first, last).map(|cell| self.block(cell)).collect()
            }
            (_, Shape::Line, Drawing::Walls) => walls_between(self.first.post(), self.last.post())
                .map(|wall| self.wall(wall))
                .collect(),
            (_, Shape::Rectangle, Drawing::Blocks) => {
                self.rectangle(first, last).map(|(cell, _)| self.block(cell)).collect()
            }
            (_, Shape::Rectangle, Drawing::Walls) => {
                let (low, high) = self.first.post().box_with(self.last.post());
                let sides =
                    self.rectangle(low, high).flat_map(|(post, (on_side, on_top_or_bottom))| {
                        let is_erasing = self.tool == Tool::Erase;
                        let north = (post.x < high.x && (on_top_or_bottom || is_erasing))
                            .then_some((post, Direction::North));
                        let west = (post.y < high.y && (on_side || is_erasing))
                            .then_some((post, Direction::West));
                        north.into_iter().chain(west)
                    });
                sides.map(|wall| self.wall(wall)).collect()
            }
        }
    }

    /// Drawing takes a rectangle's outline, and other tools all of it. With each place comes
    /// whether it lies on the left or right, and on the top or bottom.
    fn rectangle(
        &self,
        corner: Cell,
        opposite: Cell,
    ) -> impl Iterator<Item = (Cell, (bool, bool))> {
        let (low, high) = corner.box_with(opposite);
        (low.y..=high.y)
            .flat_map(move |y| {
                (low.x..=high.x).map(move |x| {
                    (Cell::new(x, y), (x == low.x || x == high.x, y == low.y || y == high.y))
                })
            })
            .filter(|(_, edges)| self.tool != Tool::Draw || edges.0 || edges.1)
    }

    fn wall(&self, (cell, side): (Cell, Direction)) -> Edit {
        Edit::Wall(cell, side, self.tool == Tool::Draw)
    }

    fn block(&self, cell: Cell) -> Edit {
        Edit::Block(cell, self.tool == Tool::Draw)
    }
}

fn clamped(point: Point, limit: Point) -> Point {
    Point { x: point.x.clamp(-0.4, limit.x), y: point.y.clamp(-0.4, limit.y) }
}

/// The direction that points most nearly from one cell to another.
fn toward(from: Cell, to: Cell) -> Option<Direction> {
    let progress = |direction: &Direction| {
        direction.offset().0 * (to.x - from.x) + direction.offset().1 * (to.y - from.y)
    };
    Direction::SQUARE.into_iter().max_by_key(progress).filter(|_| from != to)
}

/// Neighbour to neighbour, as close to the straight line as can be. Both ends are included.
fn staircase(from: Cell, to: Cell) -> impl Iterator<Item = Cell> {
    let (dx, dy) = (to.x - from.x, to.y - from.y);
    std::iter::successors(Some(from), move |&at| {
        let steps = [Cell::new(at.x + dx.signum(), at.y), Cell::new(at.x, at.y + dy.signum())];
        let off_line = |cell: &Cell| ((cell.x - from.x) * dy - (cell.y - from.y) * dx).abs();
        steps
            .into_iter()
            .zip([at.x != to.x, at.y != to.y])
            .filter_map(|(cell, is_due)| is_due.then_some(cell))
            .min_by_key(off_line)
    })
}

fn walls_between(from: Cell, to: Cell) -> impl Iterator<Item = (Cell, Direction)> {
    staircase(from, to).zip(staircase(from, to).skip(1)).map(|(post, next)| {
        (post.box_with(next).0, if post.y == next.y { Direction::North } else { Direction::West })
    })
}
