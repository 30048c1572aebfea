//! Works out what each character of a drawing of blocks stands for.

use super::{
    kind::Kind,
    sheet::{Census, Sheet, census},
    solution::{self, ROUTE_SIGNS},
    wall::{self, WALL_SIGNS},
};
use crate::level::{
    model::is_mark,
    text::{Diagnostic, ReadOptions, shortened},
};

/// The marks for a start and for goals where there is no `S` or `G`, the likeliest first.
const OTHER_STARTS: &str = "A@P";
const OTHER_GOALS: &str = "EFB$ef";
/// These mark the goal only if there is just one, since they also draw trees, walls and doors.
const LONE_GOALS: &str = "TXD";
/// These are ground where they outnumber spaces and dots.
const OTHER_GROUND: &str = "-_0oO·░□⬜\u{3000}";
/// Capsules and ghosts.
const PAC_MAN_EXTRAS: &str = "oG1234";

pub(super) struct Legend {
    pub wall: char,
    pub starts: Vec<char>,
    pub goals: Vec<char>,
    pub is_pac_man: bool,
    /// Whether there is ground, as there is in a maze and not in a ruled line.
    pub has_ground: bool,
    pub has_spaces_for_ground: bool,
    pub inferred: Vec<String>,
}

impl Legend {
    pub fn of(sheet: &Sheet, options: &ReadOptions) -> Result<Self, Diagnostic> {
        let (mut rest, kind) =
            (census(sheet.cells().map(|(_, sign)| sign)), Kind::asked_for(options));
        let is_plain = kind == Some(Kind::Plain);
        let wall =
            if is_plain { options.wall.unwrap_or('#') } else { wall::find(sheet, &rest, options)? };
        let is_field =
            rest.contains_key(&'.') && rest.keys().all(|&c| ". ".contains(c) || is_mark(c));
        let has_ground = is_field || rest.len() > 1 && rest.contains_key(&wall);
        if let (None, Some(sign)) = (rest.remove(&wall), options.wall)
            && let Some(other) = WALL_SIGNS
                .chars()
                .find(|sign| !ROUTE_SIGNS.contains(*sign) && rest.contains_key(sign))
        {
            let message = format!("`--wall` names `{sign}`, and the drawing has none");
            return Err(sheet
                .error_at_first(other, message)
                .with_help(format!("is it `{other}`?")));
        }
        let mut legend = Self {
            wall,
            starts: Vec::new(),
            goals: Vec::new(),
            is_pac_man: kind == Some(Kind::PacMan) || !is_plain && is_pac_man(wall, &rest),
            has_ground,
            has_spaces_for_ground: rest.get(&' ') >= rest.get(&'.'),
            inferred: Vec::from_iter((wall != '#').then(|| format!("`{wall}` is solid"))),
        };
        let usual_ground = [' ', '.'].iter().filter_map(|sign| rest.get(sign)).sum();
        if legend.is_pac_man {
            legend.take_pac_man_marks(&mut rest);
        } else {
            legend.take_marks(&mut rest, is_plain);
        }
        rest.retain(|sign, _| !" .".contains(*sign));
        let is_ground = |sign: char, count: usize| {
            sign == '\u{a0}' || OTHER_GROUND.contains(sign) && count > usual_ground
        };
        let ground = take(&mut rest, is_ground);
        legend.infer(&ground, "open ground");
        legend.has_spaces_for_ground &= ground.is_empty();
        legend.take_solution(sheet, &mut rest);
        if options.wall.is_some() {
            let others = take(&mut rest, |sign, _| !sign.is_control());
            legend.infer(&others, "open ground");
            legend.has_spaces_for_ground &= others.is_empty();
        }
        if rest.is_empty() { Ok(legend) } else { Err(legend.unknown(sheet, &rest, options)) }
    }

    fn infer(&mut self, signs: &[char], meaning: &str) {
        let names: Vec<String> = signs.iter().take(12).map(|&sign| name_of(sign)).collect();
        match names.split_last() {
            None => {}
            Some((only, [])) => self.inferred.push(format!("{only} is {meaning}")),
            Some((last, others)) => {
                let others = shortened(&others.join(", "));
                self.inferred.push(format!("{others} and {last} are {meaning}"));
            }
        }
    }

    fn take_pac_man_marks(&mut self, rest: &mut Census) {
        self.starts = take(rest, |sign, _| sign == 'P');
        self.goals = take(rest, |sign, _| sign == '.');
        self.infer(&self.starts.clone(), "the start");
        self.infer(&self.goals.clone(), "food, all of which is to be reached");
        self.infer(&take(rest, |sign, _| PAC_MAN_EXTRAS.contains(sign)), "open ground");
    }

    fn take_marks(&mut self, rest: &mut Census, is_plain: bool) {
        self.starts = take(rest, |sign, _| "Ss".contains(sign));
        self.goals = take(rest, |sign, _| is_mark(sign));
        if is_plain {
            return;
        }
        let is_lone = |rest: &Census, sign| rest.get(&sign) == Some(&1);
        if self.starts.is_empty()
            && let Some(start) = OTHER_STARTS.chars().find(|&sign| is_lone(rest, sign))
        {
            self.starts = take(rest, |sign, _| sign == start);
            self.infer(&[start], "the start");
        }
        let lone =
            LONE_GOALS.chars().filter(|&sign| is_lone(rest, sign) && !self.starts.is_empty());
        let other = OTHER_GOALS.chars().filter(|sign| rest.contains_key(sign)).chain(lone).next();
        if let Some(goal) = other.filter(|_| self.goals.iter().all(char::is_ascii_digit)) {
            let is_lone = rest.remove(&goal) == Some(1);
            self.goals.push(goal);
            self.infer(&[goal], if is_lone { "the goal" } else { "a goal" });
        }
    }

    fn take_solution(&mut self, sheet: &Sheet, rest: &mut Census) {
        let mut signs: Vec<char> =
            ROUTE_SIGNS.chars().filter(|sign| rest.contains_key(sign)).collect();
        // A `+` stands for nothing else, so it need not form a whole route.
        if signs.iter().any(|&sign| sign != '+')
            && !solution::is_drawn_in(sheet, &signs, self.starts.first().copied(), &self.goals)
        {
            signs.retain(|&sign| sign == '+');
        }
        rest.retain(|sign, _| !signs.contains(sign));
        self.infer(&signs, "a solution, on open ground");
    }

    fn unknown(&self, sheet: &Sheet, rest: &Census, options: &ReadOptions) -> Diagnostic {
        let found = sheet.cells().find(|(_, sign)| rest.contains_key(sign));
        let (cell, sign) = found.expect("the census is of this sheet");
        let (name, wall) = (name_of(sign), self.wall);
        let error = sheet.error(cell, format!("unknown character in the drawing: {name}"));
        let help =
            format!("use `{wall}` for solid, `.` for open, `S` for the start, `G` for a goal");
        // A button is worth offering only where the file is plainly a drawing.
        if sign.is_control() || rest.len() > 3 {
            return error.with_help(help);
        }
        let error = error.with_help(format!(
            "{help}; or name what is solid with `--wall`, and all else but marks is open"
        ));
        let is_drawn = sheet.cells().any(|(_, other)| other == wall);
        wall::offering(error, if is_drawn { wall } else { sign }, options)
    }
}

/// Removes the characters that pass the test from the census, and gives them.
fn take(census: &mut Census, test: impl Fn(char, usize) -> bool) -> Vec<char> {
    census.extract_if(.., |&sign, count| test(sign, *count)).map(|(sign, _)| sign).collect()
}

/// Layouts for two teams number their players, and have no `P`.
fn is_pac_man(wall: char, rest: &Census) -> bool {
    let has = |signs: &str| signs.chars().all(|sign| rest.contains_key(&sign));
    wall == '%'
        && (has("P") || has("12. "))
        && rest.keys().all(|&sign| "P. -+".contains(sign) || PAC_MAN_EXTRAS.contains(sign))
}

fn name_of(sign: char) -> String {
    match sign {
        '\t' => "a tab".to_owned(),
        _ if sign.is_whitespace() || sign.is_control() => format!("U+{:04X}", u32::from(sign)),
        _ => format!("`{sign}`"),
    }
}
