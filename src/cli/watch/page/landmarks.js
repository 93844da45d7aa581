// The places in a report that keep their names from one build to the next: its headings and its checks.
//
// The pages lie in one column, and a depth is a distance down that column in points. A hold is a landmark's name with
// an offset from it in points, and so means the same place at any zoom and after the pages have shifted.

/** The room above each page and below the last, in points. */
const GAP = 12;
/** The name of the report's beginning. */
const TOP = "top";
/** Begins the name of a check, which goes on with its id. No heading's name has a colon. */
const CHECK = "check:";
/** Begins the name of a page, which a link uses for a place that has no name of its own. */
const PAGE = "page:";

export const BEGINNING = { name: TOP, offset: 0 };

export const holdOnCheck = id => ({ name: CHECK + id, offset: 0 });
export const holdOnPage = ({ page, y }) => ({ name: `${PAGE}${page + 1}`, offset: Math.round(y) });
export const isOnPage = hold => hold.name.startsWith(PAGE);

/** A hold as the end of an address, such as `#basis/materials@120`. */
export function toAddress({ name, offset }) {
  const points = Math.round(offset);
  const escaped = encodeURIComponent(name).replaceAll("%2F", "/").replaceAll("%3A", ":");
  return points === 0 ? `#${escaped}` : `#${escaped}@${points}`;
}

export function fromAddress(address) {
  const [name, offset] = address.slice(1).split("@");
  try {
    return { name: decodeURIComponent(name) || TOP, offset: parseInt(offset) || 0 };
  } catch {
    return BEGINNING;
  }
}

function slug(title) {
  const words = title.normalize("NFKC").toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join("-") ?? "untitled";
}

/** Names each heading by its title and those above it. Its number is left out, as a new section changes that. */
function namesOf(headings) {
  const taken = new Set([TOP]);
  const above = [];
  return headings.map(({ level, title }) => {
    while (above.length > 0 && above.at(-1).level >= level) above.pop();
    const path = above.length > 0 ? `${above.at(-1).name}/${slug(title)}` : slug(title);
    let name = path;
    for (let count = 2; taken.has(name); count++) name = `${path}-${count}`;
    taken.add(name);
    above.push({ level, name });
    return name;
  });
}

/** The column of one report. */
export class Column {
  /** The depth of each page's upper edge. */
  tops = [];
  /** The depth of the column's end, and the width of its widest page. */
  height = GAP;
  width = 0;
  /** The beginning and each heading in their order, as {name, depth, heading}. */
  landmarks = [{ name: TOP, depth: 0 }];
  /** The depth of everything that has a name. */
  #depths = new Map([[TOP, 0]]);

  constructor({ pages, headings, checks }) {
    for (const [index, { size }] of pages.entries()) {
      this.tops.push(this.height);
      this.#depths.set(holdOnPage({ page: index, y: 0 }).name, this.height);
      this.height += size[1] + GAP;
      this.width = Math.max(this.width, size[0]);
    }
    const checksAt = new Map();
    for (const check of checks.filter(check => check.place)) {
      const depth = this.#depthOfPlace(check.place);
      const { name } = holdOnCheck(check.id);
      this.#depths.set(name, depth);
      checksAt.set(depth, [...(checksAt.get(depth) ?? []), { name, hasSheet: check.utilisation !== null }]);
    }
    for (const [index, name] of namesOf(headings).entries()) {
      const heading = headings[index];
      const depth = this.#depthOfPlace(heading.place);
      this.#depths.set(name, depth);
      // The sheet of one check goes by that check's id, which outlasts a new title.
      const here = checksAt.get(depth) ?? [];
      this.landmarks.push({ name: here.length === 1 && here[0].hasSheet ? here[0].name : name, depth, heading });
    }
  }

  #depthOfPlace({ page, y }) {
    return this.tops[page] + y;
  }

  has(hold) {
    return this.#depths.has(hold.name);
  }

  depthOf(hold) {
    return this.#depths.get(hold.name) + hold.offset;
  }

  /** The page at a depth, counted from zero. */
  pageAt(depth) {
    return Math.max(0, this.tops.findLastIndex(top => top <= depth));
  }

  /** The index of the last landmark at or above a depth. */
  sectionAt(depth) {
    return Math.max(0, this.landmarks.findLastIndex(landmark => landmark.depth <= depth + 1));
  }

  /** A hold on the nearest landmark. One that lies below counts only within `reach`, where the reader sees it. */
  holdAt(depth, reach) {
    const index = this.sectionAt(depth);
    let nearest = this.landmarks[index];
    const next = this.landmarks[index + 1];
    if (next && next.depth - depth < Math.min(reach, depth - nearest.depth)) nearest = next;
    return { name: nearest.name, offset: depth - nearest.depth };
  }

  /** The hold itself, or else the nearest heading above it by name that this report has. */
  known(hold) {
    if (this.has(hold)) return hold;
    const end = hold.name.lastIndexOf("/");
    return end < 0 ? BEGINNING : this.known({ name: hold.name.slice(0, end), offset: 0 });
  }

  /** What a hold in the report before an edit comes to in this one. */
  inherit(hold, before) {
    if (this.has(hold)) return hold;
    // Count the headings from the last one above it that both reports have.
    const index = before.sectionAt(before.depthOf({ name: hold.name, offset: 0 }));
    const indices = new Map(this.landmarks.map(({ name }, index) => [name, index]));
    const shared = before.landmarks.findLastIndex(({ name }, i) => i <= index && indices.has(name));
    const start = indices.get(before.landmarks[shared].name);
    const counterparts = this.landmarks.slice(start + 1, start + 1 + index - shared);
    // If they are all new, they have only been renamed. Otherwise the section is gone, and what followed takes its place.
    const follower = counterparts.find(landmark => before.has(landmark));
    if (follower) return { name: follower.name, offset: 0 };
    const isRenamed = counterparts.length === index - shared;
    return { name: (counterparts.at(-1) ?? this.landmarks[start]).name, offset: isRenamed ? hold.offset : 0 };
  }
}
