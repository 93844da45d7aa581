//! The command line.

mod build;
mod fragments;
mod list;
mod new;
mod output;
mod schema;
mod steps;
mod tools;
mod watch;

use crate::diag::Error;
use crate::study::Verdict;
use clap::{CommandFactory, Parser, Subcommand};
use output::Clock;
use std::path::PathBuf;
use std::process::ExitCode;

/// Bridge analysis, code checks and the calculation report from one YAML file.
#[derive(Parser)]
#[command(name = "spenn", version, arg_required_else_help = true, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the time that each phase takes
    #[arg(long, global = true)]
    timings: bool,
}

const AFTER_HELP: &str = "\
Start with:  spenn new mybridge  and then  spenn watch mybridge/project.yaml --open

Exit status: 0 done, also when a check fails; 1 a check fails under --strict, the verdict is no pass under --complete,
or a report does not verify; 2 wrong input or usage; 3 no solution.";

#[derive(Subcommand)]
enum Command {
    /// Analyse and check projects, and write their reports
    Build(build::Arguments),
    /// Print the results as JSON, without typesetting
    Results {
        /// The project file
        file: PathBuf,
        /// Exit with 1 if a check fails
        #[arg(long)]
        strict: bool,
        /// Exit with 1 unless the verdict is pass: no check fails, and nothing is open
        #[arg(long)]
        complete: bool,
    },
    /// Validate the input
    Check {
        /// The project file
        file: PathBuf,
    },
    /// Build, and build again on every edit
    Watch(watch::Arguments),
    /// Write a small, commented project
    New(new::Arguments),
    /// Show the built-in rules, rule sets, profiles, grades and vehicles, or search them
    List(list::Arguments),
    /// Write out the built-in templates, for a project to change
    Templates {
        /// The folder to write them to
        dir: PathBuf,
    },
    #[command(flatten)]
    Tools(tools::Command),
    /// Print the JSON Schema of the project file, for editors
    Schema,
    /// Print the completions for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Whether all is well; if not, the exit status is 1.
    fn run(self, clock: &mut Clock) -> Result<bool, Error> {
        match self {
            Command::Build(arguments) => return build::run(&arguments, clock),
            Command::Results { file, strict, complete } => {
                let assessment = steps::assess(&file, clock)?;
                output::warn(&assessment.diagnostics());
                output::print(&clock.time("results", || assessment.json()))?;
                let is_accepted = !complete || assessment.study().verdict() == Verdict::Pass;
                return Ok(is_accepted && (!strict || assessment.passes()));
            }
            Command::Check { file } => {
                let project = clock.time("read", || crate::load(&file))?;
                output::warn(&clock.time("check", || project.check())?);
                output::say(&format!("{}: the input is valid", file.display()));
            }
            Command::Watch(arguments) => watch::run(&arguments, clock)?,
            Command::New(arguments) => new::run(&arguments)?,
            Command::List(arguments) => list::run(&arguments)?,
            Command::Templates { dir } => new::templates(&dir)?,
            Command::Tools(command) => return command.run(clock),
            Command::Schema => output::print(&schema::json())?,
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Arguments::command(), "spenn", &mut script);
                output::print(&String::from_utf8_lossy(&script))?;
            }
        }
        Ok(true)
    }
}

/// Runs the command line with the process's arguments, and gives its exit status.
pub fn run() -> ExitCode {
    // Typesetting recurses deeply, and the first thread's stack is small on Windows.
    const STACK: usize = 16 << 20;
    let arguments = Arguments::parse();
    let work = move || match arguments.command.run(&mut Clock::new(arguments.timings)) {
        Ok(is_well) => u8::from(!is_well),
        Err(error) => {
            output::fail(&error);
            error.exit_code()
        }
    };
    let _ = rayon::ThreadPoolBuilder::new().stack_size(STACK).build_global();
    let status = std::thread::Builder::new().stack_size(STACK).spawn(work).ok().and_then(|thread| thread.join().ok());
    ExitCode::from(status.unwrap_or(101))
}
