{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if since is not none %}
#chapter({{ (t("Changes since revision ", "Endringer siden revisjon ") ~ since) if since else t("Changes since the earlier report", "Endringer siden forrige rapport") }}, numbered: false, new-page: {{ summary.verdict == "none" and not summary.warnings }})
{{ show.prose(text, name) }}
#par({{ t("A bar in the margin marks each line of a calculation, row of a table and figure that is new or has changed. The summary and running text are not marked.", "En strek i margen viser hver beregningslinje, tabellrad og figur som er ny eller endret. Sammendraget og løpende tekst er ikke merket.") }})
{% for topic in topics %}
{{ show.topic(topic, text, false) }}
{% endfor %}
{% endif %}
