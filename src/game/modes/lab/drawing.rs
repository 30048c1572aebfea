//! What the lab draws on the floor: a graph or clusters, and each search's open and closed nodes.

use bevy::{math::DVec2, prelude::*};

use super::{
    results::LabResults,
    setup::Method,
    state::{Lab, LabSet, shows_searches},
    trace::{Place, Trace},
};
use crate::{
    game::{
        view::scene::{
            floor_marks::{FloorOverlay, Tint},
            sketch::{Layer, Sketch, SketchLayers, rgba},
        },
        widgets::theme,
    },
    grid::{Cell, Tiling},
    level::LinkAction,
    navigation::{NavMap, Representation, centre},
    search::{Clusters, Node},
};

/// The most marks of one kind, over all panes. More would merge into a blot and be slow to draw.
const MOST_MARKS: usize = 120_000;
const GRAPH: u32 = 0x9DBBFF;
const WATER: u32 = 0x2FA8E8;

pub(super) fn plugin(app: &mut App) {
    let systems = (draw_ground, draw_searches).in_set(LabSet::Show);
    app.add_systems(Update, systems.distributive_run_if(shows_searches));
}

/// Draws into one pane of a sketch, in the level's own coordinates.
struct Pane<'a> {
    sketch: &'a mut Sketch,
    lab: &'a Lab,
    number: usize,
}

fn draw_ground(lab: Res<Lab>, mut layers: SketchLayers) {
    if !lab.is_redrawn {
        return;
    }
    let (mut sketch, results) = (Sketch::default(), &lab.results);
    for (number, trace) in lab.traces() {
        let mut pane = Pane { sketch: &mut sketch, lab: &lab, number };
        if let Some(map) = results.map.as_ref().filter(|_| results.shows_graph(trace)) {
            pane.graph(map);
        }
        if let Some(clusters) = &results.clusters
            && trace.is_hierarchical()
        {
            pane.clusters(clusters);
        }
    }
    layers.show(Layer::Ground, sketch);
}

fn draw_searches(lab: Res<Lab>, mut overlay: ResMut<FloorOverlay>, mut layers: SketchLayers) {
    if !lab.is_redrawn && !lab.traces().any(|(_, trace)| trace.has_moved) {
        return;
    }
    let (mut sketch, mut floor) = (Sketch::default(), FloorOverlay::default());
    for (number, trace) in lab.traces() {
        let in_pane = |place: Place| place.cell().map(|cell| lab.board.place(number, cell));
        if trace.is_on_graph || trace.is_hierarchical() {
            Pane { sketch: &mut sketch, lab: &lab, number }.search(trace);
            continue;
        }
        floor
            .tints
            .extend(trace.tints().filter_map(|(visit, tint)| Some((in_pane(visit.cell)?, tint))));
        if matches!(trace.method, Method::Search(options) if options.algorithm.can_skip_dead_ends())
        {
            floor.cut_off.extend(lab.results.dead_ends.iter().copied().filter_map(in_pane));
        }
    }
    *overlay = floor;
    layers.show(Layer::Figures, sketch);
}

impl LabResults {
    /// Whether this trace's pane shows the graph. A refused search does too, as the graph may show
    /// why.
    pub(super) fn shows_graph(&self, trace: &Trace) -> bool {
        trace.is_on_graph || !(self.setup.searches_cells() || trace.method == Method::PathDiscovery)
    }
}

impl Pane<'_> {
    fn floor(&self, at: DVec2) -> Vec3 {
        self.lab.board.floor(self.number, at)
    }

    fn fits(&self, marks: usize) -> bool {
        marks * self.lab.board.pane_count() <= MOST_MARKS
    }

    fn line(&mut self, from: DVec2, to: DVec2, width: f32, colour: Vec4) {
        self.sketch.line(self.floor(from), self.floor(to), width, colour);
    }

    fn ring(&mut self, corners: &[DVec2], width: f32, colour: Vec4) {
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            self.line(from, to, width, colour);
        }
    }

    fn dot(&mut self, place: Place, radius: f32, colour: Vec4) {
        self.sketch.dot(self.floor(self.lab.results.position(place)), radius, colour);
    }

    /// The radius of a node's dot, small enough that the nodes of a dense graph do not overlap.
    fn node_radius(&self) -> f32 {
        let spec = &self.lab.results.setup.spec;
        match spec.representation {
            Representation::Flooded => (0.16 * spec.spacing as f32).min(0.2),
            Representation::Visibility => 0.09,
            Representation::Grid => 0.24,
            Representation::Waypoints | Representation::Navmesh => 0.13,
        }
    }

    fn graph(&mut self, map: &NavMap) {
        let (results, network) = (&self.lab.results, map.network());
        let representation = results.setup.spec.representation;
        if self.fits(map.triangles().len()) {
            for (index, corners) in map.triangles().iter().enumerate() {
                let shade = rgba(0x3FD0C8, 0.08 + 0.035 * (index * 7 % 5) as f32);
                self.sketch.patch(corners.map(|at| self.floor(at)), shade);
                self.ring(corners, 0.02, rgba(0x8FF0E8, 0.3));
            }
        }
        if representation == Representation::Waypoints {
            self.water();
        }
        let places = network.places();
        // A navmesh needs no edges drawn, since its triangles show what is connected.
        if representation != Representation::Navmesh && self.fits(network.edge_count() / 2) {
            // The more edges a node has on average, the fainter each edge is drawn.
            let degree = network.edge_count() as f32 / places.len().max(1) as f32;
            let colour = rgba(GRAPH, (1.6 / degree).clamp(0.05, 0.4));
            for from in 0..places.len() as Node {
                let returns = |to: Node| network.edges_from(to).any(|(back, _)| back == from);
                for (to, _) in network.edges_from(from).filter(|&(to, _)| from < to || !returns(to))
                {
                    self.line(places[from as usize], places[to as usize], 0.025, colour);
                }
            }
        }
        if self.fits(map.outlines().iter().map(Vec::len).sum()) {
            for outline in map.outlines() {
                self.ring(outline, 0.035, rgba(theme::RAY, 0.75));
            }
        }
        if self.fits(places.len()) {
            for node in 0..places.len() as Node {
                self.dot(Place::Node(node), self.node_radius() * 0.7, rgba(0xDDE6FA, 0.9));
            }
            for &node in results.dead_ends.iter().filter(|place| place.cell().is_none()) {
                self.dot(node, self.node_radius() * 1.3, rgba(theme::HIT, 1.0));
            }
        }
    }

    fn water(&mut self) {
        let results = &self.lab.results;
        let graph = &results.level.waypoints;
        for link in graph.links.iter().filter(|link| link.action == Some(LinkAction::Swim)) {
            let [from, to] =
                [link.from, link.to].map(|end| results.position(Place::Node(end as Node)));
            self.line(from.lerp(to, 0.1), to.lerp(from, 0.1), 0.8, rgba(WATER, 0.3));
        }
    }

    fn clusters(&mut self, clusters: &Clusters) {
        let results = &self.lab.results;
        let grid = &results.level.grid;
        // Clusters share the cells on their borders.
        let corner =
            |x: i32, y: i32| centre(Cell::new(x.min(grid.width() - 1), y.min(grid.height() - 1)));
        let side = clusters.side;
        let outline = |Cell { x, y }: Cell| {
            [corner(x, y), corner(x + side, y), corner(x + side, y + side), corner(x, y + side)]
        };
        // Only clusters of squares have straight borders to draw.
        if grid.tiling() == Tiling::Square {
            for &first in &clusters.repaired {
                self.sketch.patch(outline(first).map(|at| self.floor(at)), rgba(theme::PIN, 0.5));
            }
            for first in grid.cells().filter(|cell| cell.x % side == 0 && cell.y % side == 0) {
                self.ring(&outline(first), 0.07, rgba(theme::RAY, 0.45));
            }
        }
        if self.fits(clusters.links.len()) {
            for &(from, to) in &clusters.links {
                let [from, to] = [from, to].map(|end| results.position(Place::Cell(end)));
                self.line(from, to, 0.02, rgba(GRAPH, 0.06));
            }
            for &entrance in &clusters.entrances {
                self.dot(Place::Cell(entrance), 0.18, rgba(0xDDE6FA, 0.6));
            }
        }
    }

    fn search(&mut self, trace: &Trace) {
        let results = &self.lab.results;
        let most = MOST_MARKS / self.lab.board.pane_count();
        for (visit, tint) in trace.tints().take(most) {
            if let Some(parent) = visit.parent {
                let [from, to] = [parent, visit.cell].map(|end| results.position(end));
                self.line(from, to, 0.04, rgba(tint.bright(), 0.7));
            }
        }
        for (visit, tint) in trace.tints().take(most) {
            let radius = self.node_radius() * if tint == Tint::Current { 1.9 } else { 1.2 };
            self.dot(visit.cell, radius, rgba(tint.bright(), 1.0));
        }
    }
}
