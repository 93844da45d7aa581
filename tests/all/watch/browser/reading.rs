//! Reading the pages: their text and links, the zoom, and the place that the view holds on to.

use super::driver::{Browser, Engine, SCREEN};
use super::{HAS_TEXT, all, one, previewed, words};
use crate::support::Folder;
use crate::watch::bridge;
use std::process::Command;

/// The width of an A4 page, in points.
const PAGE_WIDTH: f64 = 595.276;
const PAGES: &str = "[...document.images]";
const FETCHED: &str = "performance.getEntriesByType('resource').filter(entry => entry.name.includes('/pages/')).length";

/// The expression for the range of the first place where a word stands in the pages' text.
fn range(word: &str) -> String {
    format!(
        "(() => {{
            const text = {}.find(span => span.firstChild.data?.includes({word:?})).firstChild;
            const range = document.createRange();
            range.setStart(text, text.data.indexOf({word:?}));
            range.setEnd(text, range.startOffset + {word:?}.length);
            return range;
        }})()",
        all(".layer span")
    )
}

/// Scrolls as a reader would, until a word stands some pixels down the window.
fn scroll_to(browser: &Browser, word: &str, down: f64) {
    browser.value(&format!("scrollBy(0, {})", browser.bounds(&range(word)).middle() - down));
    drawn(browser);
}

/// Waits until the browser has drawn what was done, and told the page of it.
fn drawn(browser: &Browser) {
    let frame = "requestAnimationFrame";
    browser.value(&format!("new Promise(done => {frame}(() => {frame}(() => {frame}(() => done(null)))))"));
}

/// The pixels in a point of the pages.
fn scale(browser: &Browser) -> f64 {
    browser.bounds("document.images[0]").width() / PAGE_WIDTH
}

/// How far under the bar a word stands, in points.
fn depth(browser: &Browser, word: &str) -> f64 {
    (browser.bounds(&range(word)).middle() - browser.bounds(&one("#bar")).bottom) / scale(browser)
}

fn from_pdf(folder: &Folder, options: &[&str]) -> String {
    let mut pdftotext = Command::new("pdftotext");
    let output = pdftotext.args(options).args(["project.pdf", "-"]).current_dir(folder.path()).output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

/// The number of the page at the top of the window.
fn top_page(browser: &Browser) -> String {
    browser.value(&format!("{PAGES}.findIndex(page => page.getBoundingClientRect().bottom > 70) + 1")).to_string()
}

pub fn an_edit_fetches_only_its_own_pages(engine: Engine) {
    let folder = Folder::new(&bridge(2.0, "First."));
    let (session, browser) = previewed(engine, &folder);

    // A click on a check brings its sheet to the top. The PDF tells which page that is.
    browser.click(&one("#checks button"));
    browser.expect("location.hash", "#check:tight.deflection");
    let page = top_page(&browser);
    let sheet = from_pdf(&folder, &["-f", &page, "-l", &page]).to_lowercase();
    assert!(sheet.contains("tight") && !sheet.contains("summary") && !sheet.contains("contents"), "{sheet}");
    let scrolled = browser.value("scrollY");
    assert!(scrolled.as_f64().unwrap() > 1000.0);

    // With every page loaded, an edit fetches its own page and that of the input's checksum.
    let loaded = format!("{PAGES}.every(page => page.complete && page.naturalWidth > 0)");
    browser.value(&format!("{PAGES}.forEach(page => page.loading = 'eager')"));
    browser.until(&format!("{loaded} && {FETCHED} >= document.images.length"));
    browser.value("performance.clearResourceTimings()");
    session.save("project.yaml", &bridge(2.0, "Second."));
    session.built();
    browser.until(&format!("{loaded} && {FETCHED} >= 2 && {HAS_TEXT}"));
    assert_eq!(browser.value(FETCHED), 2);
    assert_eq!(browser.value(&FETCHED.replace("pages", "layers")), 2);
    assert_eq!(browser.value("scrollY"), scrolled);
    let text = browser.text(&words("#pages"));
    assert!(text.contains("Second.") && !text.contains("First."), "{text}");
}

pub fn text_is_found_and_selected_and_links_are_followed(engine: Engine) {
    let sentence = format!("Abutment {}wingwall", "and the next pier along ".repeat(12));
    let prose = format!("{sentence}\\n\\nSee [Elsewhere](https://example.test/a) and `<img src=x>`.");
    let folder = Folder::new(&bridge(2.0, &prose));
    let (_session, browser) = previewed(engine, &folder);
    assert!(browser.text(&words("#pages")).contains("<img src=x>"));
    assert_eq!(browser.value(&format!("{}.length", all(".layer img"))), 0);

    // The sentence runs over three lines of a page that is far from the screen.
    assert_eq!(browser.value(&format!("window.find({sentence:?})")), true);
    browser.value("getSelection().removeAllRanges()");
    scroll_to(&browser, "Abutment", 200.0);

    // The unseen words lie where poppler finds them in the PDF. The browser's font has other widths, so a word's far end
    // may be a letter off.
    let boxes = from_pdf(&folder, &["-bbox"]);
    let page = browser.bounds(&format!("{}.startContainer.parentElement.closest('.sheet')", range("Abutment")));
    for word in ["Abutment", "wingwall"] {
        let line = boxes.lines().find(|line| line.contains(&format!(">{word}<"))).unwrap();
        let edges: Vec<f64> = line.split('"').filter_map(|part| part.parse().ok()).collect();
        let [left, top, right, bottom] = edges[..] else { panic!("{line}") };
        let found = browser.bounds(&range(word));
        let across = [(found.left - page.left, left), (found.right - page.left, right)];
        for (pixels, points) in across {
            assert!((pixels / scale(&browser) - points).abs() < 6.0, "{found:?} against {line}");
        }
        assert!(((found.middle() - page.top) / scale(&browser) - (top + bottom) / 2.0).abs() < 2.0, "{found:?}");
    }

    let first = browser.bounds(&range("Abutment"));
    let last = browser.bounds(&range("wingwall"));
    browser.drag([first.left + 1.0, first.middle()], [last.right + 5.0, last.middle()]);
    assert_eq!(browser.text("getSelection().toString()").trim(), sentence);

    let outer = browser.bounds(&range("Elsewhere"));
    let link = format!("document.elementFromPoint({}, {})", outer.left + 10.0, outer.middle());
    assert_eq!(browser.value(&format!("{link}.href")), "https://example.test/a");

    // The summary's name of a check leads to its sheet, and Back leads to the summary again.
    scroll_to(&browser, "tight", 300.0);
    let summary = browser.number("scrollY");
    browser.click(&range("tight"));
    browser.expect("location.hash", "#check:tight.deflection");
    browser.value("history.back()");
    browser.until(&format!("Math.abs(scrollY - {summary}) < 2"));

    // The report's own contents and those of the panel lead to the same place.
    scroll_to(&browser, "Appendix", 300.0);
    browser.click(&range("Appendix"));
    browser.expect("location.hash", "#appendix");
    let appendix = browser.value("scrollY");
    browser.value("scrollTo(0, 0)");
    browser.click(&one("#contents-tab"));
    let entry = one("#contents [href='#appendix']");
    browser.value(&format!("{entry}.scrollIntoView({{block: 'center'}})"));
    browser.click(&entry);
    browser.expect("scrollY", appendix);
    assert_eq!(browser.value(&words("#contents [aria-current] span")), "A Appendix");

    assert_eq!(browser.value(&format!("{0}.hidden ? '' : {0}.pathname", one("#pdf"))), "/report.pdf");
}

pub fn the_view_holds_its_place_at_any_size(engine: Engine) {
    let with_sections = |before: &str, title: &str| {
        let filler = "Words. ".repeat(300);
        // The view holds on to the heading, and no page break can part that from its first line.
        bridge(2.0, &format!("{before}\\n\\n# {title}\\n\\nLandmark {filler}\\n\\n# Later\\n\\nSequel"))
    };
    let folder = Folder::new(&with_sections("Short.", "Bearings"));
    let (session, browser) = previewed(engine, &folder);
    scroll_to(&browser, "Landmark", 60.0);
    browser.until("location.hash.startsWith('#basis/bearings@')");
    let place = depth(&browser, "Landmark");
    let holds = |after: &str| {
        drawn(&browser);
        let now = depth(&browser, "Landmark");
        // The address rounds to a point, and the scrolling to a pixel.
        assert!((now - place).abs() < 2.0, "after {after} it is {now} pt down, and not {place}");
    };
    let edit = |yaml: &str, shown: &str| {
        session.save("project.yaml", yaml);
        session.built();
        browser.until(&format!("{HAS_TEXT} && {}.includes({shown:?})", words("#pages")));
    };

    let page = top_page(&browser);
    let longer = format!("{}Longer.", "Another paragraph.\\n\\n".repeat(60));
    edit(&with_sections(&longer, "Bearings"), "Longer.");
    holds("an edit above it");
    assert_ne!(top_page(&browser), page);

    edit(&with_sections(&longer, "Rockers"), "Rockers");
    holds("a new title");
    browser.until("location.hash.startsWith('#basis/rockers@')");

    // In half a screen the panel folds away, and the text has its true size and lies within the window.
    browser.resize(SCREEN[0] / 2);
    browser.until(&format!("{}.hidden", one("#panel")));
    holds("a resize");
    let half = scale(&browser);
    assert!(half > 0.98 * 96.0 / 72.0, "{half}");
    let line = browser.bounds(&format!("{}.startContainer.parentElement", range("Landmark")));
    assert!(line.left > 0.0 && line.right < browser.number("document.documentElement.clientWidth"), "{line:?}");

    browser.click(&one("#larger"));
    browser.control("=");
    browser.until(&format!("document.images[0].width > {}", 1.08 * half * PAGE_WIDTH));
    holds("a zoom");
    assert!(browser.bounds(&range("Landmark")).left > 0.0);
    let zoomed = scale(&browser);

    browser.reload();
    browser.until(HAS_TEXT);
    holds("a reload");
    assert!((scale(&browser) - zoomed).abs() < 1e-3);

    browser.click(&one("#fold"));
    browser.until(&format!("!{}.hidden", one("#panel")));
    holds("the panel has opened");

    // When the section is gone, the one that followed it takes its place.
    edit(&bridge(2.0, &format!("{longer}\\n\\n# Later\\n\\nEnding")), "Ending");
    browser.expect("location.hash", "#basis/later");
}
