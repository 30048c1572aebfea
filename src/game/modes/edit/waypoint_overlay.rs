//! The level's waypoints and links, drawn over the scene.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{analysis::LiveAnalysis, tools::Brush};
use crate::{
    game::{
        mode::Mode,
        view::camera::pose::CameraPose,
        widgets::{
            screen::{Screen, UiSet},
            style, waypoints,
        },
        world::{current_level::CurrentLevel, space},
    },
    level::edit::{Part, Stroke},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        draw.in_set(UiSet::Overlays).run_if(in_state(Mode::Edit)),
    );
}

fn draw(
    mut screen: Screen,
    (pose, live): (Res<CameraPose>, Res<LiveAnalysis>),
    (brush, current): (Res<Brush>, Res<CurrentLevel>),
) {
    let level = current.level();
    let (graph, tiling, selection) =
        (&level.waypoints, level.grid.tiling(), brush.selection(level));
    let blocked = live.latest.as_ref().map_or(&[][..], |analysis| &analysis.blocked_links);
    screen.show("waypoints", |view| {
        let rect = view.max_rect();
        let (mut painter, radius) =
            (view.painter_at(rect), waypoints::radius(pose.cell_size(rect)));
        // For the other tools, the start, the goals and the route must show through.
        painter.set_opacity(if brush.edits_graph() { 1.0 } else { 0.6 });
        let on_screen = |point| pose.on_screen(rect, space::on_floor(point));
        let places: Vec<_> =
            graph.points.iter().map(|point| on_screen(tiling.centre(point.cell))).collect();
        let links = graph.links.iter().enumerate().filter_map(|(index, link)| {
            Some((index, link, [places[link.from]?, places[link.to]?]))
        });
        let loose = brush.stroke.as_ref().and_then(Stroke::loose_link);
        if let Some([Some(from), Some(to)]) = loose.map(|ends| ends.map(on_screen)) {
            painter.line_segment([from, to], (2.0, style::ACCENT));
        }
        for (index, link, ends) in links.clone() {
            // The selection is drawn as a border, so that the link keeps its own colour.
            if selection == Some(Part::Link(index)) {
                painter.line_segment(ends, (8.0, style::ACCENT));
                painter.line_segment(ends, (4.5, style::WELL));
            }
            let is_blocked = blocked.binary_search(&index).is_ok();
            let colour = if is_blocked { style::BAD } else { waypoints::colour(link.action) };
            waypoints::link(&painter, ends, radius, link, colour);
        }
        for (_, link, ends) in links {
            if let Some(cost) = link.cost {
                waypoints::link_label(&painter, ends, radius, link, cost.to_string());
            }
        }
        for (index, (point, place)) in graph.points.iter().zip(&places).enumerate() {
            let is_selected = selection == Some(Part::Waypoint(index));
            let fill = if is_selected { style::ACCENT } else { waypoints::PLAIN };
            if let Some(at) = *place {
                // A badge moves off the start or a goal, except while the graph is edited: then it
                // must be drawn where it can be grabbed.
                let is_marked = point.cell == level.start || level.goals.contains(point.cell);
                let is_lifted = is_marked && !brush.edits_graph();
                let at = if is_lifted { waypoints::lifted(at, pose.cell_size(rect)) } else { at };
                waypoints::badge(&painter, at, radius, &point.name, fill);
            }
        }
    });
}
