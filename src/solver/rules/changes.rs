//! How the rules change a level, or several.

use crate::level::Diagnostic;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Changes {
    /// The names of what no request could sense or use.
    pub(super) left_out: Vec<&'static str>,
    pub(super) moves_start: bool,
    pub(super) moves_goal: bool,
}

impl Changes {
    pub fn add(&mut self, other: &Self) {
        for name in &other.left_out {
            if !self.left_out.contains(name) {
                self.left_out.push(name);
            }
        }
        self.moves_start |= other.moves_start;
        self.moves_goal |= other.moves_goal;
    }

    /// `None` if nothing was changed.
    pub fn note(&self, file: &str) -> Option<Diagnostic> {
        let left_out = (!self.left_out.is_empty())
            .then(|| format!("a solver's run leaves out {}", self.left_out.join(", ")));
        let goal = if self.moves_goal { ", and the goal is the centre" } else { "" };
        let marks = (self.moves_start || self.moves_goal).then(|| {
            format!(
                "contest rules ignore the level's marks: the start is the bottom left, facing north{goal}"
            )
        });
        let clauses: Vec<String> = left_out.into_iter().chain(marks).collect();
        (!clauses.is_empty()).then(|| Diagnostic::error(file, clauses.join("; ")).into_note())
    }
}
