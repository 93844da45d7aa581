// What the window shows of the pages: the zoom, and the place that it holds on to and keeps in the address.

import { byId, choices } from "./elements.js";
import { Column, fromAddress, isOnPage, toAddress } from "./landmarks.js";

/** The pixels in a point at a zoom of 100 %. */
const TRUE_SIZE = 96 / 72;
const ZOOMS = [0.3, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];
/** The most that a wide window enlarges the pages by itself. */
const LARGEST_FIT = 1.25;
/** The share of a page's width that holds its text. A narrow window shows this, and lets the margins run outside. */
const TEXT_SHARE = 0.84;
/** How far under the bar a landmark stands after a jump to it, in points. */
const LEAD = 16;
/** How long after the last scroll the address is rewritten, in milliseconds. Browsers refuse to do it very often. */
const REST = 150;

const root = document.documentElement;
const pages = byId("pages");

/** The report's column, once there is a report. */
let column = null;
let hold = fromAddress(location.hash);
/** The zoom that the reader has chosen, or null to fit the window. */
let chosenZoom = choices.get("zoom");
/** The length of a point on the screen, in pixels. */
let point = TRUE_SIZE;
/** Where the window was last known to be scrolled to. Only a scroll away from there is the reader's own. */
let settled = { x: 0, y: 0 };
/** How many points of a page that is too wide lie left of the window, or null for its margin alone. */
let cutOff = null;
let addressTimer = 0;
/** Is told the column and the depth whenever the view has moved. */
let listener = () => {};

export function onMove(callback) {
  listener = callback;
}

const inset = () => parseFloat(getComputedStyle(pages).marginLeft);
const room = () => root.clientWidth - inset();
const depth = () => scrollY / point + LEAD;
/** A third of the window's height, in points. */
const reach = () => innerHeight / 3 / point;

function fittingZoom() {
  const wholePage = (room() - 24) / column.width / TRUE_SIZE;
  const textAlone = room() / (TEXT_SHARE * column.width) / TRUE_SIZE;
  return Math.max(ZOOMS[0], Math.min(LARGEST_FIT, wholePage), Math.min(1, textAlone));
}

function writeAddress() {
  clearTimeout(addressTimer);
  addressTimer = 0;
  history.replaceState(null, "", toAddress(hold));
}

function moved() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, REST);
  byId("page-number").textContent = `${column.pageAt(depth() + reach()) + 1} / ${column.tops.length}`;
  listener(column, depth());
}

/** Takes a new hold if the reader has scrolled. */
function noteScroll() {
  if (!column) return;
  if (Math.abs(scrollX - settled.x) >= 1) {
    settled.x = scrollX;
    cutOff = scrollX / point;
  }
  if (Math.abs(scrollY - settled.y) < 1) return;
  settled.y = scrollY;
  hold = column.holdAt(scrollY === 0 ? 0 : depth(), reach());
  moved();
}

/** Sizes the pages for the window, and brings the hold back to its place. */
export function arrange() {
  if (!column) return;
  const zoom = chosenZoom ?? fittingZoom();
  point = zoom * TRUE_SIZE;
  pages.style.setProperty("--point", point);
  pages.style.setProperty("--width", column.width);
  pages.style.setProperty("--height", column.height);
  byId("fit").textContent = `${Math.round(zoom * 100)} %`;
  if (chosenZoom === null) cutOff = null;
  const overflow = pages.offsetWidth - room();
  const margin = Math.min(overflow / 2, ((1 - TEXT_SHARE) / 2) * column.width * point);
  scrollTo(cutOff === null ? margin : cutOff * point, (column.depthOf(hold) - LEAD) * point);
  settled = { x: scrollX, y: scrollY };
  moved();
}

/** Goes over to a new report, and gives its column. */
export function showReport(report) {
  noteScroll();
  const before = column;
  column = new Column(report);
  if (before) hold = column.inherit(hold, before);
  else take(hold);
  arrange();
  return column;
}

/** Takes a hold that comes from an address or a link. */
function take(wanted) {
  hold = column.known(wanted);
  if (!isOnPage(hold)) return;
  // An address has whole points, so a link to a heading comes within half a point of it.
  const { name, offset } = column.holdAt(column.depthOf(hold), reach());
  hold = { name, offset: Math.round(offset) };
}

/** Tints the place that a jump has led to, for a moment. */
function flash() {
  const spot = byId("spot");
  spot.style.top = `${pages.offsetTop + (column.depthOf(hold) - 6) * point}px`;
  spot.hidden = false;
  for (const animation of spot.getAnimations()) animation.cancel();
  spot.animate({ opacity: [1, 1, 0] }, 1500).onfinish = () => (spot.hidden = true);
}

/** Jumps to a hold. The browser's Back leads to the place that was left. */
export function jump(wanted) {
  noteScroll();
  writeAddress();
  take(wanted);
  history.pushState(null, "", toAddress(hold));
  arrange();
  flash();
}

/** Sets the zoom, or fits the window with null. What lies under a pointer stays there, and else the upper left corner. */
function setZoom(zoom, pointer) {
  if (!column) return;
  noteScroll();
  chosenZoom = zoom && Math.min(Math.max(zoom, ZOOMS[0]), ZOOMS.at(-1));
  choices.set("zoom", chosenZoom);
  if (pointer) {
    // Each pixel then spans fewer points of the pages, by this much.
    const gain = 1 / point - 1 / (chosenZoom * TRUE_SIZE);
    const beside = (pages.offsetWidth / point - column.width) / 2;
    cutOff = scrollX / point - beside + (pointer.clientX - inset()) * gain;
    hold = { name: hold.name, offset: hold.offset + (pointer.clientY - pages.offsetTop) * gain };
  }
  arrange();
}

const zoomIn = () => setZoom(ZOOMS.find(zoom => zoom > (point / TRUE_SIZE) * 1.02) ?? ZOOMS.at(-1));
const zoomOut = () => setZoom(ZOOMS.findLast(zoom => zoom < (point / TRUE_SIZE) * 0.98) ?? ZOOMS[0]);
const fit = () => setZoom(null);

byId("larger").onclick = zoomIn;
byId("smaller").onclick = zoomOut;
byId("fit").onclick = fit;

// The keys and the wheel zoom the pages alone, as in a PDF viewer.
const ZOOM_KEYS = new Map([["+", zoomIn], ["=", zoomIn], ["-", zoomOut], ["0", fit]]);
addEventListener("keydown", event => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !ZOOM_KEYS.has(event.key)) return;
  event.preventDefault();
  ZOOM_KEYS.get(event.key)();
});
pages.addEventListener(
  "wheel",
  event => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    // A pinch comes as many small turns, and a wheel as a few large ones.
    const turn = Math.min(Math.max(-event.deltaY / 100, -0.15), 0.15);
    setZoom((point / TRUE_SIZE) * Math.exp(turn), event);
  },
  { passive: false },
);

// The zoom in the browser's own menu makes the window narrower in pixels, and pages that were fitted to it would shrink
// back. It shows as a new pixel ratio in a window of the same real width.
let display = { ratio: devicePixelRatio, width: innerWidth * devicePixelRatio };
addEventListener("resize", () => {
  const before = display;
  display = { ratio: devicePixelRatio, width: innerWidth * devicePixelRatio };
  const isBrowserZoom = display.ratio !== before.ratio && Math.abs(display.width / before.width - 1) < 0.02;
  if (isBrowserZoom && column && chosenZoom === null) {
    chosenZoom = point / TRUE_SIZE;
    choices.set("zoom", chosenZoom);
  }
  arrange();
});

addEventListener("scroll", noteScroll);

history.scrollRestoration = "manual";
addEventListener("popstate", () => {
  hold = fromAddress(location.hash);
  if (!column) return;
  take(hold);
  arrange();
});
