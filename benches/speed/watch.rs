//! Watch mode on a report of about 100 pages: the wait after a prose edit, and the memory over many edits.

use crate::row::{Row, Target};
use serde_json::Value;
use std::io::{BufRead, BufReader, Lines};
use std::path::Path;
use std::process::{Child, ChildStderr, Command, Stdio};
use std::time::{Duration, Instant};

const PROJECT: &str = "projects/sluppen";
/// Where the edits go: the start of three chapters' prose, and a load that every girder carries.
const PROSE: [&str; 3] = ["    basis: |\n      ", "    scenarios: >\n      ", "    summary: >\n      "];
const NUMBER: &str = "t_asphalt: {value: 120";
/// The includes that rerun the analysis many times. Most edits go without them, to keep the run short.
const STUDIES: &str = ", studies.yaml, published.yaml";

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

struct Watch {
    child: Child,
    lines: Lines<BufReader<ChildStderr>>,
}

impl Watch {
    fn until(&mut self, words: &str) -> String {
        let line =
            self.lines.by_ref().map_while(Result::ok).find(|line| line.contains(words) || line.starts_with("error"));
        line.inspect(|line| assert!(line.contains(words), "{line}")).expect("the watch has ended")
    }

    /// In MB, where the system tells: `VmRSS` is the memory in use, and `VmHWM` the most so far.
    fn memory(&self, key: &str) -> Option<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).ok()?;
        let kilobytes = status.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().nth(1)?;
        Some(kilobytes.parse::<f64>().ok()? * 1024.0 / 1e6)
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Does what the preview's page does.
struct Viewer {
    client: ureq::Agent,
    address: String,
    state: Value,
}

impl Viewer {
    fn get(&self, path: &str) -> String {
        self.client.get(format!("{}{path}", self.address)).call().unwrap().body_mut().read_to_string().unwrap()
    }

    /// For each page, the `name` of its picture or that of its `layer` of text.
    fn names<'a>(state: &'a Value, key: &str) -> Vec<&'a str> {
        state["report"]["pages"].as_array().into_iter().flatten().filter_map(|page| page[key].as_str()).collect()
    }

    /// Fetches those of the names that an earlier state did not have, and gives their number.
    fn fetch_new(&self, old: &Value, key: &str, folder: &str) -> usize {
        let known = Self::names(old, key);
        let mut new = Self::names(&self.state, key);
        new.retain(|name| !known.contains(name));
        for name in &new {
            self.get(&format!("{folder}/{name}"));
        }
        new.len()
    }

    /// Waits for pages that it has not seen, fetches them all, and gives their number.
    fn refresh(&mut self) -> usize {
        loop {
            let state = serde_json::from_str(&self.get(&format!("state?seen={}", self.state["version"]))).unwrap();
            let old = std::mem::replace(&mut self.state, state);
            let pictures = self.fetch_new(&old, "name", "pages");
            self.fetch_new(&old, "layer", "layers");
            if pictures > 0 {
                return pictures;
            }
        }
    }
}

pub fn run(spenn: &Path) -> Vec<Row> {
    let folder = tempfile::tempdir().unwrap();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join(PROJECT).read_dir().unwrap().map(Result::unwrap) {
        if entry.path().is_file() {
            std::fs::copy(entry.path(), folder.path().join(entry.file_name())).unwrap();
        }
    }
    let [file, numbers_file] = ["project.yaml", "basis.yaml"].map(|name| folder.path().join(name));
    let [mut yaml, numbers] = [&file, &numbers_file].map(|file| std::fs::read_to_string(file).unwrap());
    let has_places = PROSE.iter().chain([&STUDIES]).all(|place| yaml.contains(place)) && numbers.contains(NUMBER);
    assert!(has_places, "{PROJECT} has no place for an edit");
    let command = |name: &str| {
        let mut command = Command::new(spenn);
        command.arg(name).arg(&file).env("NO_COLOR", "1").stderr(Stdio::piped());
        command
    };
    let build = |_| {
        let start = Instant::now();
        assert!(command("build").output().unwrap().status.success());
        start.elapsed().as_secs_f64()
    };
    let cold = median((0..3).map(build).collect());

    let mut child = command("watch").arg("--serve").spawn().unwrap();
    let mut watch = Watch { lines: BufReader::new(child.stderr.take().unwrap()).lines(), child };
    let address = watch.until("http://").split_whitespace().last().unwrap().to_owned();
    watch.until(" pages in ");
    let mut viewer =
        Viewer { client: ureq::Agent::config_builder().proxy(None).build().new_agent(), address, state: Value::Null };
    viewer.state = serde_json::from_str(&viewer.get("state")).unwrap();
    let pages = Viewer::names(&viewer.state, "name").len();

    let (mut to_preview, mut to_pdf, mut sent) = (Vec::new(), Vec::new(), Vec::new());
    for (i, place) in PROSE.iter().cycle().take(9).enumerate() {
        // The caches are thinned after each build, while the engineer reads and types.
        std::thread::sleep(Duration::from_secs(1));
        yaml = yaml.replacen(place, &format!("{place}Edit {i}. "), 1);
        let start = Instant::now();
        std::fs::write(&file, &yaml).unwrap();
        sent.push(viewer.refresh() as f64);
        to_preview.push(start.elapsed().as_secs_f64());
        watch.until(" pages in ");
        to_pdf.push(start.elapsed().as_secs_f64());
    }
    let ratio = |what: &str, times: Vec<f64>, most: f64, more: &str| {
        let time = median(times);
        let detail = format!("{time:.2} s against {cold:.2} s for {pages} pages{more}");
        Row::new(
            format!("From a prose edit to {what}, as a share of a cold build"),
            time / cold,
            Target::AtMost(most),
            detail,
        )
    };
    let mut rows = vec![
        ratio("the PDF", to_pdf, 0.35, ""),
        ratio("the preview", to_preview, 0.25, &format!("; {} pages sent", median(sent))),
    ];

    // The prose quotes the scenarios, so it goes with them.
    let (model, _) = yaml.split_once("\nreport:").unwrap();
    let light = format!("{}\nreport: {{sensitivity: false}}\n", model.replacen(STUDIES, "", 1));
    let (mut stretches, mut count) = (Vec::new(), 0.0);
    for (project, edits) in [(&light, 60), (&light, 60), (&light, 60), (&yaml, 20)] {
        if std::fs::read_to_string(&file).unwrap() != *project {
            std::fs::write(&file, project).unwrap();
            watch.until(" pages in ");
        }
        let mut said = String::new();
        for _ in 0..edits {
            count += 1.0;
            let thicker = format!("{NUMBER} mm + {}", count / 10.0);
            std::fs::write(&numbers_file, numbers.replacen(NUMBER, &thicker, 1)).unwrap();
            said = watch.until(" pages in ");
        }
        let pages = said.split(" pages in ").next().unwrap().rsplit(' ').next().unwrap();
        stretches.extend(watch.memory("VmRSS").map(|used| format!("{used:.0} after {count} ({pages} pages)")));
    }
    rows.extend(watch.memory("VmHWM").map(|most| {
        let detail = format!("{}; only the last 20 with the scenarios", stretches.join(", "));
        Row::new(format!("Peak memory over {count} edits of a load, in MB"), most, Target::AtMost(1000.0), detail)
    }));
    rows
}
