//! The same jobs in Spenn and in other programs. A time counts only if the two agree on the result.

use crate::program::{Run, median, path, read, with_project};
use crate::row::{Row, Target};
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// `SPENN_PYTHON`, or else a Python in the target folder that the peers are installed in.
static PYTHON: LazyLock<PathBuf> = LazyLock::new(|| {
    std::env::var_os("SPENN_PYTHON").map(PathBuf::from).unwrap_or_else(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("peers");
        let (system, own) = if cfg!(windows) { ("python", "Scripts/python.exe") } else { ("python3", "bin/python") };
        output(Command::new(system).args(["-m", "venv"]).arg(&folder));
        output(
            Command::new(folder.join(own))
                .args(["-m", "pip", "install", "-qr"])
                .arg(path("tools/peers/requirements.txt")),
        );
        folder.join(own)
    })
});

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|cause| panic!("{command:?}: {cause}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

struct Peer(Value);

impl Peer {
    fn run(script: &str, arguments: &[&str]) -> Self {
        let out = output(Command::new(&*PYTHON).arg(path(&format!("tools/peers/{script}"))).args(arguments));
        Self(out.lines().find_map(|line| serde_json::from_str(line).ok()).expect("a line of JSON"))
    }

    fn agrees(&self, key: &str, ours: Option<f64>, tolerance: f64) {
        let (theirs, ours) = (self.0[key].as_f64().unwrap(), ours.unwrap());
        assert!((ours / theirs - 1.0).abs() <= tolerance, "{key}: {ours} against {theirs}");
    }

    /// The peer's time under a key, beside ours.
    fn row(&self, job: &str, (key, ours): (&str, f64), target: Target) -> Row {
        let theirs = self.0[key].as_f64().unwrap();
        let what = format!("{job}: times as fast as {}", self.0["program"].as_str().unwrap());
        Row::new(what, theirs / ours, target, format!("{theirs:.2} s and {:.1} ms", ours * 1e3))
    }
}

pub fn traffic() -> Vec<Row> {
    let girder = read("tests/data/traffic/five_spans.yaml");
    let places = [(0, 30), (30, 40), (70, 40), (110, 40), (150, 30)]
        .into_iter()
        .flat_map(|(start, span)| (0..100).map(move |i| f64::from(start) + f64::from(span * i) / 100.0));
    let points: String = places.enumerate().map(|(i, at)| format!("  p{i}: {{member: deck, at: {at}}}\n")).collect();
    let yaml = format!("{}rules: {{combinations: none}}\npoints:\n{points}", girder.split("points:").next().unwrap());
    let (run, peer) = (median(|| with_project(&yaml, Run::results)), Peer::run("traffic_bench.py", &[]));
    let results = run.json();
    let moments = |bound: &'static str| {
        let points = results["traffic"]["lorry"]["points"].as_object().unwrap().values();
        points.filter_map(move |point| point["My"][bound]["value"].as_f64())
    };
    peer.agrees("m_max", moments("max").reduce(f64::max), 2e-3);
    peer.agrees("m_min", moments("min").reduce(f64::min), 2e-3);
    vec![peer.row("envelopes at 500 sections", ("seconds", run.seconds()), Target::AtLeast(100.0))]
}

/// The diagram's own time is what 50 more of them add. The whole run also finds the section's torsion and shear
/// constants by finite elements, which the peer does not.
pub fn section() -> Vec<Row> {
    const MORE: u32 = 50;
    let (pier, peer) = (read("tests/data/concrete/pier.yaml"), Peer::run("section_bench.py", &[]));
    let more = (0..MORE).map(|i| format!("  more{i}: {{type: interaction_diagram, section: pier, points: 100}}\n"));
    let [one, many] =
        [pier.clone(), pier + &String::from_iter(more)].map(|yaml| median(|| with_project(&yaml, Run::results)));
    peer.agrees("m_max", one.json()["calculations"]["diagram"]["values"]["M_Rd_max"]["value"].as_f64(), 1e-2);
    let each = (many.seconds() - one.seconds()) / f64::from(MORE);
    vec![
        peer.row("M-N diagram of 100 points", ("seconds_diagram", each), Target::AtLeast(100.0)),
        peer.row("the same with the section's constants", ("seconds", one.seconds()), Target::None),
    ]
}

pub fn slab() -> Vec<Row> {
    let plate = |nodes: u32, speed: Target, memory: Target| {
        let mesh = format!("mesh: {}", 9.9 / f64::from(nodes - 1) + 1e-9);
        let run =
            median(|| with_project(&read("tests/data/slabs/plate.yaml").replace("mesh: 0.1", &mesh), Run::results));
        let peer = Peer::run("slab_bench.py", &[&nodes.to_string()]);
        peer.agrees("uz", run.json()["load_cases"]["uniform"]["points"]["centre"]["uz"].as_f64(), 1e-2);
        let job = format!("plate of {nodes} × {nodes} nodes");
        [
            peer.row(&job, ("seconds", run.seconds()), speed),
            Row::new(format!("{job}: peak memory, MB"), run.megabytes, memory, ""),
        ]
    };
    [plate(100, Target::AtLeast(6.0), Target::AtMost(1000.0)), plate(32, Target::None, Target::None)]
        .into_iter()
        .flatten()
        .collect()
}
