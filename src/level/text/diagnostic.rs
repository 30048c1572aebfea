//! Errors, warnings and notes that name the file, the place and the cause.

use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::options::{Choice, ReadOptions};
use crate::level::model::printable;

/// How many characters are shown on each side of an error. A drawing's row can have 8193.
const CONTEXT_CHARS: usize = 48;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Diagnostic {
    pub severity: Severity,
    pub file: String,
    pub message: String,
    pub help: Option<String>,
    pub place: Option<Box<SourcePlace>>,
    /// Other ways to read the file.
    pub choices: Vec<Choice>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    /// Nothing is wrong, but something was inferred.
    Note,
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SourcePlace {
    /// The line and the column count from 1, and the column counts characters.
    pub line: usize,
    pub column: usize,
    /// The text of the line before and after the error's position, shortened if it is long.
    pub before: String,
    pub after: String,
}

impl Diagnostic {
    pub fn error(file: &str, message: impl AsRef<str>) -> Self {
        Self {
            severity: Severity::Error,
            file: printable(file),
            message: printable(message.as_ref()),
            help: None,
            place: None,
            choices: Vec::new(),
        }
    }

    pub fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    pub fn into_note(self) -> Self {
        Self { severity: Severity::Note, ..self }
    }

    pub fn with_choice(mut self, label: impl AsRef<str>, options: ReadOptions) -> Self {
        self.choices.push(Choice { label: printable(label.as_ref()), options });
        self
    }

    pub fn with_help(self, help: impl AsRef<str>) -> Self {
        Self { help: Some(printable(help.as_ref())), ..self }
    }

    /// Adds "did you mean" if one of `known` is close to `found`, and otherwise lists them.
    pub fn suggesting(self, found: &str, known: &[&str]) -> Self {
        self.with_help(format!("expected one of `{}`", known.join("`, `"))).guessing(found, known)
    }

    /// Replaces the help with "did you mean" if one of `known` is close to `found`.
    pub(in crate::level) fn guessing(self, found: &str, known: &[&str]) -> Self {
        let found: String = found.chars().take(CONTEXT_CHARS).collect::<String>().to_lowercase();
        let closest = known
            .iter()
            .map(|name| (strsim::damerau_levenshtein(&found, &name.to_lowercase()), name))
            .filter(|(distance, name)| *distance <= (name.len() / 3).max(1))
            .min();
        match closest {
            Some((_, name)) => self.with_help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Points at the byte `offset` of the file's `text`.
    pub(in crate::level) fn at(self, text: &str, offset: usize) -> Self {
        let (head, tail) = text.split_at(text.floor_char_boundary(offset));
        let before = head.rsplit('\n').next().unwrap_or_default();
        let after = tail.split('\n').next().unwrap_or_default();
        let skipped = before.chars().count().saturating_sub(CONTEXT_CHARS);
        let kept_before: String = before.chars().skip(skipped).collect();
        let place = SourcePlace {
            line: head.bytes().filter(|&byte| byte == b'\n').count() + 1,
            column: before.chars().count() + 1,
            before: printable(&if skipped > 0 { format!("…{kept_before}") } else { kept_before }),
            after: printable(&shortened(after)),
        };
        Self { place: Some(Box::new(place)), ..self }
    }

    /// `file:line:column`, as editors understand it.
    pub fn location(&self) -> String {
        match &self.place {
            Some(place) => format!("{}:{}:{}", self.file, place.line, place.column),
            None => self.file.clone(),
        }
    }

    /// The message with colour codes, which `anstream` strips unless they go to a terminal.
    pub fn styled(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let severity = match self.severity {
            Severity::Note => Level::NOTE,
            Severity::Warning => Level::WARNING,
            Severity::Error => Level::ERROR,
        };
        let mut group = Group::with_title(severity.primary_title(&self.message));
        // The renderer counts the column itself, which is wrong for a line whose start was cut off.
        let is_whole = |place: &SourcePlace| place.before.chars().count() + 1 == place.column;
        if !self.place.as_deref().is_some_and(is_whole) {
            group = group.element(Origin::path(self.location()));
        }
        if let Some(place) = &self.place {
            let start = place.before.len();
            let end = start + place.after.chars().next().map_or(0, char::len_utf8);
            group = group.element(
                Snippet::source(format!("{}{} ", place.before, place.after))
                    .path(is_whole(place).then_some(&self.file))
                    .line_start(place.line)
                    .annotation(AnnotationKind::Primary.span(start..end)),
            );
        }
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(help));
        }
        renderer.render(&[group])
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl std::error::Error for Diagnostic {}

/// Cuts text to a length that fits in a message.
pub(in crate::level) fn shortened(text: &str) -> String {
    match text.char_indices().nth(CONTEXT_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
