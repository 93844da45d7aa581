//! What leaves the program: messages, progress, and files that are replaced only when whole.

use crate::diag::{Diagnostic, Error};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

/// A message on standard error. Colour is taken out where it is not wanted.
pub fn say(message: &str) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub fn warn(warnings: &[Diagnostic]) {
    warnings.iter().for_each(|warning| say(&format!("{}\n", warning.render(true, true))));
}

pub fn fail(error: &Error) {
    say(&error.render(true));
}

/// A result on standard output. A reader that has stopped reading is no fault.
pub fn print(text: &str) -> Result<(), Error> {
    match writeln!(std::io::stdout().lock(), "{}", text.trim_end()) {
        Err(cause) if cause.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::new(format!("cannot write the output: {cause}")).into())
        }
        _ => Ok(()),
    }
}

pub fn cannot_write(path: &Path, cause: &std::io::Error) -> Error {
    let error = Diagnostic::new(format!("cannot write {}: {cause}", path.display()));
    if cause.kind() == std::io::ErrorKind::PermissionDenied {
        error.hint("if a viewer has the file open, close it")
    } else {
        error
    }
    .into()
}

/// Writes beside the file and then renames, so that the old file stays whole until the new one is.
pub fn replace(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    // A link is followed, and a device or a pipe is written to, as a rename would put a plain file in its place.
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let old = path.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return std::fs::write(path, bytes);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(".spenn-")
        .suffix(".tmp")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    old.map(|old| file.as_file().set_permissions(old.permissions())).transpose()?;
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|error| error.error)
}

/// Times the phases of a command, and shows the current one on a terminal.
pub struct Clock {
    prints: bool,
    is_quiet: bool,
}

impl Clock {
    pub fn new(prints: bool) -> Self {
        Self { prints, is_quiet: !std::io::stderr().is_terminal() }
    }

    /// For work that runs beside other work.
    pub fn quiet() -> Self {
        Self { prints: false, is_quiet: true }
    }

    pub fn time<T>(&mut self, phase: &'static str, work: impl FnOnce() -> T) -> T {
        let spinner = (!self.is_quiet).then(|| {
            let style = ProgressStyle::with_template("{spinner} {msg} {elapsed}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            let spinner =
                ProgressBar::with_draw_target(None, ProgressDrawTarget::stderr()).with_style(style).with_message(phase);
            spinner.enable_steady_tick(Duration::from_millis(150));
            spinner
        });
        let start = Instant::now();
        let result = work();
        spinner.iter().for_each(ProgressBar::finish_and_clear);
        if self.prints {
            say(&format!("{phase:>12} {:9.1} ms", start.elapsed().as_secs_f64() * 1e3));
        }
        result
    }
}
