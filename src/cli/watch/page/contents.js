// The panel's table of contents, which marks the section that is being read.

import { byId, element } from "./elements.js";
import { toAddress } from "./landmarks.js";

/** The deepest level that is listed. That level shows only within the section that is being read. */
const DEEPEST = 3;

const holder = byId("contents");

/** Each listed heading with its depth, its link, and the entry that it unfolds with, if any. */
let entries = [];

export function showContents(report, column) {
  entries = [];
  let parent = null;
  for (const { name, depth, heading } of column.landmarks) {
    if (!heading?.is_listed || heading.level > DEEPEST) continue;
    const link = element(
      "a",
      { href: toAddress({ name, offset: 0 }), className: `level-${heading.level}` },
      element("span", {}, `${heading.number ?? ""} ${heading.title}`.trim()),
      element("small", {}, heading.place.page + 1),
    );
    const entry = { depth, link, parent: heading.level === DEEPEST ? parent : null };
    if (heading.level < DEEPEST) parent = entry;
    entries.push(entry);
  }
  holder.lang = report.language;
  const none = element("p", { className: "remark", lang: "en" }, "The report has no headings.");
  holder.replaceChildren(...(entries.length > 0 ? entries.map(entry => entry.link) : [none]));
}

export function markSection(depth) {
  const current = entries.findLast(entry => entry.depth <= depth + 1);
  const unfolded = current?.parent ?? current;
  const isNew = current && !current.link.hasAttribute("aria-current");
  for (const entry of entries) {
    entry.link.hidden = entry.parent !== null && entry.parent !== unfolded;
    if (entry === current) entry.link.setAttribute("aria-current", "location");
    else entry.link.removeAttribute("aria-current");
  }
  if (isNew) revealSection();
}

/** Scrolls the list, if it must, to the section that is being read. */
export function revealSection() {
  const link = holder.querySelector("[aria-current]");
  if (!link || holder.offsetParent === null) return;
  const [inner, outer] = [link, holder].map(box => box.getBoundingClientRect());
  if (inner.top < outer.top || inner.bottom > outer.bottom) holder.scrollTop += inner.top - outer.top - outer.height / 2;
}
