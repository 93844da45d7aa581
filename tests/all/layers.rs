//! The source keeps to its layers: each imports only those before it, and no modules of one layer import each other.

use crate::support::path;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The layers, each after all that it may import.
const LAYERS: &str =
    "calc diag exhibit geometry section analysis codes project model effects checks presentation study report cli";

/// The folders inside the layers between the input and the report, in the same order.
const FOLDERS: [(&str, &str); 3] = [
    ("model", "catalogue structure loading construction slips"),
    ("checks", "member frequency bearing concrete steel timber mcft slab sheet search block plan coverage"),
    ("study", "section_figure calculations results rating scenario assessment supplement"),
];

/// The path of a module or an item, from the crate's root.
type Module = Vec<String>;

/// The code of each module, without its comments and its tests.
struct Source(BTreeMap<Module, String>);

fn words(path: &str) -> Module {
    path.split("::").map(|word| word.trim().to_owned()).filter(|word| !word.is_empty()).collect()
}

/// The paths in a tree such as `a::{b, c::{d, e}}`.
fn flattened(tree: &str) -> Vec<Module> {
    let Some((head, rest)) = tree.split_once('{') else {
        return vec![words(tree.split(" as ").next().unwrap())];
    };
    let mut depth = 0;
    let branches = rest.trim_end().strip_suffix('}').unwrap().split(|letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        letter == ',' && depth == 0
    });
    let tails = branches.filter(|branch| !branch.trim().is_empty()).flat_map(flattened);
    tails.map(|tail| [words(head), tail].concat()).collect()
}

/// The paths that some code imports, and the rest of the code.
fn uses(code: &str) -> (Vec<Module>, String) {
    let mut paths = Vec::new();
    let mut rest = String::new();
    let mut lines = code.lines();
    while let Some(line) = lines.next() {
        let bare =
            ["pub ", "pub(crate) ", "pub(super) "].iter().fold(line.trim(), |line, word| line.trim_start_matches(word));
        let Some(mut tree) = bare.strip_prefix("use ").map(str::to_owned) else {
            rest = rest + line + " ";
            continue;
        };
        while !tree.ends_with(';') {
            tree += lines.next().unwrap();
        }
        paths.extend(flattened(tree.trim_end_matches(';')));
    }
    (paths, rest)
}

/// The same paths, and those that it spells out from `crate` or `super`.
fn paths(code: &str) -> Vec<Module> {
    let (mut paths, rest) = uses(code);
    let spelt = rest.split(|letter: char| !letter.is_alphanumeric() && !"_:".contains(letter));
    paths.extend(spelt.filter(|word| word.starts_with("crate::") || word.starts_with("super::")).map(words));
    paths
}

impl Source {
    fn read() -> Self {
        let mut source = Self(BTreeMap::new());
        source.add(&path("src"), &[]);
        source
    }

    fn add(&mut self, folder: &Path, module: &[String]) {
        for entry in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let name = entry.file_stem().unwrap().to_str().unwrap().to_owned();
            if ["tests", "testing", "main", "lib"].contains(&name.as_str()) {
                continue;
            }
            let own = if name == "mod" { module.to_vec() } else { [module, &[name]].concat() };
            if entry.is_dir() {
                self.add(&entry, &own);
            } else if entry.extension().is_some_and(|extension| extension == "rs") {
                let text = std::fs::read_to_string(&entry).unwrap();
                let code = text.lines().take_while(|line| !["mod tests {", "pub mod testing {"].contains(line));
                let code = Vec::from_iter(code.filter(|line| !line.trim_start().starts_with("//")));
                self.0.insert(own, code.join("\n"));
            }
        }
    }

    /// A path as a module writes it, from the crate's root. Nothing if it leads to another crate.
    fn absolute(&self, module: &[String], path: &[String]) -> Option<Module> {
        let ups = path.iter().take_while(|word| *word == "super").count();
        let own = [&module[..module.len().checked_sub(ups)?], &path[ups..]].concat();
        match path[0].as_str() {
            "crate" => Some(path[1..].to_vec()),
            _ if ups > 0 || self.0.contains_key(&own[..=module.len()]) => Some(own),
            _ => None,
        }
    }

    /// The module that defines an item, through any that only hand it on.
    fn home(&self, item: &[String]) -> Module {
        let depth = (1..=item.len()).take_while(|&depth| self.0.contains_key(&item[..depth])).count();
        let module = &item[..depth];
        let (Some(code), Some(name)) = (self.0.get(module), item.get(depth)) else { return module.to_vec() };
        let handed_on = uses(code).0.into_iter().find(|path| path.last() == Some(name));
        handed_on
            .and_then(|path| self.absolute(module, &path))
            .filter(|origin| !item.starts_with(origin))
            .map_or(module.to_vec(), |origin| self.home(&origin))
    }

    /// Each import, as the module that makes it and the module that it reaches.
    fn imports(&self) -> BTreeSet<(Module, Module)> {
        let mut imports = BTreeSet::new();
        for (module, code) in &self.0 {
            for item in paths(code).iter().filter_map(|path| self.absolute(module, path)) {
                imports.insert((module.clone(), self.home(&item)));
            }
        }
        imports.retain(|(_, reached)| !reached.is_empty());
        imports
    }
}

fn place(order: &str, name: &str) -> Option<usize> {
    order.split_whitespace().position(|own| own == name)
}

#[test]
fn each_layer_imports_only_those_before_it() {
    let imports = Source::read().imports();
    assert!(imports.iter().any(|(from, to)| from[0] == "checks" && to[0] == "effects"));
    for (from, to) in &imports {
        let [own, reached] = [from, to].map(|module| place(LAYERS, &module[0]).expect(&module[0]));
        assert!(reached <= own, "{} imports {}", from.join("::"), to.join("::"));
    }
}

#[test]
fn each_folder_of_a_layer_imports_only_those_before_it() {
    let imports = Source::read().imports();
    for (layer, order) in FOLDERS {
        for entry in path(&format!("src/{layer}")).read_dir().unwrap().map(Result::unwrap) {
            let name = entry.file_name().into_string().unwrap();
            assert!(!entry.path().is_dir() || name == "tests" || place(order, &name).is_some(), "{layer}/{name}");
        }
        let place_of = |module: &Module| place(order, module.get(1).filter(|_| module[0] == layer)?);
        for (from, to) in &imports {
            if let (Some(own), Some(reached)) = (place_of(from), place_of(to)) {
                assert!(reached <= own, "{} imports {}", from.join("::"), to.join("::"));
            }
        }
    }
}

#[test]
fn no_circle_joins_the_modules_of_a_layer() {
    let mut links = BTreeSet::new();
    for (from, to) in Source::read().imports() {
        if from.len() > 1 && to.len() > 1 && from[0] == to[0] && from[1] != to[1] {
            links.insert((from[..2].join("::"), to[..2].join("::")));
        }
    }
    assert!(!links.is_empty());
    // A link to a module that imports nothing is in no circle.
    while let Some(link) = links.iter().find(|(_, to)| links.iter().all(|(from, _)| from != to)).cloned() {
        links.remove(&link);
    }
    assert!(links.is_empty(), "these lie in a circle, or lead to one: {links:?}");
}
