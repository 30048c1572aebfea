//! XML as a stream of elements, with bounded nesting and no entities of the file's own.

use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

use crate::level::{
    formats::map_editors::plan::{check_count, offset_of},
    model::limits,
    text::{Diagnostic, Source, shortened},
};

/// The most attributes of one element.
const ATTRIBUTES: usize = 64;
/// The most characters of an attribute that are unescaped.
const LONGEST_TEXT: usize = 1024;

pub(super) enum Event<'file> {
    /// An element's tag, whose attributes [`Elements`] holds until the next event.
    Open(&'file str),
    /// An element's end, with the text between its tags.
    Close(&'file str),
}

pub(super) struct Elements<'file> {
    source: &'file Source,
    tokens: Tokenizer<'file>,
    /// The names of the open elements, and where their content starts.
    open: Vec<(&'file str, usize)>,
    /// Whether the last tag ended with `/>`.
    is_empty: bool,
    attributes: Vec<(&'file str, &'file str)>,
    /// Where the last opening tag starts.
    pub at: usize,
}

impl<'file> Elements<'file> {
    /// `document` is a slice of the file's text.
    pub fn of_document(source: &'file Source, document: &'file str) -> Self {
        Self::new(source, Tokenizer::from(document), offset_of(source, document))
    }

    /// `content` is a slice of the file's text that lies between two tags.
    pub fn of_content(source: &'file Source, content: &'file str) -> Self {
        Self::new(
            source,
            Tokenizer::from_fragment(content, 0..content.len()),
            offset_of(source, content),
        )
    }

    fn new(source: &'file Source, tokens: Tokenizer<'file>, at: usize) -> Self {
        Self { source, tokens, open: Vec::new(), is_empty: false, attributes: Vec::new(), at }
    }

    pub fn next(&mut self) -> Result<Option<Event<'file>>, Diagnostic> {
        let source = self.source;
        if std::mem::take(&mut self.is_empty) {
            return Ok(self.open.pop().map(|(_, at)| Event::Close(&source.text[at..at])));
        }
        loop {
            let rest = self.tokens.stream().slice_tail().as_str();
            let token = match self.tokens.next() {
                Some(Ok(token)) => token,
                None if self.open.is_empty() => return Ok(None),
                Some(Err(_)) if rest.contains('>') => {
                    return Err(self.invalid(
                        offset_of(source, rest.trim_start()),
                        "this is no tag or attribute",
                    ));
                }
                _ => {
                    return Err(self.invalid(source.text.trim_end().len(), "the file is cut short"));
                }
            };
            let span = token.span().as_str();
            let at = offset_of(source, span);
            match token {
                Token::ElementStart { local, .. } => {
                    self.at = at;
                    self.attributes.clear();
                    self.open.push((local.as_str(), at));
                    check_count(source, "nested elements", self.open.len(), limits::NESTING, at)?;
                }
                Token::Attribute { local, value, .. } => {
                    self.attributes.push((local.as_str(), value.as_str()));
                    check_count(source, "attributes", self.attributes.len(), ATTRIBUTES, at)?;
                }
                Token::ElementEnd { end: ElementEnd::Close(_, closed), .. } => {
                    return match self.open.pop() {
                        Some((name, start)) if name == closed.as_str() => {
                            Ok(Some(Event::Close(&source.text[start..at])))
                        }
                        open => {
                            let name = shortened(open.unwrap_or_default().0);
                            Err(self.invalid(at, &format!("expected `</{name}>`")))
                        }
                    };
                }
                Token::ElementEnd { end, .. } => {
                    self.is_empty = end == ElementEnd::Empty;
                    return Ok(self.open.last_mut().map(|(name, start)| {
                        *start = at + span.len();
                        Event::Open(name)
                    }));
                }
                Token::EntityDeclaration { .. } => {
                    return Err(self.invalid(at, "it declares entities, which Tiled never does"));
                }
                _ => {}
            }
        }
    }

    fn invalid(&self, at: usize, cause: &str) -> Diagnostic {
        self.source
            .error_at(at, format!("the map's XML cannot be read: {cause}"))
            .with_help("save the map again from Tiled")
    }

    /// An attribute as it is written. A missing one is empty.
    pub fn raw(&self, name: &str) -> &'file str {
        self.attributes.iter().find(|(own, _)| *own == name).map_or("", |(_, value)| value)
    }

    /// An attribute with references such as `&amp;` resolved.
    pub fn text(&self, name: &str) -> String {
        let raw = self.raw(name);
        let mut pieces = raw[..raw.floor_char_boundary(LONGEST_TEXT)].split('&');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces.map(|piece| format!("&{piece}")) {
            let mut stream = Stream::from(piece.as_str());
            match stream.try_consume_reference() {
                Some(Reference::Char(character)) => {
                    text.extend([character].into_iter().chain(piece[stream.pos()..].chars()));
                }
                _ => text += &piece,
            }
        }
        text
    }

    pub fn number<Number: std::str::FromStr>(
        &self,
        name: &str,
    ) -> Result<Option<Number>, Diagnostic> {
        let raw = self.raw(name);
        let error = |_| {
            let message = format!("`{name}` is not a number that it can be");
            self.source.error_at(offset_of(self.source, raw), message)
        };
        (!raw.is_empty()).then(|| raw.trim().parse().map_err(error)).transpose()
    }

    /// Two numbers that go together. A missing one is zero.
    pub fn pair<Number: std::str::FromStr + Default>(
        &self,
        first: &str,
        second: &str,
    ) -> Result<[Number; 2], Diagnostic> {
        Ok([self.number(first)?.unwrap_or_default(), self.number(second)?.unwrap_or_default()])
    }
}
