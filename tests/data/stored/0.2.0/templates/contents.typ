{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if summary.has_models or topics %}
#pagebreak(weak: true)
#[
  #set text(9.5pt)
  #show outline.entry: set block(above: 0.5em)
  #[
    #show outline.entry.where(level: 1): it => block(above: 0.9em, strong(it))
    #outline(title: {{ t("Contents", "Innhold") }}, depth: 2)
  ]
  #set text(7.5pt)
  #show outline.entry: set block(above: 0.42em)
  #heading(level: 2, numbering: none, outlined: false, {{ t("Figures", "Figurer") }})
  #outline(title: none, target: figure.where(kind: image))
  #heading(level: 2, numbering: none, outlined: false, {{ t("Tables", "Tabeller") }})
  #outline(title: none, target: figure.where(kind: table))
]
{{ show.prose(text, name) }}
{% for topic in topics %}
{{ show.topic(topic, text, false) }}
{% endfor %}
{% endif %}
