//! `tournament --solver` and `--solvers`: gathers the solvers and the levels, and plays them.

use std::path::PathBuf;

use rayon::prelude::*;

use super::{
    input,
    output::{self, Failure, Status},
    progress,
    solver_flags::{HEADING, SolverFlags},
};
use crate::{
    explore::StrategyConfig,
    level::{Diagnostic, Document, Origin, Overrides, ReadOptions},
    solver::{
        Changes, Rules, Solver, StartError,
        grading::{Entrant, Maze, Results, Score},
    },
    wording::counted,
};

/// The most names that a note lists.
const MOST_NAMED: usize = 5;

#[derive(clap::Args)]
#[group(id = "solver_entries")]
#[command(group = clap::ArgGroup::new("any_solver").multiple(true))]
pub(super) struct Solvers {
    /// Enter this program, such as "python3 Main.py". It may be repeated
    #[arg(long = "solver", value_name = "COMMAND", group = "any_solver", help_heading = HEADING)]
    commands: Vec<String>,
    /// Enter each script, program or sub-folder in this folder. Each runs in its own folder
    #[arg(long = "solvers", value_name = "FOLDER", group = "any_solver", help_heading = HEADING)]
    folder: Option<PathBuf>,
    #[command(flatten)]
    pub flags: SolverFlags,
}

/// What the tournament's other flags ask for.
pub(super) struct Request {
    pub origins: Vec<Result<Origin, Diagnostic>>,
    /// The user named no level, so one that does not suit the rules is no mistake.
    pub are_defaults: bool,
    pub options: ReadOptions,
    pub overrides: Overrides,
    pub strategies: Vec<StrategyConfig>,
}

impl Solvers {
    pub fn are_named(&self) -> bool {
        !self.commands.is_empty() || self.folder.is_some()
    }

    /// There are no results if no level could be used.
    pub fn grade(&self, request: Request) -> Result<(Status, Option<Results>), Failure> {
        let (solvers, rules) = (self.all()?, self.flags.rules());
        let (status, mazes) = request.mazes(rules)?;
        if mazes.is_empty() {
            return Ok((status, None));
        }
        progress::begin_counting("Building solvers", "solvers", Some(solvers.len()));
        let prepare = |(name, solver): (String, Result<Solver, StartError>)| {
            let program = solver.and_then(|solver| solver.prepare(&|| false));
            progress::advance(1);
            Entrant::new(name, program)
        };
        let entrants: Vec<_> = solvers.into_par_iter().map(prepare).collect();
        let strategies = if rules == Rules::Discovery { &request.strategies[..] } else { &[] };
        let scores = mazes.len() * (entrants.len() + strategies.len());
        progress::begin_counting("Scoring solvers", "scores", Some(scores));
        let limits = self.flags.limits();
        let results = Results::play(&mazes, &entrants, strategies, limits, || progress::advance(1));
        let have_started = results.iter().flat_map(Results::scores).all(Score::has_started);
        Ok((if have_started { status } else { Status::BadInput }, results))
    }

    fn all(&self) -> Result<Vec<(String, Result<Solver, StartError>)>, Failure> {
        let run_in = self.flags.solver_dir.as_deref();
        let mut solvers = Vec::new();
        for command in &self.commands {
            solvers.push((command.clone(), Solver::from_command(command, run_in)));
        }
        if let Some(folder) = &self.folder {
            let (entries, name) = (Solver::all_in(folder, run_in)?, folder.to_string_lossy());
            if !entries.passed_over.is_empty() {
                let files = counted(entries.passed_over.len(), "other file");
                let message = format!("passed over {files}: {}", listed(&entries.passed_over));
                output::tell(Diagnostic::error(&name, message).into_note().styled());
            }
            if entries.solvers.is_empty() {
                return Err(Diagnostic::error(&name, "the folder holds no solvers")
                    .with_help("give each one a script, a program or a sub-folder in it")
                    .into());
            }
            solvers.extend(entries.solvers);
        }
        Ok(solvers)
    }
}

impl Request {
    /// Reads the levels, and reports those that cannot be used.
    fn mazes(&self, rules: Rules) -> Result<(Status, Vec<Maze>), Failure> {
        progress::begin_counting("Reading levels", "levels", Some(self.origins.len()));
        let opened = self.origins.par_iter().map(|origin| self.open(&origin.clone()?, rules));
        let (mut status, mut mazes) = (Status::Success, Vec::new());
        for maze in opened.inspect(|_| progress::advance(1)).collect::<Vec<_>>() {
            match maze {
                Ok((maze, _))
                    if self.are_defaults && rules == Rules::Contest && maze.is_sealed() => {}
                Ok((maze, warnings)) => {
                    for warning in warnings {
                        output::tell(warning.styled());
                    }
                    mazes.push(maze);
                }
                Err(_) if self.are_defaults => {}
                Err(error) => status = Failure::from(error).report(),
            }
        }
        if self.are_defaults && mazes.is_empty() {
            let message = "no built-in level suits these flags: name the levels to use";
            return Err(Failure::Other(message.to_owned()));
        }
        tell_notes(&mazes);
        Ok((status, mazes))
    }

    fn open(&self, origin: &Origin, rules: Rules) -> Result<(Maze, Vec<Diagnostic>), Diagnostic> {
        let (name, document) = (origin.to_string(), Document::open(origin, &self.options)?);
        let note = document.note(&self.overrides);
        let warnings = note.into_iter().chain(document.warnings.clone()).collect();
        let arena = input::arena(document, rules, &self.overrides, &name)?;
        Ok((Maze::new(name, arena), warnings))
    }
}

/// One note for all that the rules have changed, and one for the goals that cannot be reached.
fn tell_notes(mazes: &[Maze]) {
    let place = |is_meant: fn(&Maze) -> bool| {
        let names: Vec<&Maze> = mazes.iter().filter(|maze| is_meant(maze)).collect();
        let (first, others) = names.split_first()?;
        let more = format!(" and {}", counted(others.len(), "more level"));
        Some(first.name.clone() + if others.is_empty() { "" } else { &more })
    };
    let mut changes = Changes::default();
    for maze in mazes {
        changes.add(&maze.arena.changes);
    }
    let changed = place(|maze| maze.arena.note.is_some()).and_then(|place| changes.note(&place));
    let sealed = place(Maze::is_sealed).map(|place| {
        Diagnostic::error(&place, "no way leads to the goal, so nobody can reach it").into_note()
    });
    for note in changed.into_iter().chain(sealed) {
        output::tell(note.styled());
    }
}

fn listed(names: &[String]) -> String {
    let shown = names[..names.len().min(MOST_NAMED)].join(", ");
    if names.len() > MOST_NAMED { shown + ", …" } else { shown }
}
