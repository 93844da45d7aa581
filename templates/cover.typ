{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if project.logo %}
#align(right, box(height: 16mm, image({{ project.logo }}, height: 100%)))
{% endif %}
#v(34mm)
#text(11pt, fill: faint, tracking: 1.2pt, upper({{ t("Calculation report", "Beregningsrapport") }}))
#block(above: 9pt, width: 100%, inset: (top: 14pt), stroke: (top: 1.5pt + ink), text(26pt, fill: ink, weight: "bold", {{ project.title }}))
#block(above: 16pt, text(14pt, {{ project.subtitle }}))
#v(12mm)
#grid(
  columns: 2, column-gutter: 14pt, row-gutter: 8pt,
{% for what, value in [(t("Document", "Dokument"), project.number), (t("Client", "Oppdragsgiver"), project.client), (t("Issued by", "Utgitt av"), project.company.name)] if value %}
  text(fill: faint, {{ what }}), {{ value }},
{% endfor %}
{% for line in project.company.details %}
  [], {{ line }},
{% endfor %}
)
{{ show.prose(text, name) }}
{// The picture takes the room that is left, and gives way to the engineer's own text or photograph. //}
#block(width: 100%, height: 1fr, layout(room => if room.height > 45mm {
{% for topic in topics %}
{% for picture in topic.exhibits if picture.kind == "figure" %}
  set align(center + horizon)
  block(height: room.height, {
    image({{ picture.file }}, width: {{ picture.width }} * 1pt, height: calc.min(room.height - 22mm, 84mm), fit: "contain")
    text(8pt, fill: faint, {{ picture.caption }})
  })
{% endfor %}
{% endfor %}
}))
{% if project.notice %}
#notice({{ project.notice|trim }}, colour: ink)
#v(4mm)
{% endif %}
#table(
  columns: (auto, 22mm, 1fr, 24mm, 24mm, 24mm), inset: (x: 5pt, y: 7pt), stroke: rule,
  ..({{ t("Rev.", "Rev.") }}, {{ t("Date", "Dato") }}, {{ t("Description", "Beskrivelse") }}, {{ t("Prepared", "Utarbeidet") }}, {{ t("Checked", "Kontrollert") }}, {{ t("Approved", "Godkjent") }}).map(head => text(8.5pt, strong(head))),
{% for row in project.revisions %}
  {{ row.revision }}, {{ row.date }}, {{ row.description }}, {{ row.prepared }}, {{ row.checked }}, {{ row.approved }},
{% else %}
  hide[A], [], [], [], [], [],
{% endfor %}
)
