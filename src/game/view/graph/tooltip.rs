//! What a node is, and how its promising value adds up.

use bevy_egui::egui::{self, Ui};

use crate::{
    explore::{MOUTH_VALUE, Mouth, NodeState},
    game::widgets::{
        controls::{bold, muted},
        style,
    },
    grid::Cell,
    sim::{Walker, counted},
};

pub(super) fn show(ui: &mut Ui, walker: &Walker, cell: Cell) {
    let (spot, node) = (walker.frame().spot(cell), walker.node_at(cell));
    let terms: Vec<_> = walker.knowledge().value_terms(spot).collect();
    let portal = if node.mouth == Mouth::Unexplored { MOUTH_VALUE } else { 0 };
    let value = portal + terms.iter().map(|(_, term)| term).sum::<u32>();
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.spacing_mut().item_spacing.y = 3.0;
    ui.label(bold(format!("Node {spot}"), 15.0));
    ui.label(match node.state {
        _ if cell == walker.cell() => "Walked: the current cell",
        NodeState::Walked => "Walked",
        NodeState::Reachable if node.is_goal => "Reachable, and a goal",
        NodeState::Reachable if value > 0 => "Reachable, not walked: a candidate",
        NodeState::Reachable => "Reachable, but it promises nothing new",
        NodeState::Discovered | NodeState::Unmapped => "Discovered, with no known way in",
    });
    let cost = walker.knowledge().cost(node);
    if cost.total_cmp(&1.0).is_ne() {
        ui.label(format!("A step into it costs {cost}"));
    }
    if let Some((other, _)) = walker.knowledge().portal(spot) {
        ui.label(match node.mouth {
            Mouth::OneWay => format!("A one-way portal leads to {other}"),
            Mouth::None => format!("A one-way portal comes from {other}"),
            _ => format!("A portal joins it to {other}"),
        });
    }
    if node.doors.size() > 0 {
        ui.label(format!("It has {}", counted(node.doors.size() as usize, "door")));
    }
    ui.separator();
    if portal > 0 {
        ui.label(muted(format!("+{portal}   its portal leads somewhere unknown")));
    }
    for &(side, term) in &terms {
        let across = spot.neighbour(side);
        let reason = match walker.knowledge().node(across).state {
            NodeState::Unmapped => "is not mapped".to_owned(),
            NodeState::Walked => "is walked".to_owned(),
            _ => format!("has {}", counted(term as usize, "other unknown side")),
        };
        ui.label(muted(format!("+{term}   {across} {reason}")));
    }
    if terms.is_empty() {
        ui.label(muted("All its sides are known"));
    }
    ui.label(bold(format!("Promising value {value}"), 14.0).color(style::ACCENT));
}
