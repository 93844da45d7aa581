{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if summary.has_models or topics %}
{% if summary.verdict == "none" and not summary.warnings and since is none %}
#pagebreak(weak: true)
{% else %}
#v(2.4em, weak: true)
{% endif %}
#[
  #set text(9.5pt)
  #show outline.entry: set block(above: 0.5em)
  #[
    #show outline.entry.where(level: 1): it => block(above: 0.9em, strong(it))
    // Short contents stay in one piece, so they start a new page unless the summary leaves much room.
    #context block(
      breakable: query(heading.where(outlined: true)).filter(own => own.level <= 2).len() > 42,
      outline(title: {{ t("Contents", "Innhold") }}, depth: 2),
    )
  ]
{% if project.detail == "full" %}
  #set text(7.5pt)
  #show outline.entry: set block(above: 0.42em)
  #heading(level: 2, numbering: none, outlined: false, {{ t("Figures", "Figurer") }})
  #outline(title: none, target: figure.where(kind: image))
  #heading(level: 2, numbering: none, outlined: false, {{ t("Tables", "Tabeller") }})
  #outline(title: none, target: figure.where(kind: table))
{% endif %}
]
{{ show.prose(text, name) }}
{% for topic in topics %}
{{ show.topic(topic, text, false) }}
{% endfor %}
{% endif %}
