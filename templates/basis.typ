{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if topics or condition or name in text %}
#chapter({{ t("Basis", "Grunnlag") }}, new-page: {{ summary.verdict == "none" and not (summary.warnings or summary.has_models) }})
{{ show.prose(text, name) }}
{% if condition %}
#heading(level: 2, {{ t("Condition", "Tilstand") }})
#figure(kind: table, caption: {{ t("Findings from inspections", "Funn fra inspeksjoner") }}, ruled(
  columns: (auto, auto, 1fr), align: left,
  table.header({{ t("Date", "Dato") }}, {{ t("Part", "Del") }}, {{ t("Finding", "Funn") }}),
{% for row in condition %}
  {{ row.date }}, {{ row.part }}, {{ row.finding }},
{% endfor %}
))
{% set photos = namespace(count=0) %}
{% for row in condition %}
{% set photos.count = photos.count + row.photos|length %}
{% endfor %}
{% if photos.count %}
#grid(
  columns: {{ 2 if photos.count > 1 else 1 }} * (1fr,), column-gutter: 10pt, row-gutter: 12pt,
{% for row in condition %}
{% for photo in row.photos %}
  grid.cell(breakable: false, photograph({{ photo }}, {{ row.captions[loop.index0] or [row.part, row.date]|select|join(", ") or row.finding }})),
{% endfor %}
{% endfor %}
)
{% endif %}
{% endif %}
{% for topic in topics %}
{{ show.topic(topic, text) }}
{% endfor %}
{% if summary.has_models %}
#heading(level: 2, {{ t("Axes and signs", "Akser og fortegn") }})
#par({{ t(
  "Global X runs along the structure and Z upward. Loads, displacements and reactions are global, so gravity is negative. A member's x runs from its start to its end; its y is level and to the left, and its z upward, unless it is rolled. For a vertical member, y is the global Y.",
  "Global X går langs konstruksjonen og Z oppover. Laster, forskyvninger og opplagerkrefter er globale, så tyngde er negativ. En stavs x går fra start til ende; y er vannrett og mot venstre, og z oppover, med mindre staven er dreid. For en loddrett stav er y den globale Y.") }})
#par({{ t(
  "N is positive in tension. My is positive with tension on the −z side (sagging), and Vz = dMy/dx. Mz is positive with tension on the −y side, and Vy = dMz/dx. T is right-handed about x. In slabs, mx and my cause stress along X and Y, and are positive when sagging.",
  "N er positiv ved strekk. My er positivt med strekk på −z-siden (feltmoment), og Vz = dMy/dx. Mz er positivt med strekk på −y-siden, og Vy = dMz/dx. T er høyredreiende om x. I plater gir mx og my spenning langs X og Y, og er positive med strekk i underkant.") }})
{% endif %}
{% endif %}
