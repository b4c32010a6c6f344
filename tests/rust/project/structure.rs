//! Imports go one way, and the folders that a newcomer opens first stay short.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use syn::visit::{
    Visit, {self},
};

use super::{ROOT, entries, read, rust_files};

/// From the top down. A layer may import those after it.
const LAYERS: [&str; 20] = [
    "cli",
    "http",
    "flows",
    "config",
    "store",
    "outbound",
    "user_file",
    "crypto",
    "clock",
    "language",
    "domain/admin",
    "domain/sign_in",
    "domain/mail",
    "domain/oauth",
    "domain/history",
    "domain/client",
    "domain/organization",
    "domain/account",
    "domain/base",
    "domain",
];

/// The exceptions: a folder, and what is below it but not its business.
const KEPT_APART: [(&str, &str); 8] = [
    ("http", "crate::store"),
    ("cli", "crate::store"),
    ("store", "crate::outbound"),
    ("store", "crate::user_file"),
    ("outbound", "crate::user_file"),
    ("store/engine", "crate::store::tables"),
    ("store/tables", "crate::store::engine::sqlite"),
    ("store/tables", "sqlx"),
];

/// A library, and the only layer that uses it.
const CONFINED: [(&str, &str); 5] = [
    ("sqlx", "store"),
    ("rusqlite", "store/engine"),
    ("poem", "http"),
    ("poem_openapi", "http"),
    ("reqwest", "outbound"),
];

/// Every path that a file names outside macros, with `super` resolved.
struct Paths {
    module: Vec<String>,
    found: Vec<String>,
}

fn module_of(file: &Path) -> Vec<String> {
    let inside = file.strip_prefix("src").unwrap().with_extension("");
    let names = inside.iter().map(|name| name.to_str().unwrap()).filter(|name| *name != "mod");
    std::iter::once("crate").chain(names).map(str::to_owned).collect()
}

fn is_within(path: &str, module: &str) -> bool {
    path.strip_prefix(module).is_some_and(|rest| rest.is_empty() || rest.starts_with("::"))
}

impl Paths {
    fn of(file: &Path, source: &str) -> Vec<String> {
        let mut paths = Self { module: module_of(file), found: Vec::new() };
        paths.visit_file(&syn::parse_file(source).unwrap());
        paths.found
    }

    fn add(&mut self, names: &[String]) {
        let ups = names.iter().take_while(|name| *name == "super").count();
        let start = if ups > 0 { &self.module[..self.module.len() - ups] } else { &[] };
        self.found.push([start, &names[ups..]].concat().join("::"));
    }

    fn add_tree(&mut self, start: &[String], tree: &syn::UseTree) {
        let with = |name: &syn::Ident| [start, &[name.to_string()]].concat();
        match tree {
            syn::UseTree::Path(path) => self.add_tree(&with(&path.ident), &path.tree),
            syn::UseTree::Name(name) => self.add(&with(&name.ident)),
            syn::UseTree::Rename(renamed) => self.add(&with(&renamed.ident)),
            syn::UseTree::Glob(_) => self.add(start),
            syn::UseTree::Group(group) => {
                group.items.iter().for_each(|item| self.add_tree(start, item));
            }
        }
    }
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add(&path.segments.iter().map(|part| part.ident.to_string()).collect::<Vec<_>>());
        visit::visit_path(self, path);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.module.push(item.ident.to_string());
        visit::visit_item_mod(self, item);
        self.module.pop();
    }
}

fn wrong_imports(file: &Path, source: &str) -> Vec<String> {
    let is_in = |folder: &str| file.with_extension("").starts_with(Path::new("src").join(folder));
    let above = LAYERS.iter().position(|layer| is_in(layer)).map_or(&[][..], |at| &LAYERS[..at]);
    let mut closed: Vec<_> =
        above.iter().map(|layer| format!("crate::{}", layer.replace('/', "::"))).collect();
    closed.extend(KEPT_APART.iter().filter(|(own, _)| is_in(own)).map(|(_, to)| to.to_string()));
    closed.extend(CONFINED.iter().filter(|(_, own)| !is_in(own)).map(|(to, _)| to.to_string()));
    let is_closed = |path: &String| closed.iter().any(|module| is_within(path, module));
    Paths::of(file, source).into_iter().filter(is_closed).collect()
}

#[test]
fn imports_go_one_way() {
    for folder in [folders("src"), folders("src/domain")].concat() {
        let is_listed =
            LAYERS.iter().any(|layer| Path::new("src").join(layer).starts_with(&folder));
        assert!(is_listed, "{folder:?} needs a layer");
    }
    let wrong = |file: &_| wrong_imports(file, &read(file));
    let found: Vec<_> = rust_files("src")
        .iter()
        .flat_map(|file| wrong(file).into_iter().map(move |path| format!("{file:?}: {path}")))
        .collect();
    assert!(
        found.is_empty(),
        "these break the order of layers at the top of this test: {found:#?}"
    );
}

#[test]
fn a_wrong_import_is_found_however_it_is_written() {
    for (file, source, found) in [
        (
            "src/domain/base/a.rs",
            "use crate::{domain::base::b, store::{Db as D}};",
            "crate::store::Db",
        ),
        ("src/language/mod.rs", "use super::flows::*;", "crate::flows"),
        ("src/domain/client.rs", "use super::mail::Link;", "crate::domain::mail::Link"),
        ("src/flows/a/b.rs", "fn f() { super::super::super::http::g(); }", "crate::http::g"),
        ("src/clock.rs", "mod tests { use super::super::cli; }", "crate::cli"),
        ("src/http/a.rs", "fn f(_: Vec<crate::store::Tx>) {}", "crate::store::Tx"),
        ("src/flows/a.rs", "use sqlx::query;", "sqlx::query"),
    ] {
        assert_eq!(wrong_imports(file.as_ref(), source), [found]);
    }
}

/// The files that import each other in a circle, and those that import one of them.
fn caught_in_circles(sources: &[(PathBuf, String)]) -> Vec<String> {
    let modules: Vec<_> = sources.iter().map(|(file, _)| module_of(file).join("::")).collect();
    let known = BTreeMap::from_iter(modules.iter().map(|module| (module.as_str(), module)));
    let home = |path: &String| {
        let mut parents =
            std::iter::successors(Some(&path[..]), |path| Some(path.rsplit_once("::")?.0));
        parents.find_map(|parent| known.get(parent).copied())
    };
    let mut imports = BTreeMap::new();
    for ((file, source), own) in sources.iter().zip(&modules) {
        let mut named: Vec<_> = Paths::of(file, source).iter().filter_map(home).collect();
        // A file and its parts are one subject.
        named.retain(|other| !is_within(other, own));
        imports.insert(own, named);
    }
    while let Some((&leaf, _)) =
        imports.iter().find(|(_, named)| !named.iter().any(|other| imports.contains_key(other)))
    {
        imports.remove(leaf);
    }
    imports.into_keys().cloned().collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let files = rust_files("src");
    let sources: Vec<_> = files.iter().map(|file| (file.clone(), read(file))).collect();
    assert_eq!(caught_in_circles(&sources), [""; 0]);
}

#[test]
fn a_circle_is_found_through_any_number_of_files() {
    let sources = [("a", "b::B"), ("b", "c"), ("c", "{a::A, d}"), ("d", "e::E")]
        .map(|(name, used)| (format!("src/{name}.rs").into(), format!("use super::{used};")));
    assert_eq!(caught_in_circles(&sources), ["crate::a", "crate::b", "crate::c"]);
}

fn folders(parent: impl AsRef<Path>) -> Vec<PathBuf> {
    entries(parent).into_iter().filter(|path| Path::new(ROOT).join(path).is_dir()).collect()
}

fn loose_files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|path| Path::new(ROOT).join(path).is_file()).collect()
}

#[test]
fn at_most_eight_files_lie_directly_in_the_folders_that_grow() {
    for folder in ["tests", "tests/rust", "src/store", "src/flows"] {
        assert!(loose_files(folder).len() <= 8, "{:?}", loose_files(folder));
    }
}

#[test]
fn a_folder_of_source_holds_at_most_fifteen_files() {
    let mut unvisited = folders("src");
    while let Some(folder) = unvisited.pop() {
        // It has a file for each table, so a name is easy to find.
        if !folder.ends_with("store/tables") {
            assert!(loose_files(&folder).len() <= 15, "group {folder:?} by subject");
        }
        unvisited.extend(folders(folder));
    }
}
