// The pages. Each is a picture, which is fetched once it is near the screen, under a layer of text and links.

import { byId, element } from "./elements.js";
import { setLayer } from "./layer.js";

const holder = byId("pages");

/** The pages of the report that is shown. */
let pages = [];
/** The page that is being read. Layers are fetched outward from it, until the browser can search them all. */
let current = 0;
/** The names of the layers that this report has been asked for. */
let asked = new Set();
let isFetching = false;

export function setCurrentPage(index) {
  current = index;
}

function addSheet(index) {
  const picture = element("img", { loading: "lazy", alt: "" });
  return holder.appendChild(element("section", { className: "sheet", ariaLabel: `Page ${index + 1}` }, picture));
}

const layerOf = sheet => sheet.querySelector(".layer");

/** Renews the pages that have changed, and leaves the others as they are. */
export function showPages(report, column) {
  pages = report.pages;
  asked = new Set();
  holder.lang = report.language;
  while (holder.children.length > pages.length) holder.lastChild.remove();
  for (const [index, { name, layer, size }] of pages.entries()) {
    const sheet = holder.children[index] ?? addSheet(index);
    sheet.style.setProperty("--top", column.tops[index]);
    sheet.style.setProperty("--width", size[0]);
    sheet.style.setProperty("--height", size[1]);
    const picture = sheet.firstChild;
    const isBroken = picture.complete && picture.naturalWidth === 0;
    if (isBroken || picture.getAttribute("src") !== `/pages/${name}`) picture.src = `/pages/${name}`;
    // Old numbers must not be found or copied from under a new picture.
    if (layerOf(sheet)?.dataset.name !== layer) layerOf(sheet)?.remove();
  }
  if (!isFetching) fetchLayers();
}

/** The index of the page nearest the reader that lacks its layer, or null. */
function nextWanted() {
  for (let distance = 0; distance <= Math.max(current, pages.length); distance++) {
    for (const index of [current + distance, current - distance]) {
      const page = pages[index];
      if (page && !holder.children[index].children[1] && !asked.has(`${index} ${page.layer}`)) return index;
    }
  }
  return null;
}

/** Gives null if an edit has overtaken the page or the watch has stopped. The next report then asks anew. */
async function fetchLayer(name) {
  try {
    const response = await fetch(`/layers/${name}`, { priority: "low" });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

async function fetchLayers() {
  isFetching = true;
  for (let index = nextWanted(); index !== null; index = nextWanted()) {
    const { layer: name, size } = pages[index];
    asked.add(`${index} ${name}`);
    const contents = await fetchLayer(name);
    if (!contents || pages[index]?.layer !== name) continue;
    const layer = setLayer(contents, size);
    layer.dataset.name = name;
    holder.children[index].append(layer);
  }
  isFetching = false;
}
