//! A player's map: the floor and the walls found so far, with the clue and the guards.

use bevy_egui::egui::{self, Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, Ui, Vec2, vec2};

use super::{palette::goal_mark, viewport::GraphViewport};
use crate::{
    explore::{Mouth, NodeState},
    game::{
        widgets::{
            controls,
            style::{self, rgb},
            theme,
        },
        world::space,
    },
    grid::{Cell, Point},
    sim::{ClueLog, ClueReading, Mood, Passage, PlayerView, Walker},
};

const FOG: Color32 = rgb(0x1F2438);
const SEEN: Color32 = rgb(0x2F5296);
const WALKED: Color32 = rgb(0x22697A);
const WATCHED: Color32 = rgb(0x9A2230);
const ROAD: Color32 = rgb(0x7C869C);
const POSSIBLE: Color32 = rgb(0x6B2C62);
/// Cells that are fewer points apart than this have no room for a number.
const NUMBER_PITCH: f32 = 14.0;

pub(super) struct FloorPlan<'a> {
    pub painter: &'a Painter,
    pub rect: Rect,
    pub viewport: GraphViewport,
    pub view: PlayerView<'a>,
}

impl FloorPlan<'_> {
    /// `hint` is a route to be shown, from the player's cell.
    pub fn paint(&self, clues: &ClueLog, hint: &[Cell]) {
        let cells = self.visible_cells(self.view.0.known_corners());
        let lit: Vec<Cell> = cells.filter(|&cell| self.view.is_lit(cell)).collect();
        self.fog();
        self.possible_places(clues, &lit);
        for &cell in &lit {
            self.fill(cell, self.ground(cell));
        }
        self.view.watched_cells().for_each(|cell| self.fill(cell, WATCHED));
        for &cell in &lit {
            self.sides(cell);
        }
        self.distances(clues);
        for step in hint.windows(2) {
            self.painter.line_segment([self.at(step[0]), self.at(step[1])], (2.5, style::ACCENT));
        }
        for &cell in &lit {
            self.contents(cell);
        }
        self.figures();
    }

    fn at(&self, cell: Cell) -> Pos2 {
        self.viewport.position(self.rect, cell)
    }

    fn place(&self, point: Point) -> Pos2 {
        self.viewport.place(self.rect, point)
    }

    fn on_screen(&self, direction: Point) -> Vec2 {
        self.viewport.rotation * vec2(direction.x, direction.y)
    }

    /// The ground that may be part of the level: inside the outline, or else everywhere.
    fn fog(&self) {
        let Some(corners) = self.view.outline() else {
            self.painter.rect_filled(self.rect, 8, FOG);
            return;
        };
        let area = space::area(self.view.tiling(), corners);
        let [low, high] = [area.min, area.max].map(|corner| corner / space::CELL);
        let corners = [(low.x, low.y), (high.x, low.y), (high.x, high.y), (low.x, high.y)];
        let corners = corners.map(|(x, y)| self.place(Point::new(x, y))).to_vec();
        self.painter.add(Shape::convex_polygon(corners, FOG, (1.0, style::MUTED)));
    }

    /// Tints the cells that fit all that the clue has said, unless a goal in sight explains it.
    fn possible_places(&self, clues: &ClueLog, lit: &[Cell]) {
        let Some((reading, _)) = clues.latest() else { return };
        let (tiling, here) = (self.view.tiling(), self.view.cell());
        let explains =
            |&cell: &Cell| self.view.holds_due_goal(cell) && reading.fits(tiling, here, cell);
        let is_over = self.view.0.outcome().is_some();
        if is_over || matches!(reading, ClueReading::Beacon(_)) || lit.iter().any(explains) {
            return;
        }
        let everywhere = (Cell::new(i32::MIN, i32::MIN), Cell::new(i32::MAX, i32::MAX));
        let cells = self.visible_cells(self.view.outline().unwrap_or(everywhere));
        for cell in clues.possible_places(self.view.0, cells) {
            self.fill(cell, POSSIBLE);
        }
    }

    fn visible_cells(&self, corners: (Cell, Cell)) -> impl Iterator<Item = Cell> + use<> {
        let (first, last) = self.viewport.visible(self.rect, corners);
        (first.y..=last.y).flat_map(move |y| (first.x..=last.x).map(move |x| Cell::new(x, y)))
    }

    fn ground(&self, cell: Cell) -> Color32 {
        match self.view.cost(cell) {
            cost if cost > 1.0 => rgb(theme::MUD),
            cost if cost < 1.0 => ROAD,
            _ if self.view.0.node_at(cell).state == NodeState::Walked => WALKED,
            _ => SEEN,
        }
    }

    fn fill(&self, cell: Cell, colour: Color32) {
        let corners = self.view.tiling().corners(cell).map(|corner| self.place(corner)).collect();
        self.painter.add(Shape::convex_polygon(corners, colour, (0.6, colour.gamma_multiply(0.7))));
    }

    fn sides(&self, cell: Cell) {
        let (tiling, width) = (self.view.tiling(), (self.viewport.pitch * 0.11).clamp(1.2, 3.0));
        for (side, across) in tiling.neighbours(cell) {
            if self.view.is_block(across) {
                self.fill(across, rgb(0x566084));
            }
            let [from, to] = tiling.ends(cell, side).map(|end| self.place(end));
            let (door, overhang) = (rgb(theme::DOOR), (to - from).normalized() * width / 2.0);
            match self.view.passage(cell, side) {
                Passage::Open => {}
                Passage::Wall => {
                    self.painter
                        .line_segment([from - overhang, to + overhang], (width, style::TEXT));
                }
                Passage::Timed(timer) if timer.is_shut(self.view.time()) => {
                    self.painter.line_segment([from, to], (width * 1.5, door));
                }
                Passage::Timed(_) => {
                    for (post, other) in [(from, to), (to, from)] {
                        self.painter
                            .line_segment([post, post.lerp(other, 0.22)], (width * 1.5, door));
                    }
                }
                Passage::Unknown => {
                    for share in [0.2, 0.5, 0.8] {
                        self.painter.circle_filled(
                            from.lerp(to, share),
                            width * 0.45,
                            style::MUTED,
                        );
                    }
                }
            }
        }
    }

    /// Writes each distance where it was read, so that the player need not remember them.
    fn distances(&self, clues: &ClueLog) {
        if self.viewport.pitch < NUMBER_PITCH {
            return;
        }
        let font = style::bold((self.viewport.pitch * 0.5).clamp(9.0, 14.0).floor());
        for &(cell, reading) in clues.readings() {
            if let ClueReading::Distance(cells) = reading
                && cell != self.view.cell()
                && self.rect.contains(self.at(cell))
            {
                let ink = rgb(0xFFC4EE);
                self.painter.text(self.at(cell), Align2::CENTER_CENTER, cells, font.clone(), ink);
            }
        }
    }

    fn contents(&self, cell: Cell) {
        let (node, size) = (self.view.0.node_at(cell), (self.viewport.pitch * 0.34).max(4.0));
        if node.mouth != Mouth::None {
            let stroke = Stroke::new(2.0, rgb(theme::PORTAL));
            self.painter.circle_stroke(self.at(cell), size, stroke);
            if let Some((exit, _)) = self.view.exit(cell) {
                let mut ends = [self.at(cell), self.at(exit)];
                // The ends are sorted, so that both mouths draw the same dashes.
                ends.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
                self.painter.extend(Shape::dashed_line(&ends, stroke, 6.0, 5.0));
            }
        }
        if node.is_goal {
            self.painter.add(goal_mark(self.at(cell), size * 1.2));
        }
    }

    /// The beacons, the opponents that the player notices, and the player.
    pub fn figures(&self) {
        let (run, size) = (self.view.0, (self.viewport.pitch * 0.4).max(5.5));
        for beacon in self.view.beacons() {
            self.painter.add(goal_mark(self.at(beacon), size));
        }
        if let Some(rival) = run.rival().filter(|rival| run.notices(rival.cell())) {
            self.arrow(rival, size, rgb(theme::RIVAL));
        }
        for guard in self.view.guards() {
            self.arrow(guard, size * 1.1, rgb(theme::GUARD));
            let sign = match guard.mood() {
                Mood::Patrolling => continue,
                Mood::Investigating | Mood::Searching => "?",
                Mood::Chasing => "!",
            };
            let above = self.at(guard.cell()) - vec2(0.0, size);
            self.painter.text(above, Align2::CENTER_BOTTOM, sign, style::bold(15.0), style::ACCENT);
        }
        self.arrow(run, size, style::ACCENT);
    }

    fn arrow(&self, walker: &Walker, size: f32, colour: Color32) {
        let (centre, ahead) =
            (self.at(walker.cell()), self.on_screen(walker.facing().unit()) * size);
        let (tail, wing) = (centre - ahead * 0.7, ahead.rot90() * 0.75);
        let corners = vec![centre + ahead, tail - wing, tail + wing];
        self.painter.add(Shape::convex_polygon(corners, colour, (1.0, Color32::WHITE)));
    }
}

/// Names the colours that this level's plan can have.
pub(super) fn legend(ui: &mut Ui, view: PlayerView) {
    let level = view.0.level();
    let has_area =
        matches!(ClueReading::of(view.0), Some(ClueReading::Bearing(_) | ClueReading::Distance(_)));
    let entries = [
        ("walked", WALKED, true),
        ("seen", SEEN, true),
        ("gem may be here", POSSIBLE, has_area),
        ("mud", rgb(theme::MUD), level.grid.terrains().iter().any(|terrain| terrain.cost > 1.0)),
        ("door", rgb(theme::DOOR), !level.movers.is_empty()),
        ("watched", WATCHED, !level.guards.is_empty()),
    ];
    ui.spacing_mut().interact_size.y = 16.0;
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.horizontal(|ui| {
        let shown =
            entries.into_iter().filter(|entry| entry.2).map(|(name, colour, _)| (name, colour));
        // The first two are the plainest, and give way if there is no room for all.
        let surplus = shown.clone().count().saturating_sub(3);
        controls::legend(ui, shown.skip(surplus));
    });
    ui.label(
        egui::RichText::new("A dotted side may be open, or a wall.").color(style::MUTED).size(13.0),
    );
}
