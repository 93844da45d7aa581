// The live preview. The project's words enter the page only as text.

const byId = id => document.getElementById(id);
const pages = byId("pages");
const verdicts = { pass: "", fail: "FAILS ", not_checked: "not checked " };

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text ?? "" });
}

// Each picture keeps its place and size, so the scroll position stays. It is fetched once it is near the screen.
function showPages(list) {
  while (pages.children.length > list.length) pages.lastChild.remove();
  list.forEach(({ name, size }, i) => {
    const image = pages.children[i] ?? pages.appendChild(Object.assign(new Image(), { loading: "lazy", alt: `Page ${i + 1}` }));
    const isBroken = image.complete && image.naturalWidth === 0;
    image.style.aspectRatio = size.join(" / ");
    if (isBroken || image.getAttribute("src") !== `/pages/${name}`) image.src = `/pages/${name}`;
  });
}

function jump([page, share]) {
  const box = pages.children[page].getBoundingClientRect();
  scrollBy(0, box.top + share * box.height - 40);
}

// For each check, its utilisation now and before it last moved.
let known = new Map();

function showChecks(checks) {
  if (checks.some(check => known.get(check.id)?.now !== check.utilisation)) {
    known = new Map(checks.map(check => [check.id, { now: check.utilisation, before: known.get(check.id)?.now }]));
  }
  byId("checks").replaceChildren(...checks.map(check => {
    const { now, before } = known.get(check.id);
    const button = Object.assign(element("button"), { className: check.verdict, title: check.id, disabled: !check.place });
    button.style.setProperty("--length", `${Math.min(parseFloat(now) || 0, 1) * 100}%`);
    button.append(
      element("span", check.part),
      element("b", verdicts[check.verdict] + (now ?? "")),
      element("small", check.title === check.part ? "" : check.title),
      element("small", before && before !== now ? `was ${before}` : ""),
    );
    button.onclick = () => jump(check.place);
    return button;
  }));
}

function show({ is_building, error, report }) {
  byId("status").textContent = is_building ? "Building…" : error ? "Out of date: the input has an error" : "Up to date";
  Object.assign(byId("error"), { textContent: error ?? "", hidden: !error });
  if (!report) return;
  document.title = byId("title").textContent = report.title;
  byId("verdict").textContent = report.verdict;
  byId("warnings").replaceChildren(...report.warnings.map(warning => element("p", warning)));
  showPages(report.pages);
  showChecks(report.checks);
}

// The server holds each request until it has news.
for (let query = ""; ; ) {
  try {
    const state = await (await fetch(`/state${query}`)).json();
    if (query !== `?seen=${state.version}`) show(state);
    query = `?seen=${state.version}`;
  } catch {
    byId("status").textContent = "Out of date: spenn watch has stopped";
    query = "";
    await new Promise(resolve => setTimeout(resolve, 1000));
  }
}
