// The live preview: asks the server for news, and hands it to the bar, the panel and the pages.

import { showChecks } from "./checks.js";
import { markSection, revealSection, showContents } from "./contents.js";
import { byId, choices, counted, element } from "./elements.js";
import { fromAddress } from "./landmarks.js";
import { showErrors, showUnwritten, showWarnings } from "./messages.js";
import { setCurrentPage, showPages } from "./sheets.js";
import { arrange, jump, onMove, showReport } from "./view.js";

/** The verdict in a word or two, for the bar. */
const STANDINGS = { pass: "Passes", fail: "FAILS", incomplete: "Incomplete", none: "No checks" };
/** The server answers within 25 s even without news. One that is silent for longer has stopped. In milliseconds. */
const LONGEST_SILENCE = 40_000;
/** How long to wait before a server that has stopped is tried again, in milliseconds. */
const RETRY = 1000;

const root = document.documentElement;
/** A window with room for the panel beside readable pages. */
const wide = matchMedia("(min-width: 1020px)");

function setPanel(isShown) {
  byId("panel").hidden = !isShown;
  byId("fold").setAttribute("aria-expanded", isShown);
  root.classList.toggle("is-beside", isShown && wide.matches);
  arrange();
  revealSection();
}

function choosePanel(isShown) {
  if (wide.matches) choices.set("panel", isShown);
  setPanel(isShown);
}

function chooseTab(chosen) {
  for (const tab of byId("tabs").children) {
    tab.setAttribute("aria-pressed", tab === chosen);
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  revealSection();
}

/** A panel that lies over the pages gives way as soon as the reader turns to them. */
function uncover() {
  if (!wide.matches && !byId("panel").hidden) setPanel(false);
}

function wireControls() {
  const suitWindow = () => setPanel(wide.matches && (choices.get("panel") ?? true));
  suitWindow();
  wide.onchange = suitWindow;
  byId("fold").onclick = () => choosePanel(byId("panel").hidden);
  byId("standing").onclick = () => {
    chooseTab(byId("checks-tab"));
    choosePanel(true);
  };
  for (const tab of byId("tabs").children) tab.onclick = () => chooseTab(tab);
  byId("pages").addEventListener("pointerdown", uncover);
  addEventListener("keydown", event => {
    if (event.key === "Escape") uncover();
  });
  addEventListener("click", event => {
    const link = event.target.closest("a[href^='#'], [data-address]");
    // With a key held down, the browser opens a link in another tab or window.
    if (!link || (link.href && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
    event.preventDefault();
    uncover();
    jump(fromAddress(link.dataset.address ?? link.hash));
  });
  onMove((column, depth) => {
    setCurrentPage(column.pageAt(depth));
    markSection(depth);
  });
}

/** The bar says enough for the panel to stay folded: the verdict, and whether there is more to see. */
function showStanding(report) {
  const more = [];
  if (report.changes?.length > 0) more.push(` · ${report.changes.length} changed`);
  if (report.warnings.length > 0) more.push(` · ${counted(report.warnings.length, "warning")}`);
  const standing = Object.assign(byId("standing"), { className: report.standing, hidden: false });
  standing.replaceChildren(element("b", {}, STANDINGS[report.standing]), ...more);
  Object.assign(byId("verdict"), { className: report.standing, textContent: report.verdict });
}

function showNewReport(report) {
  document.title = byId("title").textContent = report.title;
  showStanding(report);
  showWarnings(report.warnings);
  showChecks(report);
  const column = showReport(report);
  showPages(report, column);
  showContents(report, column);
  arrange();
}

function statusInWords(state, isWatching) {
  if (!isWatching) return "The watch has stopped";
  if (state.is_building || (!state.report && state.errors.length === 0)) return "Building…";
  if (state.errors.length > 0) return "Out of date";
  return state.unwritten ? "PDF not written" : "Up to date";
}

function showStatus(state, isWatching) {
  byId("status").textContent = statusInWords(state, isWatching);
  root.classList.toggle("is-stale", !isWatching || state.errors.length > 0);
  byId("stopped").hidden = isWatching;
  byId("pdf").hidden = !isWatching || !state.report;
  showErrors(state.errors, byId("pages").children.length > 0);
  showUnwritten(state.unwritten, isWatching);
}

/** The state as soon as it differs from the one that was seen, or null if the watch has stopped. */
async function news(seen) {
  try {
    const query = seen ? `?seen=${seen.version}` : "";
    const response = await fetch(`/state${query}`, { signal: AbortSignal.timeout(LONGEST_SILENCE) });
    return await response.json();
  } catch {
    return null;
  }
}

async function follow() {
  let state = { errors: [] };
  // Nothing counts as seen after a stop, as a watch that is started again counts its versions anew.
  let seen = null;
  for (;;) {
    const fresh = await news(seen);
    if (fresh?.report && fresh.report.version !== seen?.report?.version) showNewReport(fresh.report);
    state = fresh ?? state;
    seen = fresh;
    showStatus(state, fresh !== null);
    if (!fresh) await new Promise(resolve => setTimeout(resolve, RETRY));
  }
}

wireControls();
follow();
