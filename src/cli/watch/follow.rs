//! Notices edits to the files that a build read. An event is only a reason to look; what counts is whether a file's
//! contents differ from those that were read.

use crate::project::Files;
use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant, SystemTime};

/// A burst of events is over after this much quiet.
const QUIET: Duration = Duration::from_millis(10);

type Stamp = Option<(u64, Option<SystemTime>)>;

pub struct Follower {
    /// Where the system gives no events, as on some network drives, the stamps alone tell of an edit.
    watcher: Option<RecommendedWatcher>,
    events: Receiver<notify::Result<Event>>,
    /// Keeps the channel open, also without a watcher.
    _sender: Sender<notify::Result<Event>>,
    /// Each file as it is named, and as it lies once links are followed.
    files: BTreeSet<PathBuf>,
    folders: BTreeSet<PathBuf>,
    /// The files' sizes and times when they were last found unchanged.
    stamps: Vec<Stamp>,
}

/// The nearest folder above a file that exists, and the file's path from the root through that folder.
fn settled(file: &Path) -> Option<(PathBuf, PathBuf)> {
    let file = std::path::absolute(file).ok()?;
    file.ancestors().skip(1).find_map(|above| {
        let folder = above.canonicalize().ok()?;
        Some((folder.clone(), folder.join(file.strip_prefix(above).ok()?)))
    })
}

impl Follower {
    pub fn new() -> Self {
        let (sender, events) = mpsc::channel();
        let watcher = notify::recommended_watcher(sender.clone()).ok();
        Self { watcher, events, _sender: sender, files: BTreeSet::new(), folders: BTreeSet::new(), stamps: Vec::new() }
    }

    /// Watches the folders and not the files, as a save by rename puts another file in the old one's place.
    pub fn follow(&mut self, files: &Files) {
        let named = files.asked_for();
        let targets: Vec<_> = named.iter().filter_map(|file| file.canonicalize().ok()).collect();
        let (folders, files): (BTreeSet<_>, _) = named.iter().chain(&targets).filter_map(|file| settled(file)).unzip();
        if let Some(watcher) = &mut self.watcher {
            for folder in self.folders.difference(&folders) {
                let _ = watcher.unwatch(folder);
            }
            // Those that were watched already are watched anew, as a folder too may have been replaced.
            for folder in &folders {
                let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
            }
        }
        (self.folders, self.files, self.stamps) = (folders, files, Vec::new());
    }

    /// Reading is no edit, and nor is anything that happens to other files, such as the report.
    fn matters(&self, event: &notify::Result<Event>) -> bool {
        let is_followed = |path: &PathBuf| self.files.iter().any(|file| file.starts_with(path));
        let Ok(event) = event else { return true };
        event.need_rescan() || (!event.kind.is_access() && event.paths.iter().any(is_followed))
    }

    fn hears_event(&self, wait: Duration) -> bool {
        let end = Instant::now() + wait;
        let next = || self.events.recv_timeout(end.saturating_duration_since(Instant::now())).ok();
        std::iter::from_fn(next).any(|event| self.matters(&event))
    }

    /// Whether a file differs from what was read. It waits at most `wait` for that, and then for the burst to end.
    pub fn sees_edit(&mut self, files: &Files, wait: Duration) -> bool {
        let is_changed = |follower: &mut Self, has_heard: bool| {
            let stamp = |file: &PathBuf| file.metadata().ok().map(|about| (about.len(), about.modified().ok()));
            let stamps: Vec<_> = files.asked_for().iter().map(stamp).collect();
            let is_stale = (has_heard || stamps != follower.stamps) && files.are_stale();
            follower.stamps = if is_stale { Vec::new() } else { stamps };
            is_stale
        };
        let is_edited = is_changed(self, false) || {
            let has_heard = self.hears_event(wait);
            is_changed(self, has_heard)
        };
        while is_edited && self.hears_event(QUIET) {}
        is_edited
    }
}
