//! What the tests share.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// A file of the checkout.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The program, run in a folder, without colour.
pub fn command(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_spenn"));
    command.current_dir(folder).env("NO_COLOR", "1");
    command
}

/// A temporary folder that holds `project.yaml`.
pub struct Folder(tempfile::TempDir);

/// What a run of the program gave.
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Self { code: output.status.code().unwrap_or(-1), out, err }
    }
}

impl Folder {
    /// The keys `spenn` and `project` are put first unless the text has them.
    pub fn new(yaml: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        let head = if yaml.contains("spenn:") { "" } else { "spenn: 1\nproject: {title: Test}\n" };
        folder.write("project.yaml", format!("{head}{yaml}"));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let file = self.path().join(name);
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
        std::fs::write(file, contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path().join(name)).unwrap()
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        command(self.path()).args(arguments).output().unwrap().into()
    }

    /// Builds `project.pdf`, and gives its text.
    #[track_caller]
    pub fn report(&self) -> String {
        let run = self.run(&["build", "project.yaml"]);
        assert_eq!(run.code, 0, "{}", run.err);
        pdf_text(&self.path().join("project.pdf"))
    }
}

/// A PDF's text with single spaces, by poppler's `pdftotext`.
pub fn pdf_text(file: &Path) -> String {
    let output =
        Command::new("pdftotext").arg("-layout").arg(file).arg("-").output().expect("pdftotext, from poppler-utils");
    String::from_utf8_lossy(&output.stdout).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn results_of(file: &Path) -> Value {
    let assessment =
        spenn::load(file).and_then(|project| spenn::assess(&project)).unwrap_or_else(|error| panic!("{error}"));
    serde_json::from_str(&assessment.json()).unwrap()
}

#[track_caller]
pub fn results(yaml: &str) -> Value {
    results_of(&Folder::new(yaml).path().join("project.yaml"))
}

/// The exit status and the message for a project that has no results.
#[track_caller]
pub fn refusal(yaml: &str) -> (u8, String) {
    let folder = Folder::new(yaml);
    let error = spenn::load(folder.path().join("project.yaml"))
        .and_then(|project| spenn::assess(&project))
        .err()
        .expect("a refusal");
    (error.exit_code(), error.to_string())
}

/// The value at a path with `/` between its keys. A check is found by its id.
#[track_caller]
pub fn at<'a>(results: &'a Value, path: &str) -> &'a Value {
    let mut value = results;
    for key in path.split('/') {
        let by_id = || value.as_array()?.iter().find(|item| item["id"] == key);
        match value.get(key).or_else(by_id) {
            Some(inner) => value = inner,
            None => panic!("no `{key}` of `{path}` in {:.600}", value.to_string()),
        }
    }
    value
}

/// The number at a path, or the `value` there.
#[track_caller]
pub fn number(results: &Value, path: &str) -> f64 {
    let value = at(results, path);
    value.as_f64().or(value["value"].as_f64()).unwrap_or_else(|| panic!("`{path}` is {value}"))
}

/// The tolerance is relative, unless the expected value is zero.
#[track_caller]
pub fn close(value: f64, expected: f64, tolerance: f64) {
    let allowed = if expected == 0.0 { tolerance } else { tolerance * expected.abs() };
    assert!((value - expected).abs() <= allowed, "{value} is not within {tolerance} of {expected}");
}

/// Compares several results, and reports all that miss.
#[track_caller]
pub fn expect(results: &Value, tolerance: f64, expected: &[(&str, f64)]) {
    let mut misses = Vec::new();
    for &(path, expected) in expected {
        let value = number(results, path);
        if (value - expected).abs() > if expected == 0.0 { tolerance } else { tolerance * expected.abs() } {
            misses.push(format!("{path}: {value} against {expected}"));
        }
    }
    assert!(misses.is_empty(), "not within {tolerance}:\n{}", misses.join("\n"));
}

/// Every number in a value, with its path.
pub fn leaves(value: &Value) -> Vec<(String, f64)> {
    match value {
        Value::Object(entries) => {
            let below = |(key, inner): (&String, &Value)| {
                Vec::from_iter(
                    leaves(inner)
                        .into_iter()
                        .map(|(path, number)| (format!("{key}/{path}").trim_end_matches('/').to_owned(), number)),
                )
            };
            entries.iter().flat_map(below).collect()
        }
        _ => Vec::from_iter(value.as_f64().map(|number| (String::new(), number))),
    }
}

/// A material and a section with EI = 30 000 kNm² both ways, that is rigid in shear.
pub const PLAIN: &str = "
materials: {m: {type: elastic, E: 30000, nu: 0.25, unit_weight: 25, alpha: 1e-5}}
sections: {s: {material: m, shape: general, A: 0.1, Iy: 0.001, Iz: 0.001, J: 0.001}}
";

/// The girder `g` of that section on simple supports.
pub fn girder(spans: &[f64]) -> String {
    let supports: String = (1..=spans.len()).map(|i| format!(", g.{i}: {{fix: [uy, uz, rx]}}")).collect();
    format!(
        "{PLAIN}girders: {{g: {{spans: {spans:?}, section: s}}}}\nsupports: {{g.0: {{fix: [ux, uy, uz, rx]}}{supports}}}\n"
    )
}
