{% import "exhibits.typ" as show %}
#import "style.typ": *
#counter(heading).update(0)
#set heading(numbering: "A.1")
#chapter({{ t("Appendix", "Vedlegg") }}, new-page: false)
{{ show.prose(text, name) }}
{% for topic in topics %}
{{ show.topic(topic, text) }}
{% endfor %}
#heading(level: 2, {{ t("Input and program", "Inndata og program") }})
#par({{ t("This report was made by Spenn ", "Denne rapporten er laget med Spenn ") ~ program.version ~ t(
  ". It carries its whole input and its results as attachments: “spenn verify” recomputes it from them, and “spenn extract” gives the project back.",
  ". Den har alle inndata og resultater som vedlegg: «spenn verify» regner den på nytt fra dem, og «spenn extract» gir prosjektet tilbake.") }})
#ruled(
  columns: (1fr, auto, auto), align: (left, right, left),
  table.header({{ t("File", "Fil") }}, {{ t("Bytes", "Byte") }}, "SHA-256"),
{% for file in attachments if file.is_input %}
  {{ file.name[6:] }}, {{ file.size|string }}, raw({{ file.sha256 }}),
{% endfor %}
)
