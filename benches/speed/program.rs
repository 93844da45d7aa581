//! Runs the program, and reads the time of its phases and its peak memory.

use std::io::{Read, Seek};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

pub const SPENN: &str = env!("CARGO_BIN_EXE_spenn");

/// The median of this many runs is taken, and of this many pairs of runs.
const RUNS: usize = 3;
const PAIRS: usize = 5;

/// A file of the checkout.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

pub fn read(relative: &str) -> String {
    std::fs::read_to_string(path(relative)).unwrap()
}

pub struct Run {
    /// Each phase's name and seconds.
    phases: Vec<(String, f64)>,
    /// Not a number where the system has no `/proc`.
    pub megabytes: f64,
    pub pages: usize,
    /// Of the PDF, in megabytes.
    pub size: f64,
    out: String,
}

impl Run {
    fn once(arguments: &[&std::ffi::OsStr]) -> Self {
        let mut files = [(); 2].map(|()| tempfile::tempfile().unwrap());
        let [out, err] = files.each_ref().map(|file| file.try_clone().unwrap());
        let mut child = Command::new(SPENN).arg("--timings").args(arguments).stdout(out).stderr(err).spawn().unwrap();
        let (status, mut megabytes) = (format!("/proc/{}/status", child.id()), f64::NAN);
        while child.try_wait().unwrap().is_none() {
            let text = std::fs::read_to_string(&status).unwrap_or_default();
            let peak =
                text.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse().ok());
            megabytes = peak.map_or(megabytes, |kilobytes: f64| kilobytes * 1.024e-3);
            std::thread::sleep(Duration::from_millis(3));
        }
        let [out, err] = files.each_mut().map(|file| {
            let mut text = String::new();
            file.rewind().and_then(|()| file.read_to_string(&mut text)).unwrap();
            text
        });
        assert!(child.wait().unwrap().success(), "{err}");
        let phase = |line: &str| {
            let (name, milliseconds) = line.trim().strip_suffix(" ms")?.split_once(' ')?;
            Some((name.to_owned(), milliseconds.trim().parse::<f64>().ok()? / 1e3))
        };
        let pages = err.split_once(" pages").and_then(|(before, _)| before.rsplit(' ').next()?.parse().ok());
        Self { phases: err.lines().filter_map(phase).collect(), megabytes, pages: pages.unwrap_or(0), size: 0.0, out }
    }

    /// `spenn build`, once.
    pub fn build(project: &Path) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let pdf = folder.path().join("report.pdf");
        let run = Self::once(&["build".as_ref(), project.as_ref(), "-o".as_ref(), pdf.as_ref()]);
        Self { size: pdf.metadata().unwrap().len() as f64 / 1e6, ..run }
    }

    /// `spenn results`, once.
    pub fn results(project: &Path) -> Self {
        Self::once(&["results".as_ref(), project.as_ref()])
    }

    /// `spenn check`, once.
    pub fn check(project: &Path) -> Self {
        Self::once(&["check".as_ref(), project.as_ref()])
    }

    /// The last of some runs, with the mean time of them all.
    pub fn mean(mut runs: Vec<Self>) -> Self {
        let seconds = runs.iter().map(Self::seconds).sum::<f64>() / runs.len() as f64;
        Self { phases: vec![("all".into(), seconds)], ..runs.pop().unwrap() }
    }

    pub fn seconds(&self) -> f64 {
        self.phases.iter().map(|(_, seconds)| seconds).sum()
    }

    /// Layout and export of the PDF.
    pub fn typesetting(&self) -> f64 {
        self.phases.iter().filter(|(name, _)| name == "typeset" || name == "export").map(|(_, seconds)| seconds).sum()
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

fn middle<T>(count: usize, run: impl Fn() -> T, measure: impl Fn(&T) -> f64) -> T {
    let mut runs = Vec::from_iter((0..count).map(|_| run()));
    runs.sort_by(|a, b| measure(a).total_cmp(&measure(b)));
    runs.swap_remove(count / 2)
}

/// The run with the median time.
pub fn median(run: impl Fn() -> Run) -> Run {
    middle(RUNS, run, Run::seconds)
}

/// The pair with the median ratio. A shared machine's speed drifts, so the two of a pair are run one after the other.
pub fn median_pair(pair: impl Fn() -> [Run; 2], ratio: impl Fn(&[Run; 2]) -> f64) -> [Run; 2] {
    middle(PAIRS, pair, ratio)
}

/// Gives `work` a project file with this text.
pub fn with_project<T>(yaml: &str, work: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("project.yaml");
    std::fs::write(&file, yaml).unwrap();
    work(&file)
}

/// The same for a project of the checkout, with its main file edited.
pub fn with_edited<T>(name: &str, edit: impl FnOnce(String) -> String, work: impl FnOnce(&Path) -> T) -> T {
    let folder = format!("projects/{name}");
    with_project(&edit(read(&format!("{folder}/project.yaml"))), |project| {
        for entry in path(&folder).read_dir().unwrap().flatten().filter(|entry| entry.file_name() != "project.yaml") {
            std::fs::copy(entry.path(), project.with_file_name(entry.file_name())).unwrap();
        }
        work(project)
    })
}
