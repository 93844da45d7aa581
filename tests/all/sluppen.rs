//! Sluppen bridge against its published assessment (NTNU, 2024), at the values of an independent recomputation.
//! Where the publication erred, that is the corrected value. Rows that fix a force as input (D6 to D10, C10, S3 to S11,
//! B1, X11) are tested beside the formulas, in `src/assess`.

use crate::support::{Folder, at, number, path, results_of};
use serde_json::Value;
use std::sync::LazyLock;

/// A row's name, the tolerance in per cent, the scenario, the expression, and the expected value.
const ROWS: &str = include_str!("../data/sluppen.txt");

fn rows() -> impl Iterator<Item = [&'static str; 5]> {
    let lines = ROWS.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| Vec::from_iter(line.split('|').map(str::trim)).try_into().unwrap())
}

/// The project as it is, with the rows as one more comparison.
static RESULTS: LazyLock<Value> = LazyLock::new(|| {
    let row = |(i, [_, _, scenario, computed, expected]): (usize, [&str; 5])| {
        let scenario = if scenario.is_empty() { String::new() } else { format!(", scenario: '{scenario}'") };
        format!("      - {{id: r{i}, what: row, published: '{expected}', computed: '{computed}'{scenario}}}\n")
    };
    let folder = Folder::new("");
    for file in path("projects/sluppen").read_dir().unwrap().flatten() {
        folder.write(file.file_name().to_str().unwrap(), std::fs::read(file.path()).unwrap());
    }
    let project = String::from_utf8(folder.read("project.yaml")).unwrap();
    let rows = String::from_iter(rows().enumerate().map(row));
    folder.write("project.yaml", format!("{project}\ncomparisons:\n  test:\n    title: Test\n    rows:\n{rows}"));
    results_of(&folder.path().join("project.yaml"))
});

#[test]
fn every_row_is_within_its_tolerance() {
    let miss = |(i, [name, tolerance, _, expression, _]): (usize, [&str; 5])| {
        let [expected, computed] =
            ["published", "computed"].map(|key| number(&RESULTS, &format!("comparisons/test/r{i}/{key}")));
        let holds = (computed / expected - 1.0).abs() <= tolerance.parse::<f64>().unwrap() / 100.0;
        (!holds).then(|| format!("{name}: {expression} is {computed}, not {expected}"))
    };
    let misses: Vec<_> = rows().enumerate().filter_map(miss).collect();
    assert!(rows().count() > 100 && misses.is_empty(), "{}", misses.join("\n"));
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
fn the_flange_loss_at_the_limit_uses_the_plastic_moment_in_full() {
    // By hand, without fillets: h = 640, b = 300, tw = 13.5, tf = 26 mm less the loss, fy = 275 MPa, γM0 = 1.1.
    let tf = 26.0 * (1.0 - number(&RESULTS, "limits/rust"));
    let web = 640.0 - 2.0 * tf;
    let resistance = (13.5 * web * web / 4.0 + 300.0 * tf * (web + tf)) * 275.0 / 1.1 / 1e6;
    crate::support::close(resistance, number(&RESULTS, "checks/girders.HE650.bending/values/M_y_Ed"), 1e-3);
}
