// Errors and warnings with their lines of input, and the notice on a PDF that could not be written.

import { byId, counted, element } from "./elements.js";

/** The most characters of a line of input that are shown before, in and after what is meant. */
const MOST_SHOWN = 160;

function excerpt({ text, column, length }) {
  const characters = [...text];
  const start = Math.max(0, column - MOST_SHOWN);
  const markEnd = column + Math.min(Math.max(length, 1), MOST_SHOWN);
  const end = markEnd + MOST_SHOWN;
  const before = (start > 0 ? "…" : "") + characters.slice(start, column).join("").trimStart();
  const after = characters.slice(markEnd, end).join("") + (end < characters.length ? "…" : "");
  return element("pre", {}, before, element("mark", {}, characters.slice(column, markEnd).join("")), after);
}

function setMessage({ message, hints, source }) {
  const set = element("div", { className: "message" });
  if (source) set.append(element("b", {}, `${source.file}, line ${source.line}`));
  set.append(element("p", {}, message));
  if (source?.text.trim()) set.append(excerpt(source));
  set.append(...hints.map(hint => element("p", { className: "hint" }, `Help: ${hint}`)));
  return set;
}

/** The errors that are shown, so that the box is left alone while they stay the same. */
let shownErrors = "[]";

export function showErrors(errors, hasPages) {
  if (JSON.stringify(errors) === shownErrors) return;
  shownErrors = JSON.stringify(errors);
  const consequence = hasPages ? "These pages and checks are from before it." : "There are no pages yet.";
  const summary = element("summary", {}, `The build stopped with ${counted(errors.length, "error")}. ${consequence}`);
  const box = Object.assign(byId("error"), { hidden: errors.length === 0, open: true });
  box.replaceChildren(summary, ...errors.map(setMessage));
}

export function showWarnings(warnings) {
  byId("warnings-tab").textContent = warnings.length > 0 ? `Warnings (${warnings.length})` : "Warnings";
  const none = element("p", { className: "remark" }, "There are no warnings.");
  byId("warnings").replaceChildren(...(warnings.length > 0 ? warnings.map(setMessage) : [none]));
}

export function showUnwritten(unwritten, isWatching) {
  const box = Object.assign(byId("unwritten"), { hidden: !unwritten });
  if (!unwritten) return;
  box.replaceChildren(
    element("b", {}, "The PDF could not be written, so the file does not hold these pages."),
    ` ${unwritten.file}: ${unwritten.cause}.`,
    isWatching ? " If a viewer has the file open, close it. Spenn keeps trying." : "",
  );
}
