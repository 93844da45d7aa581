//! The worked projects: all the work before typesetting, beside the typesetting.

use crate::program::{Run, path, with_edited};
use crate::row::{Row, Target};

fn project(name: &str, most_memory: Target, most_size: Target) -> [Row; 3] {
    let (run, size) = Run::build(&path(&format!("projects/{name}/project.yaml")));
    let (before, typesetting) = (run.seconds() - run.typesetting(), run.typesetting());
    let detail = format!("{before:.2} s and {typesetting:.2} s; {} pages", run.pages);
    [
        Row::new(format!("{name}: time before typesetting / in it"), before / typesetting, Target::AtMost(1.0), detail),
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

pub fn run() -> Vec<Row> {
    let mut rows = Vec::from(girders());
    rows.extend(project("sluppen", Target::None, Target::None));
    rows.extend(project("heroy", Target::AtMost(1000.0), Target::None));
    rows.push(time_steps());
    rows.extend(project("salasund", Target::None, Target::None));
    let [time, memory, size] = project("soma", Target::None, Target::AtMost(10.0));
    rows.extend([Row { target: Target::None, ..time }, memory, size]);
    rows
}
