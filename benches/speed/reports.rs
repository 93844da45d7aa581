//! The worked projects: all the work before typesetting, beside the typesetting.

use crate::program::{Run, path, with_edited};
use crate::row::{Row, Target};

fn share(job: &str, run: &Run, target: Target) -> Row {
    let (before, typesetting) = (run.seconds() - run.typesetting(), run.typesetting());
    let detail = format!("{before:.2} s and {typesetting:.2} s; {} pages", run.pages);
    Row::new(format!("{job}: time before typesetting / in it"), before / typesetting, target, detail)
}

fn project(name: &str, [most_time, most_memory, most_size]: [Target; 3]) -> [Row; 3] {
    let (run, size) = Run::build(&path(&format!("projects/{name}/project.yaml")));
    [
        share(&format!("{name}, whole"), &run, most_time),
        Row::new(format!("{name}: peak memory, MB"), run.megabytes, most_memory, ""),
        Row::new(format!("{name}: PDF, MB"), size, most_size, ""),
    ]
}

fn girders() -> [Row; 2] {
    let (run, _) = Run::build(&path("projects/sluppen/girders_alone.yaml"));
    let before = run.seconds() - run.typesetting();
    let detail = format!("{before:.3} s of {:.2} s; {} pages", run.seconds(), run.pages);
    [
        Row::new(
            "sluppen's girders: time before typesetting / whole",
            before / run.seconds(),
            Target::AtMost(0.1),
            detail,
        ),
        Row::new("sluppen's girders: peak memory, MB", run.megabytes, Target::AtMost(400.0), ""),
    ]
}

fn time_steps() -> Row {
    let [few, many] = [5, 50].map(|steps| {
        with_edited("heroy", |yaml| format!("{yaml}\nanalysis: {{time_steps: {steps}}}\n"), Run::results).seconds()
    });
    Row::new(
        "heroy: time at ten times the time steps",
        many / few,
        Target::AtMost(15.0),
        format!("{few:.2} s and {many:.2} s"),
    )
}

/// A project without the reruns for its sensitivity table.
fn unvaried(yaml: String) -> String {
    yaml.replace("\nreport:\n", "\nreport:\n  sensitivity: false\n")
}

/// The same without its scenarios, and so without the prose that quotes them.
fn webs_alone(yaml: String) -> String {
    let (head, _) = yaml.split_once("\nreport:\n").unwrap();
    let lines = head.lines().map(|line| if line.starts_with("include:") { "include: [webs.yaml]" } else { line });
    unvaried(Vec::from_iter(lines.chain(["report:", ""])).join("\n"))
}

pub fn run() -> Vec<Row> {
    let part = |name: &str, job: &str, edit: fn(String) -> String| {
        share(&format!("{name}, {job}"), &with_edited(name, edit, Run::build).0, Target::AtMost(1.0))
    };
    let mut rows = Vec::from(girders());
    rows.extend(project("sluppen", [Target::AtMost(1.0), Target::None, Target::None]));
    rows.push(part("heroy", "stages, checks and scenarios", unvaried));
    rows.extend(project("heroy", [Target::None, Target::AtMost(1000.0), Target::None]));
    rows.push(time_steps());
    rows.push(part("salasund", "stages, checks and V-γ curves", webs_alone));
    rows.extend(project("salasund", [Target::None, Target::None, Target::None]));
    rows.extend(project("soma", [Target::None, Target::None, Target::AtMost(10.0)]));
    rows
}
