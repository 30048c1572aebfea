//! What the names of layers, levels and objects mean.

use std::collections::HashMap;

use crate::level::text::{Diagnostic, Source, shortened};

/// The most characters of a name that count.
const LONGEST: usize = 128;
/// The most names that a message lists.
const MOST_LISTED: usize = 12;

/// Words for each end, the surest first.
const STARTS: [&str; 4] = ["start", "player", "entrance", "spawn"];
const GOALS: [&str; 4] = ["goal", "exit", "finish", "end"];
/// Words that can stand beside those, as in `StartPoint`. `EnemyStart` is no start.
const FILLERS: &str = "ing point position pos location marker level maze the door zone area tile \
                       cell flag trigger north east south west left right top bottom one two main";

/// What an object stands for. A lower rank is a surer name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Role {
    pub is_goal: bool,
    pub rank: usize,
}

impl Role {
    pub fn of(name: &str) -> Option<Self> {
        let letters = name.chars().take(LONGEST).filter(|character| character.is_alphabetic());
        let letters: String = letters.map(|letter| letter.to_ascii_lowercase()).collect();
        let (mut rest, mut words) = (letters.as_str(), Vec::new());
        while !rest.is_empty() {
            let word = STARTS
                .into_iter()
                .chain(GOALS)
                .chain(FILLERS.split(' '))
                .find(|&word| rest.starts_with(word))?;
            words.push(word);
            rest = &rest[word.len()..];
        }
        let role = |is_goal, known: [&str; 4]| {
            known.iter().position(|word| words.contains(word)).map(|rank| Self { is_goal, rank })
        };
        // A goal and an exit are both ends, where a start and a player are rivals for one.
        let goal = role(true, GOALS).map(|goal| Self { rank: goal.rank.max(1), ..goal });
        goal.or_else(|| role(false, STARTS))
    }
}

/// How surely a layer of this name holds the walls. Lower is surer.
pub(super) fn wall_rank(name: &str) -> Option<usize> {
    let name = name.to_lowercase().replace("wallpaper", "");
    let ranks: [&[&str]; 2] = [&["wall", "collision", "collid"], &["solid", "obstacle"]];
    ranks.iter().position(|words| words.iter().any(|word| name.contains(word)))
}

/// The name of something inside a group or a world, as in `Dungeon/Walls`.
pub(super) fn path(parent: &str, name: &str) -> String {
    let name: String = name.chars().take(LONGEST).collect();
    if parent.is_empty() { name } else { format!("{parent}/{name}") }
}

/// The names of a file's layers or levels, made unique so that a flag can pick any of them.
pub(super) struct Names(pub Vec<String>);

impl Names {
    pub fn new<'name>(names: impl Iterator<Item = &'name str>) -> Self {
        let mut counts = HashMap::new();
        let unique = |name| match counts.entry(name).and_modify(|count| *count += 1).or_insert(1) {
            1 => String::from(name),
            count => format!("{name} ({count})"),
        };
        Self(names.map(unique).collect())
    }

    /// The place of the `thing`, such as "level", that a flag names.
    pub fn find(&self, source: &Source, thing: &str, wanted: &str) -> Result<usize, Diagnostic> {
        let lower = wanted.to_lowercase();
        let ending = format!("/{lower}");
        let tests: [&dyn Fn(&str) -> bool; 3] =
            [&|name| name == wanted, &|name| name.to_lowercase() == lower, &|name| {
                name.to_lowercase().ends_with(&ending)
            }];
        let all = 0..self.0.len();
        let matches =
            tests.map(|test| all.clone().filter(|&at| test(&self.0[at])).collect::<Vec<_>>());
        let (how_many, listed) = match matches.into_iter().find(|found| !found.is_empty()) {
            Some(found) if found.len() == 1 => return Ok(found[0]),
            Some(found) => ("more than one", found),
            None => ("no", all.collect()),
        };
        let message = format!("there is {how_many} {thing} named `{}`", shortened(wanted));
        Err(Diagnostic::error(&source.name, message)
            .with_help(format!("expected one of {}", self.list(&listed))))
    }

    /// The first of these places, as many as a message can show.
    pub fn shown<'list>(&'list self, places: &'list [usize]) -> impl Iterator<Item = &'list str> {
        places.iter().take(MOST_LISTED).map(|&at| self.0[at].as_str())
    }

    pub fn list(&self, places: &[usize]) -> String {
        let list = self.shown(places).collect::<Vec<_>>().join("`, `");
        match places.len().saturating_sub(MOST_LISTED) {
            0 => format!("`{list}`"),
            more => format!("`{list}` and {more} more"),
        }
    }
}
