//! Sluppen bridge against its published assessment (NTNU, 2024), at the values that `tools/peers/sluppen.py` recomputes.
//! Where the publication erred, that is the corrected value. The formulas are tested under the publication's own forces
//! in `src/codes` and `src/checks`.

use crate::baseline::DRIFT;
use crate::support::{Folder, at, number, path, results_of};
use serde_json::Value;
use std::sync::LazyLock;

/// A line of `tests/data/sluppen.txt`.
struct Row {
    name: &'static str,
    /// As a share of the expected value.
    tolerance: f64,
    /// Empty for the project itself.
    scenario: &'static str,
    expression: &'static str,
    /// With its unit.
    expected: &'static str,
    /// In that unit.
    baseline: f64,
}

impl Row {
    fn read(line: &'static str) -> Self {
        let cells = Vec::from_iter(line.split('|').map(str::trim));
        let [name, percent, scenario, expression, expected, baseline] = cells.try_into().unwrap();
        let tolerance = percent.parse::<f64>().unwrap() / 100.0;
        Self { name, tolerance, scenario, expression, expected, baseline: baseline.parse().unwrap() }
    }

    fn expected_number(&self) -> f64 {
        self.expected.split(' ').next().unwrap().parse().unwrap()
    }
}

fn rows() -> Vec<Row> {
    include_str!("../data/sluppen.txt").lines().filter(|line| !line.starts_with('#')).map(Row::read).collect()
}

/// The project as it is, with the rows as one more comparison, and a search on bending alone.
static RESULTS: LazyLock<Value> = LazyLock::new(|| {
    let folder = Folder::new("");
    for file in path("projects/sluppen").read_dir().unwrap().flatten() {
        folder.write(file.file_name().to_str().unwrap(), std::fs::read(file.path()).unwrap());
    }
    let mut project = String::from_utf8(folder.read("project.yaml")).unwrap();
    project += "\nlimits:\n  bending: {set: {materials.steel.fy: 275 MPa}, vary: d_flange, from: 0.1 %, to: 40 %, checks: girders.HE650.bending}";
    project += "\ncomparisons:\n  test:\n    title: Test\n    rows:\n";
    for (i, Row { scenario, expression, expected, .. }) in rows().into_iter().enumerate() {
        let scenario = if scenario.is_empty() { String::new() } else { format!(", scenario: '{scenario}'") };
        project +=
            &format!("      - {{id: r{i}, what: row, published: '{expected}', computed: '{expression}'{scenario}}}\n");
    }
    folder.write("project.yaml", project);
    results_of(&folder.path().join("project.yaml"))
});

/// Holds each row to a target in its own unit, within a share of that target.
fn compare(target_and_tolerance: impl Fn(&Row) -> (f64, f64)) {
    let rows = rows();
    let mut misses = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        let compared = at(&RESULTS, &format!("comparisons/test/r{i}"));
        let computed = number(compared, "computed") / number(compared, "published") * row.expected_number();
        let (target, tolerance) = target_and_tolerance(row);
        if (computed / target - 1.0).abs() > tolerance {
            misses.push(format!("{}: {} is {computed}, not {target}", row.name, row.expression));
        }
    }
    assert!(rows.len() > 100 && misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn every_row_agrees_with_the_recomputation() {
    compare(|row| (row.expected_number(), row.tolerance));
}

#[test]
fn every_row_keeps_its_baseline() {
    compare(|row| (row.baseline, DRIFT));
}

#[test]
fn the_verdicts_are_those_of_a_careful_checker() {
    let verdicts = [
        ("crossbeam.beam.bending", "fail"),
        ("crossbeam.beam.shear", "fail"),
        ("girders.HE650.bending", "fail"),
        ("girders.HE900.lateral_buckling", "fail"),
        ("girders.DIMEL100.bending", "pass"),
        ("girders.sag.HE900.deflection", "pass"),
        ("bearing.cap.pressure", "pass"),
        ("fasteners", "not_checked"),
    ];
    for (id, verdict) in verdicts {
        assert_eq!(at(&RESULTS, &format!("checks/{id}/verdict")), verdict, "{id}");
    }
    // The wheel on the footway overhang governs at the first girder.
    assert_eq!(number(&RESULTS, "checks/crossbeam.beam.bending/at"), 2.1);
}

#[test]
fn lateral_buckling_limits_the_flange_loss_long_before_bending() {
    assert_eq!(at(&RESULTS, "limits/rust/governed_by"), "girders.HE650.lateral_buckling");
    assert!(number(&RESULTS, "limits/rust") < number(&RESULTS, "limits/bending") / 4.0);
    assert!(!RESULTS["warnings"].to_string().contains("The text"), "{}", RESULTS["warnings"]);
}

#[test]
fn the_flange_loss_at_the_limit_uses_the_plastic_moment_in_full() {
    // By hand, without fillets: h = 640, b = 300, tw = 13.5, tf = 26 mm less the loss, fy = 275 MPa, γM0 = 1.1.
    let tf = 26.0 * (1.0 - number(&RESULTS, "limits/bending"));
    let web = 640.0 - 2.0 * tf;
    let resistance = (13.5 * web * web / 4.0 + 300.0 * tf * (web + tf)) * 275.0 / 1.1 / 1e6;
    crate::support::close(resistance, number(&RESULTS, "checks/girders.HE650.bending/values/M_y_Ed"), 1e-3);
}
