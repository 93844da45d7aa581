//! Time and memory of a build at ten times the usual spans, load cases and pages.

use crate::program::{Run, median_pair, with_project};
use crate::row::{Row, Target};

#[derive(Clone, Copy)]
struct Job {
    spans: usize,
    cases: usize,
    /// Each fills about a page.
    sheets: usize,
}

const USUAL: Job = Job { spans: 5, cases: 10, sheets: 0 };

impl Job {
    /// A steel girder under a lorry and a lane load, with all its checks.
    fn yaml(self) -> String {
        let lines = |count: usize, line: &dyn Fn(usize) -> String| String::from_iter((1..=count).map(line));
        let supports = lines(self.spans, &|i| format!("  deck.{i}: {{fix: [uy, uz, rx]}}\n"));
        let cases = lines(self.cases, &|i| {
            format!(
                "  Q{i}: {{action: variable, loads: [{{type: line, member: deck, from: {}, qz: -0.1}}]}}\n",
                i as f64 / 2.0
            )
        });
        let sheets = lines(self.sheets, &|i| {
            let values =
                lines(20, &|k| format!("      M_{k}: {{value: q * ({i} m + {k} m)^2 / 8, description: moment}}\n"));
            format!("  sheet{i}:\n    type: sheet\n    title: Sheet {i}\n    values:\n      q: 5 kN/m\n{values}")
        });
        format!(
            "spenn: 1
project: {{title: Growth}}
materials: {{steel: {{type: steel, grade: S355}}}}
sections: {{beam: {{material: steel, shape: profile, name: HE 900 A}}}}
girders: {{deck: {{spans: {:?}, section: beam}}}}
supports:
  deck.0: {{fix: [ux, uy, uz, rx]}}
{supports}load_cases:
  G: {{loads: [{{type: self_weight}}]}}
{cases}traffic: {{lorry: {{along: deck, vehicle: {{axles: [80, 120, 120], spacings: [3.5, 1.3], udl: 6}}}}}}
checks: {{deck: {{type: steel, member: deck, restraint_top: continuous, restraint_bottom: 4}}}}
calculations:
{sheets}",
            vec![20; self.spans]
        )
    }
}

fn rows(what: &str, jobs: [Job; 2]) -> [Row; 2] {
    let builds = |job: Job, count: usize| Vec::from_iter((0..count).map(|_| with_project(&job.yaml(), Run::build)));
    // A long run meets every slow spell of a shared machine, and one short run seldom does. Ten of them stand around it.
    let pair = || {
        let [before, large, after] = [builds(jobs[0], 5), builds(jobs[1], 1), builds(jobs[0], 5)];
        [Run::mean(before.into_iter().chain(after).collect()), Run::mean(large)]
    };
    let [small, large] = median_pair(pair, |[small, large]| large.seconds() / small.seconds());
    let time =
        format!("{:.2} s and {:.2} s; {} and {} pages", small.seconds(), large.seconds(), small.pages, large.pages);
    let memory = format!("{:.0} MB and {:.0} MB", small.megabytes, large.megabytes);
    [
        Row::new(format!("ten times the {what}: time"), large.seconds() / small.seconds(), Target::AtMost(10.0), time),
        Row::new(
            format!("ten times the {what}: memory"),
            large.megabytes / small.megabytes,
            Target::AtMost(10.0),
            memory,
        ),
    ]
}

pub fn run() -> Vec<Row> {
    [
        rows("spans", [USUAL, Job { spans: 10 * USUAL.spans, ..USUAL }]),
        rows("load cases", [USUAL, Job { cases: 10 * USUAL.cases, ..USUAL }]),
        rows("pages", [Job { sheets: 80, ..USUAL }, Job { sheets: 1000, ..USUAL }]),
    ]
    .into_iter()
    .flatten()
    .collect()
}
