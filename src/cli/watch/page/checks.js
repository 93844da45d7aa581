// The panel's checks: first what the last edit did to them, then what is open, and then all of them, grouped by part.

import { byId, counted, element } from "./elements.js";
import { holdOnCheck, toAddress } from "./landmarks.js";

/** With more checks than this, only the groups in which one fails are unfolded at first. */
const MOST_UNFOLDED = 15;
/** With more open topics than this, their list is folded at first, so that the checks stay in sight. */
const MOST_OPEN_UNFOLDED = 3;
/** The utilisation from which the filter counts a check as high. */
const HIGH = 0.8;
/** What each choice of the filter lets through. */
const KINDS = {
  all: () => true,
  fail: check => check.verdict === "fail",
  not_checked: check => check.verdict === "not_checked",
  high: check => check.verdict === "fail" || parseFloat(check.utilisation) >= HIGH,
};

let report = null;
/** What the last edit did to each check, by its id. */
let changes = new Map();
/** Whether the reader has unfolded a group or a list, by its key. */
const unfolded = new Map();

const searchWords = () => byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
const isFiltered = () => searchWords().length > 0 || byId("kind").value !== "all";

const isSearchedFor = names => searchWords().every(word => names.toLowerCase().includes(word));
const isWanted = check => KINDS[byId("kind").value](check) && isSearchedFor(`${check.id} ${check.part} ${check.title}`);

function figure({ verdict, utilisation }) {
  if (verdict === "not_checked") return utilisation === null ? "not checked" : `${utilisation} (in part)`;
  return verdict === "fail" ? `FAILS ${utilisation}` : utilisation;
}

/** Fills a row with a name and a figure, and a line in small print under each. */
function fill(row, { name, figure, detail, note, bar }) {
  row.append(element("span", {}, name), element("b", {}, figure));
  row.append(element("small", {}, detail), element("small", {}, note));
  row.style.setProperty("--length", `${(bar ?? 0) * 100}%`);
  return row;
}

/** In a group, the row leaves the part's name to the group's head. */
function checkRow(check, isGrouped) {
  const change = changes.get(check.id);
  const row = element("button", { className: `row ${check.verdict}`, disabled: !check.place });
  row.classList.toggle("is-changed", change !== undefined);
  row.title = check.reason ? `${check.id}: ${check.reason}` : check.id;
  row.dataset.address = toAddress(holdOnCheck(check.id));
  return fill(row, {
    name: isGrouped ? check.title : check.part,
    figure: figure(check),
    detail: isGrouped || check.title === check.part ? "" : check.title,
    note: change === undefined ? "" : change.kind === "new" ? "new" : `was ${change.was}`,
    bar: check.bar,
  });
}

function goneRow({ id, part, title, was }) {
  const row = element("button", { className: "row gone is-changed", disabled: true, title: id });
  return fill(row, { name: part, figure: "gone", detail: title === part ? "" : title, note: `was ${was}` });
}

/** A list that folds, and that stays as the reader left it. A filter unfolds all that it lets through. */
function folding(key, className, head, rows, isUnfoldedAtFirst) {
  const open = isFiltered() || (unfolded.get(key) ?? isUnfoldedAtFirst);
  const list = element("details", { className, open }, head, ...rows);
  head.onclick = () => {
    if (!isFiltered()) unfolded.set(key, !list.open);
  };
  return list;
}

/** The checks of one part, which come with the highest first. */
function group(part, checks) {
  if (checks.length === 1) return checkRow(checks[0], false);
  const failing = checks.filter(KINDS.fail).length;
  const unchecked = checks.filter(KINDS.not_checked).length;
  const changed = checks.filter(check => changes.has(check.id)).length;
  const verdict = failing > 0 ? "fail" : unchecked > 0 ? "not_checked" : "pass";
  const counts = [counted(checks.length, "check")];
  if (failing > 0) counts.push(`${failing} failing`);
  if (unchecked > 0) counts.push(`${unchecked} not checked`);
  const head = fill(element("summary", { className: `row ${verdict}` }), {
    name: part,
    figure: figure({ verdict, utilisation: checks[0].utilisation }),
    detail: counts.join(", "),
    note: changed > 0 ? `${changed} changed` : "",
    bar: checks[0].bar,
  });
  const rows = checks.map(check => checkRow(check, true));
  return folding(`part ${part}`, "group", head, rows, failing > 0 || report.checks.length <= MOST_UNFOLDED);
}

function showGroups() {
  const wanted = report.checks.filter(isWanted);
  const parts = new Map();
  for (const check of wanted) {
    if (!parts.has(check.part)) parts.set(check.part, []);
    parts.get(check.part).push(check);
  }
  const all = counted(report.checks.length, "check");
  const rows = [...parts].map(([part, checks]) => group(part, checks));
  byId("checks").replaceChildren(element("h2", {}, isFiltered() ? `${wanted.length} of ${all}` : all), ...rows);
}

/** Such as "3 moved, 1 new". */
function changesInWords() {
  const counts = [];
  for (const kind of ["moved", "new", "gone"]) {
    const count = report.changes.filter(change => change.kind === kind).length;
    if (count > 0) counts.push(`${count} ${kind}`);
  }
  return counts.join(", ");
}

/** The most pressing first: a new failure, any other new verdict, the new and the gone, and then the longest moves. */
function urgency(change, check) {
  if (change.kind === "gone") return [1, 0];
  const hasNewVerdict = check.verdict !== change.had_verdict;
  if (hasNewVerdict && check.verdict === "fail") return [4, 0];
  if (change.kind === "new") return [2, 0];
  return [hasNewVerdict ? 3 : 0, Math.abs(parseFloat(check.utilisation) - parseFloat(change.was)) || 0];
}

function showChanges() {
  const holder = byId("changes");
  if (report.changes === null) return holder.replaceChildren();
  if (report.changes.length === 0) return holder.replaceChildren(element("h2", {}, "The last edit moved no check"));
  const checks = new Map(report.checks.map(check => [check.id, check]));
  const ranked = [];
  for (const change of report.changes) {
    const check = checks.get(change.id);
    if (!isWanted(check ?? change)) continue;
    ranked.push({ urgency: urgency(change, check), row: check ? checkRow(check, false) : goneRow(change) });
  }
  ranked.sort((a, b) => b.urgency[0] - a.urgency[0] || b.urgency[1] - a.urgency[1]);
  const head = element("summary", {}, `The last edit: ${changesInWords()}`);
  holder.replaceChildren(folding("changes", "section", head, ranked.map(({ row }) => row), true));
}

function openRow({ on, topic, reason }) {
  const row = element("div", { className: "row not_checked" });
  return fill(row, { name: `${on}: ${topic}`, figure: "open", detail: reason ?? "", note: "" });
}

function showOpen() {
  const holder = byId("open");
  if (report.open.length === 0) return holder.replaceChildren();
  const isAskedFor = KINDS[byId("kind").value]({ verdict: "not_checked" });
  const wanted = report.open.filter(({ on, topic }) => isAskedFor && isSearchedFor(`${on} ${topic}`));
  const head = element("summary", {}, `Open: ${counted(report.open.length, "topic")} not verified`);
  holder.replaceChildren(folding("open", "section", head, wanted.map(openRow), wanted.length <= MOST_OPEN_UNFOLDED));
}

function showLists() {
  if (!report) return;
  showChanges();
  showOpen();
  showGroups();
}

export function showChecks(newReport) {
  report = newReport;
  changes = new Map(report.changes?.map(change => [change.id, change]));
  unfolded.delete("changes");
  showLists();
  if (changes.size > 0) byId("lists").scrollTop = 0;
}

byId("search").oninput = showLists;
byId("kind").onchange = showLists;
