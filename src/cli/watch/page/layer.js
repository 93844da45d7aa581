// Sets the unseen text and the links that lie over a page's picture, so that the browser can select, find and follow them.
//
// The server gives runs of text in the order of reading. They are gathered into lines, and those into paragraphs, as a
// browser finds a phrase only within one paragraph.

import { element } from "./elements.js";
import { holdOnPage, toAddress } from "./landmarks.js";

/** The layer's pixels in a point. Whole pixels then place it well enough, and no font is so small that it is enlarged. */
const FINE = 4;
/** The layer's font, which has nearly the widths of the report's own. */
const FONT = '"Times New Roman", "Liberation Serif", serif';
/** A gap between two runs that is wider than this is a space, and one wider than the next ends the line. In ems. */
const SPACE = 0.12;
const WIDEST_GAP = 0.85;
/** How far an index may lie above or below its line, and how far it may reach back under another, in ems. */
const MOST_RAISED = 0.5;
const MOST_OVERLAP = 1;
/** The least and the most distance between two lines of a paragraph, in ems. */
const PITCHES = [1.1, 1.45];
/** How far the middle of a line lies above its baseline, in ems. */
const MIDDLE = 0.33;
/** Runs are joined until they have this many characters, which keeps a formula to a few elements. */
const SHORTEST_PIECE = 8;

const pixels = points => Math.round(points * FINE);

/** A text as it would be typed: with plain letters for those of mathematics, plain spaces and no unseen marks. */
function typed(text) {
  return text
    .replace(/[\u{1D400}-\u{1D7FF}\u210E\uFB00-\uFB06]/gu, letter => letter.normalize("NFKC"))
    .replace(/[\u00AD\u200B-\u200F\u202A-\u202E\u2060-\u2069\uFE00-\uFE0F]/g, "")
    .replace(/\s/g, " ");
}

function continuesLine(line, run) {
  const em = Math.max(line.size, run.size);
  const gap = (run.x - line.end) / em;
  return Math.abs(run.y - line.y) < MOST_RAISED * em && gap > -MOST_OVERLAP && gap < WIDEST_GAP;
}

/** Each line has its start `x`, its `end`, its baseline `y`, its font's `size`, and `pieces` with a start and a text. */
function linesOf(runs) {
  const lines = [];
  for (const run of runs) {
    const text = typed(run.text);
    const line = lines.at(-1);
    if (text === "") continue;
    if (!line || !continuesLine(line, run)) {
      lines.push({ x: run.x, end: run.x + run.width, y: run.y, size: run.size, pieces: [{ x: run.x, text }] });
      continue;
    }
    const piece = line.pieces.at(-1);
    const isSpaced = piece.text.endsWith(" ") || text.startsWith(" ");
    if (run.x - line.end > SPACE * line.size && !isSpaced) piece.text += " ";
    if (piece.text.length < SHORTEST_PIECE || run.x <= piece.x) piece.text += text;
    else line.pieces.push({ x: run.x, text });
    line.end = Math.max(line.end, run.x + run.width);
  }
  return lines;
}

function continuesParagraph({ lines, pitch }, line) {
  const last = lines.at(-1);
  const step = line.y - last.y;
  const isBelow = line.x < last.end && line.end > last.x;
  const isAlike = Math.abs(line.size - last.size) < 0.25 * last.size;
  const keepsPitch = lines.length === 1 || Math.abs(step - pitch) < 0.5;
  return isBelow && isAlike && keepsPitch && step > PITCHES[0] * last.size && step < PITCHES[1] * last.size;
}

/** Each paragraph has its `lines`, and the `pitch` from one baseline to the next. */
function paragraphsOf(lines) {
  const paragraphs = [];
  for (const line of lines) {
    const paragraph = paragraphs.at(-1);
    if (paragraph && continuesParagraph(paragraph, line)) {
      paragraph.pitch = (line.y - paragraph.lines[0].y) / paragraph.lines.length;
      paragraph.lines.push(line);
    } else {
      paragraphs.push({ lines: [line], pitch: PITCHES[0] * line.size });
    }
  }
  return paragraphs;
}

const ruler = element("canvas").getContext("2d");
ruler.font = `100px ${FONT}`;
/** The width of each character so far, in ems of the layer's font. */
const widths = new Map();

/** The letter spacing that makes a text as wide in the browser's font as it is in the report's, in points. */
function spacing(text, size, width) {
  const characters = [...text];
  let natural = 0;
  for (const character of characters) {
    if (!widths.has(character)) widths.set(character, ruler.measureText(character).width / 100);
    natural += widths.get(character) * size;
  }
  return (width - natural) / characters.length;
}

function spansOf(line, size) {
  const spans = line.pieces.map(({ x, text }, index) => {
    const end = line.pieces[index + 1]?.x ?? line.end;
    const span = element("span", {}, text);
    span.style.letterSpacing = `${spacing(text, size, end - x) * FINE}px`;
    return span;
  });
  spans[0].style.marginLeft = `${pixels(line.x)}px`;
  return spans;
}

/** A paragraph has no width, so it breaks wherever it may, and it may only between its lines. */
function setParagraph({ lines, pitch }) {
  const size = lines[0].size;
  const paragraph = element("div");
  for (const [index, line] of lines.entries()) {
    if (index > 0) paragraph.append(/[-–/ ]$/.test(paragraph.textContent) ? element("wbr") : " ");
    const spans = spansOf(line, size);
    paragraph.append(spans.length === 1 ? spans[0] : element("span", {}, ...spans));
  }
  paragraph.style.fontSize = `${size * FINE}px`;
  paragraph.style.lineHeight = `${pitch * FINE}px`;
  return paragraph;
}

function setLink({ x, y, width, height, place, address }) {
  const link = place
    ? element("a", { href: toAddress(holdOnPage(place)), ariaLabel: `Page ${place.page + 1}` })
    : element("a", { href: address, title: address, target: "_blank", rel: "noopener noreferrer" });
  link.draggable = false;
  const [left, top] = [`${pixels(x)}px`, `${pixels(y)}px`];
  Object.assign(link.style, { left, top, width: `${pixels(width)}px`, height: `${pixels(height)}px` });
  return link;
}

/** The layer of a page of some width and height in points. */
export function setLayer({ runs, links }, [width, height]) {
  const layer = element("div", { className: "layer" });
  layer.style.setProperty("--fine", FINE);
  Object.assign(layer.style, { fontFamily: FONT, width: `${pixels(width)}px`, height: `${pixels(height)}px` });
  // The paragraphs follow each other in the flow, so a selection that is dragged past one of them ends at its neighbour.
  let bottom = 0;
  for (const paragraph of paragraphsOf(linesOf(runs))) {
    const { lines, pitch } = paragraph;
    const top = pixels(lines[0].y - MIDDLE * lines[0].size - pitch / 2);
    const extent = pixels(pitch * lines.length);
    const set = setParagraph(paragraph);
    Object.assign(set.style, { marginTop: `${top - bottom}px`, height: `${extent}px` });
    layer.append(set);
    bottom = top + extent;
  }
  for (const link of links) layer.append(setLink(link));
  return layer;
}
