//! Turns a drag of the pointer into edits.

use super::{
    change::Edit,
    graph::Part,
    snapping::{self, Wall, nearest_post, nearest_wall},
    stroke_start::StrokeStart,
};
use crate::{
    grid::{Cell, Point, Portal, Tiling},
    level::model::{Drawing, Level, limits, lines::cells_between},
};

/// How far outside the level the pointer may go.
const MARGIN: f32 = 0.4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tool {
    #[default]
    Draw,
    Erase,
    Start,
    Goal,
    Terrain,
    Portal,
    Door,
    Rotor,
    Guard,
    Rival,
    Waypoint,
    Link,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Shape {
    #[default]
    Free,
    Line,
    Rectangle,
}

/// One use of a tool, from pressing the button to releasing it.
pub(crate) struct Stroke {
    tool: Tool,
    shape: Shape,
    drawing: Drawing,
    tiling: Tiling,
    /// The bottom right corner of the level.
    extent: Point,
    start: StrokeStart,
    first: Point,
    last: Point,
    last_post: Point,
    /// The walls that a free stroke has touched so far.
    touched: Vec<Wall>,
    /// The cells that the pointer has passed over.
    passed: Vec<Cell>,
    cost: f64,
    one_way: bool,
    every: u32,
}

impl Stroke {
    pub fn begin(tool: Tool, shape: Shape, level: &Level, at: Point) -> Self {
        let tiling = level.grid.tiling();
        let extent = tiling.extent(level.grid.width(), level.grid.height());
        let at = clamped(at, extent);
        let mut stroke = Self {
            tool,
            shape,
            drawing: level.drawing,
            tiling,
            extent,
            start: StrokeStart::new(level, at),
            first: at,
            last: at,
            last_post: nearest_post(tiling, at),
            touched: Vec::from_iter(
                snapping::is_at_wall(tiling, at).then(|| nearest_wall(tiling, at)),
            ),
            passed: Vec::new(),
            cost: 1.0,
            one_way: false,
            every: limits::DEFAULT_EVERY,
        };
        stroke.move_to(at);
        stroke
    }

    /// Sets the cost of the terrain or portal that the stroke makes.
    pub fn with_cost(self, cost: f64) -> Self {
        Self { cost, ..self }
    }

    #[cfg(feature = "game")]
    pub fn with_one_way(self, one_way: bool) -> Self {
        Self { one_way, ..self }
    }

    /// Sets the number of moves between changes, for the door or rotor that the stroke makes.
    pub fn with_every(self, every: u32) -> Self {
        Self { every, ..self }
    }

    pub fn move_to(&mut self, point: Point) {
        let (tiling, point) = (self.tiling, clamped(point, self.extent));
        for at in way(std::mem::replace(&mut self.last, point), point) {
            extend_by_new(&mut self.passed, tiling.cell_at(at));
            match self.tool {
                // Drawing snaps from post to post, so that a shaky hand still draws straight.
                Tool::Draw if snapping::is_at_post(tiling, at) => {
                    let from = std::mem::replace(&mut self.last_post, nearest_post(tiling, at));
                    self.touched.extend(snapping::walls_between(tiling, from, self.last_post));
                }
                // Erasing takes whatever it runs along or through, so that it can carve a corridor.
                Tool::Erase if snapping::is_at_wall(tiling, at) => {
                    extend_by_new(&mut self.touched, nearest_wall(tiling, at));
                }
                _ => {}
            }
        }
    }

    /// All the edits of the stroke so far.
    pub fn edits(&self) -> Vec<Edit> {
        let (start, last) = (&self.start, self.tiling.cell_at(self.last));
        let is_drawing = self.tool == Tool::Draw;
        match self.tool {
            Tool::Draw | Tool::Erase if self.drawing == Drawing::Blocks => {
                self.cells().into_iter().map(|cell| Edit::Block(cell, is_drawing)).collect()
            }
            Tool::Draw | Tool::Erase => (self.walls().into_iter())
                .map(|(cell, side)| Edit::Wall(cell, side, is_drawing))
                .collect(),
            Tool::Terrain => vec![Edit::Terrain(self.cells(), self.cost)],
            Tool::Start => vec![Edit::Start(start.cell), Edit::Facing(start.facing(last))],
            Tool::Goal => vec![start.goal(last)],
            Tool::Portal if start.cell == last => vec![Edit::RemovePortal(last)],
            Tool::Portal => vec![Edit::Portal(Portal {
                from: start.cell,
                to: last,
                cost: self.cost,
                one_way: self.one_way,
            })],
            Tool::Door => vec![start.door(self.every)],
            Tool::Rotor => vec![start.rotor(last, self.every)],
            Tool::Guard => vec![start.guard(last)],
            Tool::Rival => vec![start.rival(last)],
            Tool::Waypoint => vec![start.place_waypoint(last)],
            Tool::Link => Vec::from_iter(start.link(last)),
        }
    }

    /// The waypoint or link that the stroke has made or touched. `level` has its edits applied.
    pub fn selection(&self, level: &Level) -> Option<Part> {
        let (graph, last) = (&level.waypoints, self.tiling.cell_at(self.last));
        match (self.tool, self.start.waypoint) {
            (Tool::Waypoint, pressed) => pressed.or(graph.index_at(last)).map(Part::Waypoint),
            (Tool::Link, Some(from)) if last != self.start.cell => {
                graph.link_between(from, graph.index_at(last)?).map(Part::Link)
            }
            (Tool::Link, _) => snapping::link_near(graph, self.tiling, self.first).map(Part::Link),
            _ => None,
        }
    }

    /// The line from a waypoint to the pointer, while a new link is being dragged.
    #[cfg(feature = "game")]
    pub fn loose_link(&self) -> Option<[Point; 2]> {
        let is_linking = self.tool == Tool::Link && self.start.waypoint.is_some();
        is_linking.then(|| [self.tiling.centre(self.start.cell), self.last])
    }

    /// The cells that the stroke covers. Of a rectangle, `Draw` takes the outline and other tools
    /// the whole area.
    fn cells(&self) -> Vec<Cell> {
        let (first, last) = (self.start.cell, self.tiling.cell_at(self.last));
        let (low, high) = first.box_with(last);
        let is_outline =
            |at: &Cell| [low.x, high.x].contains(&at.x) || [low.y, high.y].contains(&at.y);
        match self.shape {
            Shape::Free => self.passed.clone(),
            Shape::Line => cells_between(self.tiling, first, last).collect(),
            Shape::Rectangle => snapping::cells_of_box(low, high)
                .filter(|cell| self.tool != Tool::Draw || is_outline(cell))
                .collect(),
        }
    }

    fn walls(&self) -> Vec<Wall> {
        let [from, to] = [self.first, self.last].map(|end| nearest_post(self.tiling, end));
        match self.shape {
            Shape::Free => self.touched.clone(),
            Shape::Line => snapping::walls_between(self.tiling, from, to).collect(),
            Shape::Rectangle => {
                snapping::walls_of_box(self.tiling, from, to, self.tool != Tool::Draw)
            }
        }
    }
}

fn clamped(point: Point, extent: Point) -> Point {
    Point::new(point.x.clamp(-MARGIN, extent.x + MARGIN), point.y.clamp(-MARGIN, extent.y + MARGIN))
}

/// Samples the line between two points so densely that no wall is skipped.
fn way(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let steps = ((to - from).length() * 8.0).ceil().max(1.0);
    (0..=steps as u32).map(move |step| from + (to - from) * (step as f32 / steps))
}

fn extend_by_new<Item: PartialEq>(items: &mut Vec<Item>, item: Item) {
    if items.last() != Some(&item) {
        items.push(item);
    }
}
