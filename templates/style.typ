{// The look of the report: the page, and the functions that the other templates call. //}
#let ink = rgb("#1f4e79")
#let faint = luma(95)
#let rule = 0.4pt + luma(170)
#let verdicts = (
  pass: (rgb("#1e6b3a"), {{ t("OK", "OK") }}),
  fail: (rgb("#b3261e"), {{ t("FAILS", "IKKE OK") }}),
  not_checked: (rgb("#8a5a00"), {{ t("not checked", "ikke kontrollert") }}),
)

#let report(body) = {
  set document(title: {{ project.title }}, date: datetime(year: {{ project.date[0] }}, month: {{ project.date[1] }}, day: {{ project.date[2] }}))
  set text(font: ({% if project.font %}{{ project.font }}, {% endif %}"Libertinus Serif", "New Computer Modern Math"), size: 10pt, lang: {{ project.language }})
  set par(spacing: 0.9em)
  set page(
    paper: "a4",
    margin: (left: 24mm, right: 20mm, top: 25mm, bottom: 22mm),
    header: text(8pt, fill: faint, block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: rule), {
      {{ project.title[:110] }}
      h(1fr)
      {{ project.company.name }}
    })),
    footer: text(8pt, fill: faint, {
      {% if project.number %}
      {{ t("Document ", "Dokument ") ~ project.number }}
      h(1.5em)
      {% endif %}
      {% if project.revision %}
      {{ t("Revision ", "Revisjon ") ~ project.revision }}
      {% endif %}
      h(1fr)
      context {{ t("Page ", "Side ") }} + str(here().page()) + {{ t(" of ", " av ") }} + str(counter(page).final().first())
    }),
  )
  set heading(numbering: "1.1")
  show heading: set text(fill: ink)
  show heading.where(level: 1): set text(17pt)
  show heading.where(level: 1): set block(below: 1em)
  show heading.where(level: 2): set text(12.5pt)
  show heading.where(level: 2): set block(above: 1.7em, below: 0.8em)
  show heading.where(level: 3): set text(11pt)
  show heading.where(level: 3): set block(above: 1.5em, below: 0.7em)
  show heading.where(level: 4): set text(10pt)
  set figure(gap: 0.5em)
  set figure.caption(separator: [. ])
  show figure: set block(above: 1.1em, below: 1.2em)
  show figure.caption: set text(8.5pt)
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.where(kind: table): set block(breakable: true)
  show figure.caption.where(position: top): it => block(sticky: true, width: 100%, align(left, it))
  show raw: set text(7.5pt)
  body
}

// Only what follows the cover starts a page. The other chapters run on, so that none leaves a page nearly empty.
#let chapter(title, numbered: true, new-page: true) = {
  if new-page { pagebreak(weak: true) } else { v(2.4em, weak: true) }
  if numbered { heading(title) } else { heading(numbering: none, title) }
}
// Spenn leads a link to its label once the pages are set, which is much faster than typst's own way.
#let link(target, ..body) = std.link(if type(target) == label { "spenn:" + str(target) } else { target }, ..body)
#let subtitle(title) = block(above: 1.2em, below: 0.6em, sticky: true, strong(title))
#let verdict(kind) = text(fill: verdicts.at(kind).at(0), weight: if kind == "fail" { "bold" } else { "regular" }, verdicts.at(kind).at(1))
#let notice(body, colour: verdicts.not_checked.at(0)) = block(width: 100%, inset: (x: 8pt, y: 6pt), stroke: (left: 2pt + colour), fill: colour.lighten(93%), body)
#let listing(body) = block(inset: (left: 1em), text(font: "DejaVu Sans Mono", size: 8pt, body))
#let change = 1.6pt + black
#let changed(body) = block(width: 100%, outset: (left: 9pt), stroke: (left: change), body)

// A utilisation with its bar. The tick marks the limit.
#let bar(words, length) = box({
  if length > 1 { text(fill: verdicts.fail.at(0), strong(words)) } else { words }
  h(4pt)
  box(width: 30pt, height: 5.5pt, {
    place(rect(width: 24pt * calc.min(length, 1.25), height: 5.5pt, fill: if length > 1 { verdicts.fail.at(0) } else { ink.lighten(45%) }))
    place(dx: 24pt, dy: -1.5pt, line(angle: 90deg, length: 8.5pt, stroke: 0.5pt))
  })
})

#let ruled(total: none, ..cells) = {
  set text(8.5pt)
  show table.cell.where(y: 0): set text(weight: "bold")
  table(
    inset: (x: 4pt, y: 3pt),
    stroke: (_, y) => (top: if y == 0 { 0.7pt } else if y == 1 or y == total { 0.45pt } else { 0.2pt + luma(205) }, bottom: 0.7pt),
    ..cells,
  )
}
#let unit(label) = text(weight: "regular", fill: faint, label)
#let marked(body) = [#place(dx: -13pt, dy: -3pt, line(angle: 90deg, length: 12pt, stroke: change))#body]

#let key(label, colour, dashes, mark) = box(inset: (x: 5pt), {
  let colour = rgb(colour)
  if mark == "points" { box(baseline: -0.5pt, circle(radius: 2pt, fill: colour)) }
  else if mark == "band" { box(width: 14pt, height: 6pt, fill: colour.lighten(85%)) }
  else { box(baseline: -2.5pt, line(length: 19pt, stroke: (paint: colour, thickness: 1pt, dash: dashes.map(dash => dash * 1pt)))) }
  h(3pt)
  text(8pt, label)
})
#let picture(file, width, caption, ..keys) = figure(kind: image, caption: caption, {
  image(file, width: width * 1pt)
  if keys.pos().len() > 0 { block(above: 3pt, keys.pos().join(" ")) }
})
// A photograph fills its column in a grid, and keeps a margin where it stands alone.
#let photograph(file, caption) = figure(kind: image, caption: caption, layout(room => {
  let (width, height) = if room.width < 100mm { (100%, 60mm) } else { (80%, 75mm) }
  box(width: width, height: height, image(file, width: 100%, height: 100%, fit: "contain"))
}))

// The rows of a calculation sheet. A formula's parts are boxes, so a line breaks at an equals sign if it can.
#let source(clause) = text(8pt, fill: faint, clause)
#let given(value, meaning, clause) = block(spacing: 4.8pt, grid(
  columns: (31%, 1fr, auto), column-gutter: 7pt, pad(left: 10pt, value), text(9pt, meaning), source(clause),
))
#let formula(meaning, clause, outcome, ..parts) = block(spacing: 7.5pt, breakable: false, {
  if meaning != "" or clause != "" { block(below: 4pt, { text(9pt, meaning); h(1fr); source(clause) }) }
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 5pt)
  pad(left: 10pt, par({
    let (..first, numbers, result) = parts.pos()
    let judged = if outcome != none [#h(5pt)#if outcome [$<= 1$] else [$> 1$]#h(9pt)#strong(verdict(if outcome { "pass" } else { "fail" }))]
    for part in first [#box(part) ]
    // The result shares a box with what it follows, so that it comes last also where that has to break.
    box[#numbers #box(result + judged)]
  }))
})
#let remark(words) = block(spacing: 5.5pt, text(9pt, emph(words)))
#let part(title) = block(above: 9pt, below: 5pt, sticky: true, width: 100%, inset: (bottom: 2.5pt), stroke: (bottom: rule), text(9pt, weight: "bold", title))
#let sheet(body) = block(above: 9pt, below: 12pt, text(9.5pt, body))
