//! The preview's page in real browsers. Each test runs in Chromium and in Firefox.

mod driver;
mod panel;
mod reading;

use super::session::Session;
use crate::support::Folder;
use driver::{Browser, Engine};

macro_rules! in_each_browser {
    ($($file:ident::$test:ident),* $(,)?) => {
        mod chromium {
            $(#[test] fn $test() { super::$file::$test(super::Engine::Chromium) })*
        }
        mod firefox {
            $(#[test] fn $test() { super::$file::$test(super::Engine::Firefox) })*
        }
    };
}

in_each_browser!(
    reading::an_edit_fetches_only_its_own_pages,
    reading::text_is_found_and_selected_and_links_are_followed,
    reading::the_view_holds_its_place_at_any_size,
    panel::checks_are_grouped_and_the_last_edit_comes_first,
    panel::nothing_passes_while_a_topic_is_open,
    panel::faults_are_told_in_plain_words,
);

/// Whether every page has its text.
const HAS_TEXT: &str =
    "document.images.length > 0 && document.querySelectorAll('.layer').length === document.images.length";

/// Starts the watch, and gives it with a browser that shows its first report.
fn previewed(engine: Engine, folder: &Folder) -> (Session<'_>, Browser) {
    let session = Session::start(folder, &["--serve"]);
    let browser = Browser::open(engine, &session.address());
    session.built();
    browser.until(HAS_TEXT);
    (session, browser)
}

/// The expression for the first element that a selector matches.
fn one(selector: &str) -> String {
    format!("document.querySelector({selector:?})")
}

/// The expression for the words of that element.
fn words(selector: &str) -> String {
    format!("{}?.textContent", one(selector))
}

/// The expression for a list of all the elements that a selector matches.
fn all(selector: &str) -> String {
    format!("[...document.querySelectorAll({selector:?})]")
}
