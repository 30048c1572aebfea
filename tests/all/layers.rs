//! The shape of `src`: who may import whom.
//!
//! An import is a `use`, or any path that begins with `crate`, `super`, `self` or a child module.
//! It leads to the last module that it names, so importing through a `mod.rs` counts as importing
//! that file. Test code is exempt.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};

/// The modules whose children may use only those that come before them. The order is that of the
/// list in the module's doc comment, or else that of its `mod` lines.
const LAYERED: [&str; 9] =
    ["", "crowd", "explore", "game", "level", "navigation", "search", "sim", "solver"];
/// A module, and what it must not import even though the order of the layers would allow it.
const FORBIDDEN: [(&str, &str); 3] =
    [("explore", "level"), ("explore", "search"), ("game::shell", "game::modes")];
/// What a browser lacks, and the only modules that may use it.
const DESKTOP_ONLY: [(&str, &[&str]); 6] = [
    ("std::time::Instant", &[]),
    ("std::time::SystemTime", &["game::platform"]),
    (
        "std::fs",
        &[
            "game::platform",
            "game::shell::probe",
            "level::documents",
            "level::fuzz",
            "solver::process",
            "solver::program",
            "cli",
        ],
    ),
    // The sleep is on a thread that the platform has started.
    (
        "std::thread",
        &[
            "game::platform",
            "game::shell::sleep",
            "solver::process",
            "solver::exchange",
            "solver::grading",
            "cli::progress",
        ],
    ),
    ("std::panic::resume_unwind", &[]),
    ("thread_local", &[]),
];

type ModulePath = Vec<String>;

/// The text of each file, by its path under `src`.
type Sources = BTreeMap<String, String>;

fn read_sources(folder: &Path, prefix: &str, sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            read_sources(&entry.path(), &format!("{name}/"), sources);
        } else if entry.path().extension().is_some_and(|extension| extension == "rs") {
            sources.insert(name, fs::read_to_string(entry.path()).unwrap());
        }
    }
}

fn real_sources() -> Sources {
    let mut sources = Sources::new();
    read_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut sources);
    sources
}

#[derive(Default)]
struct Module {
    file: String,
    /// From the lowest layer up.
    children: Vec<String>,
    paths: Vec<ModulePath>,
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let is_cfg_test =
        |list: &syn::MetaList| list.path.is_ident("cfg") && list.tokens.to_string() == "test";
    attributes.iter().any(|attribute| attribute.meta.require_list().is_ok_and(is_cfg_test))
}

impl Module {
    fn add_use(&mut self, mut path: ModulePath, tree: &syn::UseTree) {
        match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_use(path, &step.tree);
            }
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|item| self.add_use(path.clone(), item));
            }
            syn::UseTree::Name(syn::UseName { ident })
            | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
                path.push(ident.to_string());
            }
            syn::UseTree::Glob(_) => {}
        }
        self.paths.push(path);
    }

    /// The paths in a macro's arguments, which are not parsed.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (ModulePath::new(), 0);
        for token in tokens {
            match token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => {
                    colons += 1;
                    continue;
                }
                TokenTree::Ident(name) if colons == 2 => path.push(name.to_string()),
                other => {
                    self.paths
                        .extend(Some(std::mem::take(&mut path)).filter(|path| path.len() > 1));
                    match other {
                        TokenTree::Ident(name) => path.push(name.to_string()),
                        TokenTree::Group(group) => self.add_tokens(group.stream()),
                        _ => {}
                    }
                }
            }
            colons = 0;
        }
        self.paths.extend(Some(path).filter(|path| path.len() > 1));
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Mod(syn::ItemMod { attrs, .. })
            | syn::Item::Use(syn::ItemUse { attrs, .. })
            | syn::Item::Fn(syn::ItemFn { attrs, .. })
            | syn::Item::Impl(syn::ItemImpl { attrs, .. })
                if is_for_tests(attrs) => {}
            syn::Item::Mod(module) if module.content.is_none() => {
                // A module with a file for each system stands for all of those files.
                let lists = module.attrs.iter().filter_map(|one| one.meta.require_list().ok());
                let file = |list: &syn::MetaList| {
                    Some(list.tokens.to_string().split_once("path = \"")?.1.replace(".rs\"", ""))
                };
                let files: Vec<String> = lists.filter_map(file).collect();
                self.children.extend(if files.is_empty() {
                    vec![module.ident.to_string()]
                } else {
                    files
                });
            }
            syn::Item::Use(import) => self.add_use(Vec::new(), &import.tree),
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|step| step.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.paths
            .extend(call.path.is_ident("thread_local").then(|| vec!["thread_local".to_owned()]));
        self.add_tokens(call.tokens.clone());
    }

    /// `pub(in crate::level)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn parse(sources: &Sources, path: ModulePath, modules: &mut BTreeMap<ModulePath, Module>) {
    let stem = path.join("/");
    let own = if path.is_empty() { "lib" } else { &stem };
    let names = [format!("{own}.rs"), format!("{own}/mod.rs")];
    let file = names.into_iter().find(|name| sources.contains_key(name)).expect(own);
    let mut module = Module { file: file.clone(), ..Module::default() };
    module.visit_file(&syn::parse_file(&sources[&file]).expect(&file));
    if !path.is_empty() && LAYERED.contains(&stem.as_str()) {
        let list = sources[&file]
            .lines()
            .take_while(|line| line.starts_with("//!"))
            .skip_while(|line| !line.contains("bottom up"));
        let names: Vec<&str> = list.flat_map(|line| line.split('`').skip(1).step_by(2)).collect();
        module
            .children
            .sort_by_key(|child| names.iter().position(|name| name == child).unwrap_or(usize::MAX));
    }
    for child in &module.children {
        parse(sources, [path.clone(), vec![child.clone()]].concat(), modules);
    }
    modules.insert(path, module);
}

/// The module that a path leads to, unless it is outside the crate.
fn resolve(
    modules: &BTreeMap<ModulePath, Module>,
    from: &ModulePath,
    path: &[String],
) -> Option<ModulePath> {
    let is_own = ["crate", "super", "self"].contains(&path[0].as_str())
        || modules[from].children.contains(&path[0]);
    let mut at = is_own.then(|| from.clone())?;
    for step in path {
        match step.as_str() {
            "crate" => at.clear(),
            "super" => _ = at.pop(),
            "self" => {}
            _ if modules[&at].children.contains(step) => at.push(step.clone()),
            _ => break,
        }
    }
    Some(at)
}

fn is_within(path: &[String], module: &str) -> bool {
    format!("{}::", path.join("::")).starts_with(&format!("{module}::"))
}

/// Every breach of the rules, in words.
fn breaches(sources: &Sources) -> BTreeSet<String> {
    let (mut modules, mut found) = (BTreeMap::new(), BTreeSet::new());
    parse(sources, Vec::new(), &mut modules);
    // In each folder, which of its files and sub-folders import which. Its `mod.rs` is called "".
    let mut arrows = BTreeMap::<ModulePath, BTreeMap<(String, String), &str>>::new();
    for (from, Module { file, paths, .. }) in &modules {
        for path in paths {
            for (banned, users) in DESKTOP_ONLY {
                if is_within(path, banned) && !users.iter().any(|user| is_within(from, user)) {
                    found.insert(format!("{file} uses {banned}, which a browser lacks"));
                }
            }
            let Some(to) = resolve(&modules, from, path).filter(|to| to != from) else { continue };
            let depth = from.iter().zip(&to).take_while(|(one, other)| one == other).count();
            let (folder, [user, used]) = (
                &from[..depth],
                [from, &to].map(|end| end.get(depth).cloned().unwrap_or_default()),
            );
            let place =
                |child: &String| modules[folder].children.iter().position(|other| other == child);
            let is_between_children = !user.is_empty() && !used.is_empty();
            let is_forbidden =
                FORBIDDEN.iter().any(|(one, other)| is_within(from, one) && is_within(&to, other))
                    || is_between_children && folder == ["game", "modes"]
                    || is_between_children
                        && LAYERED.contains(&folder.join("::").as_str())
                        && place(&user) < place(&used);
            if is_forbidden {
                found.insert(format!("{file} must not import {}", to[..=depth].join("::")));
            }
            arrows.entry(folder.to_vec()).or_default().insert((user, used), file);
        }
    }
    for (folder, arrows) in &arrows {
        let is_folder = |child: &String| {
            !child.is_empty()
                && modules[&[folder.clone(), vec![child.clone()]].concat()].file.ends_with("mod.rs")
        };
        for ((user, used), file) in arrows.iter().filter(|((user, _), _)| is_folder(user)) {
            let mut reached = BTreeSet::from([used]);
            while let Some((_, next)) =
                arrows.keys().find(|(from, to)| reached.contains(from) && !reached.contains(to))
            {
                reached.insert(next);
            }
            if reached.contains(user) {
                let used = if used.is_empty() { "the mod.rs above it" } else { used };
                found.insert(format!(
                    "{file} imports {used}, which leads back to {user} in a circle"
                ));
            }
        }
    }
    found
}

#[test]
fn the_layers_hold_and_no_circle_of_imports_includes_a_folder() {
    let found = breaches(&real_sources());
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn each_kind_of_bad_import_is_caught() {
    let real = real_sources();
    for (file, line, expected) in [
        ("explore/explorer.rs", "use crate::level::Level;", "must not import level"),
        ("grid/cell.rs", "use crate::{clock::Instant, sim::Run};", "must not import sim"),
        (
            "game/view/playback.rs",
            "fn f() { crate::game::modes::lab::plugin(); }",
            "must not import game::modes",
        ),
        ("game/shell/bar.rs", "use crate::game::modes::play;", "must not import game::modes"),
        (
            "game/modes/lab/start.rs",
            "use super::super::watch::setup;",
            "must not import game::modes::watch",
        ),
        (
            "game/view/camera/pose.rs",
            "use crate::game::view::scene::pin::*;",
            "leads back to camera",
        ),
        (
            "level/model/limits.rs",
            "fn f() { vec![crate::level::formats::Format::Ron]; }",
            "leads back to model",
        ),
        ("level/model/limits.rs", "use crate::level::Level;", "imports the mod.rs above it"),
        (
            "search/graph/node.rs",
            "use crate::search::options::Options as O;",
            "leads back to graph",
        ),
        (
            "level/route/mod.rs",
            "use crate::level::text::Diagnostic;",
            "must not import level::text",
        ),
        ("game/world/recent.rs", "use std::{fs::File, io};", "uses std::fs"),
        ("search/options.rs", "thread_local! { static A: u8 = 0; }", "uses thread_local"),
    ] {
        let mut sources = real.clone();
        sources.get_mut(file).expect(file).push_str(line);
        let found = breaches(&sources);
        assert!(found.iter().any(|breach| breach.contains(expected)), "{line}: {found:#?}");
    }
}
