//! The worked projects: all the work before typesetting, beside the typesetting.

use crate::program::{Run, path, read, with_edited};
use crate::row::{Row, Target};

fn share(job: &str, seconds: f64, report: &Run, target: Target) -> Row {
    let detail = format!("{seconds:.2} s and {:.2} s; {} pages", report.typesetting(), report.pages);
    Row::new(format!("{job} / typesetting"), seconds / report.typesetting(), target, detail)
}

fn project(name: &str, [most_time, most_memory, most_size]: [Target; 3]) -> (Run, [Row; 3]) {
    let (run, size) = Run::build(&path(&format!("projects/{name}/project.yaml")));
    let rows = [
        share(&format!("{name}: all before typesetting"), run.seconds() - run.typesetting(), &run, most_time),
        Row::new(format!("{name}: peak memory, MB"), run.megabytes, most_memory, ""),
        Row::new(format!("{name}: PDF, MB"), size, most_size, ""),
    ];
    (run, rows)
}

/// The target is for the checks and their report. The sensitivity table runs the project again for each assumption.
fn girders() -> [Row; 3] {
    let alone = read("projects/sluppen/girders_alone.yaml");
    let [plain, varied] = [false, true]
        .map(|varies| with_edited("sluppen", |_| format!("{alone}report: {{sensitivity: {varies}}}\n"), Run::build).0);
    let row = |what: &str, run: &Run, target: Target| {
        let before = run.seconds() - run.typesetting();
        let detail = format!("{before:.3} s of {:.2} s; {} pages", run.seconds(), run.pages);
        Row::new(what, before / run.seconds(), target, detail)
    };
    [
        row("sluppen's girders: all before typesetting / the build", &plain, Target::AtMost(0.1)),
        row("the same with the sensitivity table", &varied, Target::None),
        Row::new("sluppen's girders: peak memory, MB", varied.megabytes, Target::AtMost(400.0), ""),
    ]
}

fn time_steps() -> Row {
    let seconds = |steps: u32| {
        with_edited("heroy", |yaml| format!("{yaml}\nanalysis: {{time_steps: {steps}}}\n"), Run::results).seconds()
    };
    let [few, many] = [5, 50].map(seconds);
    let detail = format!("{few:.2} s and {many:.2} s");
    Row::new("heroy: time at ten times the time steps", many / few, Target::AtMost(15.0), detail)
}

/// The project without its scenarios, and without the prose that quotes them.
fn webs_alone(yaml: String) -> String {
    let lines = yaml.lines().take_while(|line| *line != "report:");
    let lines = lines.map(|line| if line.starts_with("include:") { "include: [webs.yaml]" } else { line });
    Vec::from_iter(lines).join("\n")
}

pub fn run() -> Vec<Row> {
    let mut rows = Vec::from(girders());
    rows.extend(project("sluppen", [Target::AtMost(1.0), Target::None, Target::None]).1);
    let (report, whole) = project("heroy", [Target::None, Target::AtMost(1000.0), Target::None]);
    let results = Run::results(&path("projects/heroy/project.yaml")).seconds();
    rows.push(share("heroy: stages, envelopes, checks and scenarios", results, &report, Target::AtMost(1.0)));
    rows.extend(whole.into_iter().chain([time_steps()]));
    let (report, whole) = project("salasund", [Target::None, Target::None, Target::None]);
    let results = with_edited("salasund", webs_alone, Run::results).seconds();
    rows.push(share("salasund: stages, checks and V-γ curves", results, &report, Target::AtMost(1.0)));
    rows.extend(whole);
    rows.extend(project("soma", [Target::None, Target::None, Target::AtMost(10.0)]).1);
    rows
}
