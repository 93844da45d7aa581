//! The one way in for files. It remembers what was read, for watching, checksums and attachments.

use crate::diag::Diagnostic;
use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// The largest file of any kind.
const LARGEST_FILE: u64 = 64 << 20;

/// The contents of files, by their path from the project's folder, with `/` between its parts.
pub type Contents = BTreeMap<String, Arc<[u8]>>;

/// A file's bytes, or why it could not be read.
type Reading = Result<Arc<[u8]>, String>;

#[derive(Debug)]
enum Store {
    Folder(PathBuf),
    /// The input that a report carries.
    Memory(Contents),
}

/// The files of one project. Each is read once, so that a build sees one state of it.
#[derive(Debug)]
pub struct Files {
    /// The name of the project file.
    pub main: String,
    store: Store,
    read: Mutex<BTreeMap<String, Reading>>,
}

impl Files {
    pub fn beside(project: &Path) -> Self {
        let main = project.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Self { main, store: Store::Folder(project.parent().unwrap_or(Path::new("")).into()), read: Mutex::default() }
    }

    pub fn in_memory(main: String, contents: Contents) -> Self {
        Self { main, store: Store::Memory(contents), read: Mutex::default() }
    }

    /// The name of a file that another file refers to.
    pub fn resolve(from: &str, reference: &str) -> Result<String, Diagnostic> {
        if reference.starts_with(['/', '\\']) || reference.contains(':') {
            return Err(Diagnostic::new(format!("`{reference}` is not a relative path"))
                .hint("name the file from the project's folder, so that the project can be moved"));
        }
        let mut parts: Vec<_> = from.split('/').collect();
        parts.pop();
        for part in reference.split(['/', '\\']) {
            match part {
                "" | "." => {}
                ".." if parts.last().is_some_and(|last| *last != "..") => drop(parts.pop()),
                part => parts.push(part),
            }
        }
        Ok(parts.join("/"))
    }

    /// Where a file lies, as messages show it.
    pub fn path(&self, name: &str) -> PathBuf {
        match &self.store {
            Store::Folder(folder) => folder.join(name),
            Store::Memory(_) => name.into(),
        }
    }

    pub fn bytes(&self, name: &str) -> Result<Arc<[u8]>, Diagnostic> {
        let mut read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        let contents = read.entry(name.to_owned()).or_insert_with(|| match &self.store {
            Store::Folder(folder) => read_limited(&folder.join(name), LARGEST_FILE).map(Arc::from),
            Store::Memory(contents) => {
                contents.get(name).cloned().ok_or_else(|| "the report does not carry it".to_owned())
            }
        });
        contents.clone().map_err(|cause| Diagnostic::new(format!("cannot read {}: {cause}", self.path(name).display())))
    }

    /// Reads a file that must lie inside the project's folder, also after symbolic links are followed.
    pub fn bytes_inside(&self, name: &str) -> Result<Arc<[u8]>, Diagnostic> {
        let escapes = match &self.store {
            Store::Folder(folder) => match (folder.join(".").canonicalize(), folder.join(name).canonicalize()) {
                (Ok(folder), Ok(file)) => !file.starts_with(folder),
                _ => false,
            },
            Store::Memory(_) => false,
        };
        if escapes || name.split(['/', '\\']).any(|part| part == "..") {
            return Err(
                Diagnostic::new(format!("`{name}` lies outside the project's folder")).hint("copy it into the folder")
            );
        }
        self.bytes(name)
    }

    /// Whether a file that may be left out is there. Asking is enough to have it watched.
    pub fn exists(&self, name: &str) -> bool {
        self.bytes(name).is_ok() || matches!(&self.store, Store::Folder(folder) if folder.join(name).is_file())
    }

    pub fn text(&self, name: &str) -> Result<String, Diagnostic> {
        self.bytes(name).map(|bytes| decode(&bytes))
    }

    /// Everything that has been read so far.
    pub fn contents(&self) -> Contents {
        let read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        read.iter().filter_map(|(name, bytes)| Some((name.clone(), bytes.clone().ok()?))).collect()
    }

    /// Every file that was asked for, also those that were missing.
    pub fn asked_for(&self) -> Vec<PathBuf> {
        self.read.lock().unwrap_or_else(PoisonError::into_inner).keys().map(|name| self.path(name)).collect()
    }

    /// Whether any file now differs from what was read.
    pub fn are_stale(&self) -> bool {
        let read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        read.iter()
            .any(|(name, then)| read_limited(&self.path(name), LARGEST_FILE).ok().as_deref() != then.as_deref().ok())
    }
}

/// Reads a regular file of at most `limit` bytes, or says in a few words why not.
pub fn read_limited(path: &Path, limit: u64) -> Result<Vec<u8>, String> {
    let cause = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::NotFound => "there is no such file".to_owned(),
        _ => error.to_string(),
    };
    let metadata = path.metadata().map_err(cause)?;
    if !metadata.is_file() {
        return Err("it is not a file".into());
    }
    if metadata.len() > limit {
        return Err(format!("it is larger than the limit of {} MB", limit >> 20));
    }
    let mut bytes = Vec::new();
    std::fs::File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)).map_err(cause)?;
    Ok(bytes)
}

/// Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    let chunks = || bytes.utf8_chunks();
    let letters: usize = chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let encoding = match bytes {
        [first, 0, ..] if *first != 0 => encoding_rs::UTF_16LE,
        [0, second, ..] if *second != 0 => encoding_rs::UTF_16BE,
        // A stray byte must not turn every other letter of the file into two.
        _ if letters >= chunks().map(|chunk| chunk.invalid().len()).sum() => encoding_rs::UTF_8,
        _ => encoding_rs::WINDOWS_1252,
    };
    // A byte-order mark overrules the guess.
    encoding.decode(bytes).0.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}
