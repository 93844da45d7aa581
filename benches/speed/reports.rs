//! The worked projects: all the work before typesetting, beside the typesetting.

use crate::program::{Run, median, median_pair, path, read, with_edited};
use crate::row::{Row, Target};

fn share(job: &str, seconds: f64, report: &Run, target: Target) -> Row {
    let detail = format!("{seconds:.2} s and {:.2} s; {} pages", report.typesetting(), report.pages);
    Row::new(format!("{job} / typesetting"), seconds / report.typesetting(), target, detail)
}

fn build(name: &str) -> Run {
    Run::build(&path(&format!("projects/{name}/project.yaml")))
}

fn whole(name: &str, run: &Run, [most_time, most_memory, most_size]: [Target; 3]) -> [Row; 3] {
    [
        share(&format!("{name}: all before typesetting"), run.seconds() - run.typesetting(), run, most_time),
        Row::new(format!("{name}: peak memory, MB"), run.megabytes, most_memory, ""),
        Row::new(format!("{name}: PDF, MB"), run.size, most_size, ""),
    ]
}

/// The results of a project with its main file edited, which may take as long as typesetting its whole report.
fn staged(name: &str, job: &str, edit: fn(String) -> String, most_memory: Target) -> Vec<Row> {
    let pair = || [with_edited(name, edit, Run::results), build(name)];
    let [results, report] = median_pair(pair, |[results, report]| results.seconds() / report.typesetting());
    let first = share(&format!("{name}: {job}"), results.seconds(), &report, Target::AtMost(1.0));
    [first].into_iter().chain(whole(name, &report, [Target::None, most_memory, Target::None])).collect()
}

/// The target is for the checks and their report. The sensitivity table runs the project again for each assumption.
fn girders() -> [Row; 3] {
    let alone = read("projects/sluppen/girders_alone.yaml");
    let [plain, varied] = [false, true].map(|varies| {
        median(|| with_edited("sluppen", |_| format!("{alone}report: {{sensitivity: {varies}}}\n"), Run::build))
    });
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
        median(|| with_edited("heroy", |yaml| format!("{yaml}\nanalysis: {{time_steps: {steps}}}\n"), Run::results))
            .seconds()
    };
    let [few, many] = [5, 50].map(seconds);
    let detail = format!("{few:.2} s and {many:.2} s");
    Row::new("heroy: time at ten times the time steps", many / few, Target::AtMost(15.0), detail)
}

/// Validating a project whose sheets and prose name results, beside working those results out.
fn checking() -> Row {
    let project = path("projects/heroy/project.yaml");
    let ratio = |[check, results]: &[Run; 2]| check.seconds() / results.seconds();
    let pair = median_pair(|| [Run::check(&project), Run::results(&project)], ratio);
    let detail = format!("{:.2} s and {:.2} s", pair[0].seconds(), pair[1].seconds());
    Row::new("heroy: check / results", ratio(&pair), Target::AtMost(0.1), detail)
}

/// The project without its scenarios, and without the prose that quotes them.
fn webs_alone(yaml: String) -> String {
    let lines = yaml.lines().take_while(|line| *line != "report:");
    let lines = lines.map(|line| if line.starts_with("include:") { "include: [webs.yaml]" } else { line });
    Vec::from_iter(lines).join("\n")
}

pub fn run() -> Vec<Row> {
    let mut rows = Vec::from(girders());
    rows.extend(whole("sluppen", &median(|| build("sluppen")), [Target::AtMost(1.0), Target::None, Target::None]));
    rows.extend(staged("heroy", "stages, envelopes, checks and scenarios", |yaml| yaml, Target::AtMost(1000.0)));
    rows.push(time_steps());
    rows.push(checking());
    rows.extend(staged("salasund", "stages, checks and V-γ curves", webs_alone, Target::None));
    rows.extend(whole("soma", &median(|| build("soma")), [Target::None, Target::None, Target::AtMost(10.0)]));
    rows
}
