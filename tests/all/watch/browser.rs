//! The preview's page in headless Chromium, driven by `chromedriver` (Debian: chromium and chromium-driver).

use super::bridge;
use super::session::{Running, Session, client, eventually};
use crate::support::Folder;
use serde_json::{Value, json};
use std::process::Command;

struct Browser {
    address: String,
    _driver: Running,
}

#[track_caller]
fn post(address: &str, body: Value) -> Value {
    let mut response = client().post(address).send_json(body).unwrap();
    let mut answer: Value = response.body_mut().read_json().unwrap();
    assert!(response.status().is_success(), "{answer}");
    answer["value"].take()
}

impl Browser {
    fn open(page: &str) -> Self {
        let driver = Running::start(Command::new("chromedriver").arg("--port=0"));
        let said = driver.until(&["started successfully"]);
        let port = said.split_whitespace().last().unwrap().trim_end_matches('.');
        // Chromium's sandbox does not start as root. No name is resolved, so nothing leaves this computer.
        let arguments = [
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--window-size=1200,800",
        ];
        let wanted = json!({"goog:chromeOptions": {"args": arguments}, "timeouts": {"script": 200_000}});
        let sessions = format!("http://127.0.0.1:{port}/session");
        let session = post(&sessions, json!({"capabilities": {"alwaysMatch": wanted}}));
        let browser =
            Self { address: format!("{sessions}/{}", session["sessionId"].as_str().unwrap()), _driver: driver };
        post(&format!("{}/url", browser.address), json!({"url": page}));
        browser
    }

    #[track_caller]
    fn value(&self, expression: &str) -> Value {
        post(&format!("{}/execute/sync", self.address), json!({"script": format!("return {expression}"), "args": []}))
    }

    #[track_caller]
    fn until(&self, condition: &str) {
        eventually(condition, || self.value(condition) == true);
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let _ = client().delete(&self.address).call();
    }
}

const ERROR: &str = "document.getElementById('error')";
const PAGES: &str = "[...document.images]";
const CHECKS: &str = "[...document.querySelectorAll('#checks button')]";
const FETCHED: &str = "performance.getEntriesByType('resource').filter(entry => entry.name.includes('/pages/')).length";

#[test]
fn the_page_follows_the_edits() {
    let titled = |load, prose| bridge(load, prose).replace("title: Test", "title: <i>Test</i>");
    let folder = Folder::new(&titled(2.0, "First."));
    let session = Session::start(&folder, &["--serve"]);
    let browser = Browser::open(&session.address());
    session.built();
    browser.until("document.images[0]?.naturalWidth > 0");
    assert_eq!(browser.value("document.querySelector('h1').textContent"), "<i>Test</i>");
    let utilisations = format!("{CHECKS}.map(check => check.querySelector('b').textContent).join()");
    assert_eq!(browser.value(&utilisations), "0.43,0.22");

    // A click on a check brings its sheet to the top. The PDF tells which page that is.
    browser.value(&format!("{CHECKS}[0].click()"));
    let page =
        browser.value(&format!("{PAGES}.findIndex(page => page.getBoundingClientRect().bottom > 50) + 1")).to_string();
    let mut pdftotext = Command::new("pdftotext");
    let sheet =
        pdftotext.args(["-f", &page, "-l", &page, "project.pdf", "-"]).current_dir(folder.path()).output().unwrap();
    let sheet = String::from_utf8_lossy(&sheet.stdout).to_lowercase();
    assert!(sheet.contains("tight") && !sheet.contains("summary") && !sheet.contains("contents"), "{sheet}");
    let scrolled = browser.value("scrollY");
    assert!(scrolled.as_f64().unwrap() > 1000.0);

    // With every page loaded, an edit fetches its own page and that of the input's checksum.
    let loaded = format!("{PAGES}.every(page => page.complete && page.naturalWidth > 0)");
    browser.value(&format!("{PAGES}.forEach(page => page.loading = 'eager')"));
    browser.until(&format!("{loaded} && {FETCHED} >= document.images.length"));
    browser.value("performance.clearResourceTimings()");
    session.save("project.yaml", &titled(2.0, "Second."));
    session.built();
    browser.until(&format!("{loaded} && {FETCHED} >= 2"));
    assert_eq!(browser.value(FETCHED), 2);
    assert_eq!(browser.value("scrollY"), scrolled);

    session.save("project.yaml", &titled(2.0, "Second.").replace("section: s", "section: <b>"));
    browser.until(&format!("document.elementFromPoint(700, 30) === {ERROR}"));
    assert!(browser.value(&format!("{ERROR}.textContent")).as_str().unwrap().contains("section: <b>"));
    assert_eq!(browser.value(&loaded), true);

    session.save("project.yaml", &titled(6.0, "Second."));
    browser.until(&format!("{ERROR}.hidden && {utilisations} === 'FAILS 1.30,0.65'"));
    assert_eq!(browser.value(&format!("{CHECKS}[0].lastChild.textContent")), "was 0.43");
    assert_eq!(browser.value("scrollY"), scrolled);

    drop(session);
    browser.until("document.getElementById('status').textContent.includes('has stopped')");
}
