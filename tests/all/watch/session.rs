//! Programs that run beside a test.

use crate::support::{Folder, command};
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// Only a test that has failed waits so long.
pub const PATIENCE: Duration = Duration::from_secs(240);

/// A program whose output is read line by line. It ends with the test.
pub struct Running {
    child: Child,
    lines: Receiver<String>,
}

impl Running {
    pub fn start(command: &mut Command) -> Self {
        let spawned = command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = spawned.unwrap_or_else(|cause| panic!("cannot start {command:?}: {cause}"));
        let (sender, lines) = mpsc::channel();
        let streams: [Box<dyn Read + Send>; 2] =
            [Box::new(child.stdout.take().unwrap()), Box::new(child.stderr.take().unwrap())];
        for stream in streams {
            let sender = sender.clone();
            std::thread::spawn(move || {
                BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
            });
        }
        Self { child, lines }
    }

    /// All that it says, up to and with the next line that holds one of the words.
    #[track_caller]
    pub fn until(&self, words: &[&str]) -> String {
        let (mut said, end) = (String::new(), Instant::now() + PATIENCE);
        while let Ok(line) = self.lines.recv_timeout(end.saturating_duration_since(Instant::now())) {
            said.extend([&line, "\n"]);
            if words.iter().any(|word| line.contains(word)) {
                return said;
            }
        }
        panic!("no line with {words:?} came after:\n{said}");
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// `spenn watch project.yaml`.
pub struct Session<'a> {
    running: Running,
    folder: &'a Folder,
}

const BUILT: &str = " pages in ";
const FAILED: &str = "waiting for an edit";

impl<'a> Session<'a> {
    pub fn start(folder: &'a Folder, options: &[&str]) -> Self {
        Self { running: Running::start(command(folder.path()).args(["watch", "project.yaml"]).args(options)), folder }
    }

    /// Saves by a rename, so that no build sees half a file.
    pub fn save(&self, name: &str, contents: &str) {
        let (aside, folder) = (format!("{name}.new"), self.folder.path());
        self.folder.write(&aside, contents);
        std::fs::rename(folder.join(aside), folder.join(name)).unwrap();
    }

    #[track_caller]
    pub fn until(&self, words: &str) -> String {
        self.running.until(&[words])
    }

    /// What the next build says. It must succeed.
    #[track_caller]
    pub fn built(&self) -> String {
        let said = self.running.until(&[BUILT, FAILED]);
        assert!(said.contains(BUILT), "{said}");
        said
    }

    /// What the next build says. It must fail.
    #[track_caller]
    pub fn failed(&self) -> String {
        let said = self.running.until(&[BUILT, FAILED]);
        assert!(said.contains(FAILED), "{said}");
        said
    }

    /// The preview's address, without its last slash.
    #[track_caller]
    pub fn address(&self) -> String {
        self.until("http://").split_whitespace().last().unwrap().trim_end_matches('/').into()
    }
}

/// A client that goes through no proxy, and gives any status as an answer.
pub fn client() -> ureq::Agent {
    ureq::Agent::config_builder()
        .proxy(None)
        .http_status_as_error(false)
        .timeout_global(Some(PATIENCE))
        .build()
        .new_agent()
}

#[track_caller]
pub fn eventually(what: &str, holds: impl Fn() -> bool) {
    let end = Instant::now() + PATIENCE;
    while !holds() {
        assert!(Instant::now() < end, "this never came true: {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}
