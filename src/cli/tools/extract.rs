//! `spenn extract`: writes out the project that a report carries, inside one folder and over no file.

use super::carried::Report;
use super::wording::line;
use crate::cli::{new, output};
use crate::diag::{Diagnostic, Error};
use std::collections::BTreeSet;
use std::path::Path;

/// The most folders above the project's that its files may be included from.
const MOST_LEVELS: usize = 16;

/// Whether a name stands for an ordinary file or folder on every system.
fn is_plain(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_uppercase();
    let is_device = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || (stem.len() == 4 && matches!(stem.trim_end_matches(|c: char| c.is_ascii_digit()), "COM" | "LPT"));
    !name.is_empty()
        && !name.ends_with(['.', ' '])
        && !name.contains(|c: char| c.is_control() || "\\:".contains(c))
        && !is_device
}

/// How many folders up a path starts, and the rest of it.
fn climb(path: &str) -> (usize, &str) {
    let rest = path.trim_start_matches("../");
    ((path.len() - rest.len()) / "../".len(), rest)
}

/// Why some paths cannot all be written below a folder.
fn obstacle(dir: &Path, paths: &[&str]) -> Option<String> {
    let is_in_use = dir.read_dir().is_ok_and(|mut entries| entries.next().is_some());
    let mut files = BTreeSet::new();
    if let Some(twice) = paths.iter().find(|path| !files.insert(path.to_lowercase())) {
        return Some(format!("two of its files are called `{twice}`, but for their capitals"));
    }
    paths.iter().find_map(|path| {
        let mut folders = path.match_indices('/').map(|(i, _)| &path[..i]);
        let is_taken = |folder: &&str| {
            files.contains(&folder.to_lowercase()) || dir.join(folder).symlink_metadata().is_ok_and(|own| !own.is_dir())
        };
        if !path.split('/').all(is_plain) {
            Some(format!("`{path}` is no safe name for a file"))
        } else if is_in_use && path.split('/').any(|name| name.starts_with('.')) {
            Some(format!("`{path}` is a hidden file, and those are written only to a new folder"))
        } else {
            folders
                .find(is_taken)
                .map(|folder| format!("`{folder}` is a link or a file, where `{path}` needs a folder"))
        }
    })
}

pub fn run(file: &Path, dir: &Path) -> Result<(), Error> {
    let refusal = |cause: &str| {
        Error::from(Diagnostic::new(format!("nothing is extracted from {}: {}", file.display(), line(cause))))
    };
    let carried = Report::open(file)?.own;
    let inputs = carried.inputs();
    // A project that includes files from above its folder is put that many folders down.
    let levels = inputs.keys().map(|path| climb(path).0).max().unwrap_or(0);
    if levels > MOST_LEVELS {
        return Err(refusal(&format!("a file lies more than {MOST_LEVELS} folders above the project")));
    }
    let mut folder = String::from("project/");
    while inputs.keys().map(|path| climb(path)).any(|(up, rest)| up > 0 && rest.to_lowercase().starts_with(&folder)) {
        folder.insert(0, '_');
    }
    let placed = |path: &str| {
        let (up, rest) = climb(path);
        format!("{}{rest}", folder.repeat(levels.saturating_sub(up)))
    };
    let paths: Vec<_> = inputs.keys().map(|path| placed(path)).collect();
    let paths: Vec<_> = paths.iter().map(String::as_str).collect();
    if let Some(cause) = obstacle(dir, &paths) {
        return Err(refusal(&cause));
    }
    new::write_new(dir, &Vec::from_iter(paths.iter().copied().zip(inputs.values().map(|bytes| &bytes[..]))))?;
    paths.iter().for_each(|path| output::say(&format!("wrote {}", dir.join(path).display())));
    output::say(&format!("now run: spenn build {}", dir.join(placed(&carried.manifest.project)).display()));
    Ok(())
}
