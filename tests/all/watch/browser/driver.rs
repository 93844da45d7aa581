//! Drives a headless browser: Chromium through `chromedriver`, and Firefox through its own protocol, Marionette.
//! On Debian they are the packages chromium, chromium-driver and firefox-esr.

use crate::watch::session::{PATIENCE, Running, client};
use serde_json::{Value, json};
use std::cell::RefCell;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Command;
use std::time::{Duration, Instant};

/// The size of a laptop's screen, in pixels.
pub const SCREEN: [u32; 2] = [1366, 768];
/// WebDriver's code for the Ctrl key.
const CONTROL: &str = "\u{e009}";

/// Which browser a test runs in.
#[derive(Clone, Copy)]
pub enum Engine {
    Chromium,
    Firefox,
}

/// A browser with one page open. It ends with the test.
pub struct Browser {
    connection: Connection,
    _program: Running,
    /// Firefox's profile, which is removed after the program has ended.
    _profile: Option<tempfile::TempDir>,
}

/// Both carry the commands of WebDriver.
enum Connection {
    /// The address of a session.
    Http(String),
    Marionette(RefCell<BufReader<TcpStream>>),
}

/// A command's path over HTTP, and its name in Marionette.
struct Order(&'static str, &'static str);

const NAVIGATE: Order = Order("url", "WebDriver:Navigate");
const REFRESH: Order = Order("refresh", "WebDriver:Refresh");
const RESIZE: Order = Order("window/rect", "WebDriver:SetWindowRect");
const EXECUTE: Order = Order("execute/sync", "WebDriver:ExecuteScript");
const ACT: Order = Order("actions", "WebDriver:PerformActions");

#[track_caller]
fn post(address: &str, body: &Value) -> Value {
    let mut response = client().post(address).send_json(body).unwrap();
    let mut answer: Value = response.body_mut().read_json().unwrap();
    assert!(response.status().is_success(), "{answer} from {body}");
    answer["value"].take()
}

/// A message of Marionette is its length, a colon and its JSON.
fn receive(stream: &mut BufReader<TcpStream>) -> Value {
    let mut head = Vec::new();
    stream.read_until(b':', &mut head).unwrap();
    let length = String::from_utf8(head).unwrap().trim_end_matches(':').parse().unwrap();
    let mut message = vec![0; length];
    stream.read_exact(&mut message).unwrap();
    serde_json::from_slice(&message).unwrap()
}

#[track_caller]
fn ask(stream: &mut BufReader<TcpStream>, name: &str, body: &Value) -> Value {
    let message = json!([0, 0, name, body]).to_string();
    stream.get_mut().write_all(format!("{}:{message}", message.len()).as_bytes()).unwrap();
    let answer = receive(stream);
    let [_, _, error, result] = &answer.as_array().unwrap()[..] else { panic!("{answer}") };
    assert!(error.is_null(), "{error} from {body}");
    result["value"].clone()
}

fn last_word(said: &str) -> &str {
    said.split_whitespace().last().unwrap().trim_end_matches('.')
}

fn capabilities() -> Value {
    json!({"timeouts": {"script": 200_000}})
}

fn chromium() -> Browser {
    let program = Running::start(Command::new("chromedriver").arg("--port=0"));
    let sessions = format!("http://127.0.0.1:{}/session", last_word(&program.until(&["started successfully"])));
    // Chromium's sandbox does not start as root. No name is resolved, so nothing leaves this computer.
    let arguments = [
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    let mut wanted = capabilities();
    wanted["goog:chromeOptions"] = json!({"args": arguments});
    let session = post(&sessions, &json!({"capabilities": {"alwaysMatch": wanted}}));
    let address = format!("{sessions}/{}", session["sessionId"].as_str().unwrap());
    Browser { connection: Connection::Http(address), _program: program, _profile: None }
}

fn firefox() -> Browser {
    let profile = tempfile::tempdir().unwrap();
    // Any free port will do. No name is resolved and no proxy is used, so nothing leaves this computer.
    let settings = [("marionette.port", "0"), ("network.dns.disabled", "true"), ("network.proxy.type", "0")];
    let lines = settings.map(|(name, value)| format!("user_pref(\"{name}\", {value});\n"));
    std::fs::write(profile.path().join("user.js"), lines.concat()).unwrap();
    let is_esr = Command::new("firefox-esr").arg("--version").output().is_ok();
    let mut command = Command::new(if is_esr { "firefox-esr" } else { "firefox" });
    command.args(["--headless", "--marionette", "--no-remote", "--profile"]).arg(profile.path());
    let program = Running::start(command.env("HOME", profile.path()));
    let port: u16 = last_word(&program.until(&["Listening on port"])).parse().unwrap();
    let stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    stream.set_read_timeout(Some(PATIENCE)).unwrap();
    let mut stream = BufReader::new(stream);
    assert_eq!(receive(&mut stream)["applicationType"], "gecko");
    ask(&mut stream, "WebDriver:NewSession", &capabilities());
    Browser { connection: Connection::Marionette(RefCell::new(stream)), _program: program, _profile: Some(profile) }
}

impl Browser {
    /// Opens a page in a window that fills a laptop's screen.
    pub fn open(engine: Engine, page: &str) -> Self {
        let browser = match engine {
            Engine::Chromium => chromium(),
            Engine::Firefox => firefox(),
        };
        browser.resize(SCREEN[0]);
        browser.send(NAVIGATE, &json!({"url": page}));
        browser
    }

    #[track_caller]
    fn send(&self, Order(path, name): Order, body: &Value) -> Value {
        match &self.connection {
            Connection::Http(address) => post(&format!("{address}/{path}"), body),
            Connection::Marionette(stream) => ask(&mut stream.borrow_mut(), name, body),
        }
    }

    pub fn reload(&self) {
        self.send(REFRESH, &json!({}));
    }

    pub fn resize(&self, width: u32) {
        self.send(RESIZE, &json!({"width": width, "height": SCREEN[1]}));
    }

    /// That of an expression in JavaScript. A promise is waited for.
    #[track_caller]
    pub fn value(&self, expression: &str) -> Value {
        self.send(EXECUTE, &json!({"script": format!("return {expression}"), "args": []}))
    }

    #[track_caller]
    pub fn number(&self, expression: &str) -> f64 {
        self.value(expression).as_f64().unwrap()
    }

    #[track_caller]
    pub fn text(&self, expression: &str) -> String {
        self.value(expression).as_str().unwrap().into()
    }

    /// Waits until an expression has a value.
    #[track_caller]
    pub fn expect(&self, expression: &str, expected: impl Into<Value>) {
        let expected = expected.into();
        let end = Instant::now() + PATIENCE;
        loop {
            let value = self.value(expression);
            if value == expected {
                return;
            }
            assert!(Instant::now() < end, "{expression} stayed {value}, and never became {expected}");
            std::thread::sleep(Duration::from_millis(100));
        }
    }

    #[track_caller]
    pub fn until(&self, condition: &str) {
        self.expect(condition, true);
    }

    /// Presses the mouse's button at one point of the window, and lets it go at another.
    pub fn drag(&self, from: [f64; 2], to: [f64; 2]) {
        let go = |[x, y]: [f64; 2]| json!({"type": "pointerMove", "x": x.round() as i64, "y": y.round() as i64});
        let steps = json!([go(from), {"type": "pointerDown", "button": 0}, go(to), {"type": "pointerUp", "button": 0}]);
        self.send(ACT, &json!({"actions": [{"type": "pointer", "id": "mouse", "actions": steps}]}));
    }

    /// Clicks with the mouse on whatever lies over the middle of an element or a range of text.
    #[track_caller]
    pub fn click(&self, target: &str) {
        let bounds = self.bounds(target);
        let middle = [(bounds.left + bounds.right) / 2.0, bounds.middle()];
        self.drag(middle, middle);
    }

    /// Presses a key with Ctrl held down.
    pub fn control(&self, key: &str) {
        let steps = [("keyDown", CONTROL), ("keyDown", key), ("keyUp", key), ("keyUp", CONTROL)];
        let steps = steps.map(|(kind, key)| json!({"type": kind, "value": key}));
        self.send(ACT, &json!({"actions": [{"type": "key", "id": "keys", "actions": steps}]}));
    }

    /// Those of an element or a range of text.
    #[track_caller]
    pub fn bounds(&self, target: &str) -> Bounds {
        let edges = "({left, top, right, bottom}) => ({left, top, right, bottom})";
        serde_json::from_value(self.value(&format!("({edges})(({target}).getBoundingClientRect())"))).unwrap()
    }
}

/// A rectangle in the window, in pixels.
#[derive(Debug, serde::Deserialize)]
pub struct Bounds {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Bounds {
    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    /// Halfway down.
    pub fn middle(&self) -> f64 {
        (self.top + self.bottom) / 2.0
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        if let Connection::Http(address) = &self.connection {
            let _ = client().delete(address).call();
        }
    }
}
