{% import "exhibits.typ" as show %}
{% macro named(check) %}link(label({{ check.link }}), {{ check.name ~ (": " ~ check.title|lower if check.title else "") }}){% endmacro %}
#import "style.typ": *
{% if summary.verdict != "none" or summary.warnings or name in text %}
#chapter({{ t("Summary", "Sammendrag") }}, numbered: false)
{% if summary.is_classified or summary.rating_check or summary.transports %}
#notice(colour: ink)[
{% if summary.is_classified %}
#text(13pt, strong({{ t("Use class: ", "Bruksklasse: ") ~ summary.class if summary.class else t("No use class passes", "Ingen bruksklasse er oppfylt") }})) \
#{{ t("Governed by ", "Bestemt av ") }};#{{ named(summary.class_check) }};.{% if summary.verdict == "incomplete" or summary.unchecked %} #{{ t("It holds only for what was checked.", "Den gjelder bare det som er kontrollert.") }}{% endif %}


{% endif %}
{% if summary.rating_check %}
#strong({{ t("Rating factor ", "Trafikkfaktor ") ~ summary.rating_check.rating }})#{{ t(": the traffic may be multiplied by this before a limit is reached, in ", ": trafikken kan multipliseres med dette før en grense nås, i ") }};#{{ named(summary.rating_check) }};.{% if summary.failed_unrated %} #strong({{ t("It leaves out the checks that fail even without traffic (", "Den omfatter ikke kontrollene som ikke er oppfylt selv uten trafikk (") ~ summary.failed_unrated ~ ")." }}){% endif %}


{% endif %}
{% for transport in summary.transports %}
#strong({{ t("Transport ", "Transport ") ~ transport.name ~ ": " ~ (t("yes", "ja") if transport.may_pass else t("not checked", "ikke kontrollert") if transport.may_pass is none else t("no", "nei")) ~ "." }}){% if transport.may_pass and transport.keeps_to_line %} #{{ t("It must keep to the line that it was checked on.", "Den må følge linjen som den er kontrollert for.") }}{% endif %}{% if transport.reason %} #{{ t("The reason: ", "Grunnen: ") ~ transport.reason ~ "." }}{% endif %}{% if transport.check %} #{{ t("Highest utilisation ", "Høyeste utnyttelse ") ~ transport.check.utilisation ~ t(", in ", ", i ") }};#{{ named(transport.check) }};.{% endif %}


{% endfor %}
]
{% endif %}
{% if summary.verdict != "none" %}
#notice(colour: verdicts.at({{ "not_checked" if summary.verdict == "incomplete" else summary.verdict }}).at(0))[
#text(13pt, strong({{ {"pass": t("Every check passes", "Alle kontroller er oppfylt"), "fail": t("Not every check passes", "Ikke alle kontroller er oppfylt"), "incomplete": t("No check fails, but not everything was checked", "Ingen kontroll er overskredet, men ikke alt er kontrollert")}[summary.verdict] }})) \
#{{ t("Passed: ", "Oppfylt: ") ~ summary.passed ~ t(". Failed: ", ". Ikke oppfylt: ") ~ summary.failed ~ t(". Not checked: ", ". Ikke kontrollert: ") ~ summary.not_checked ~ "." }}{% if summary.is_staged %} #{{ t("Only the last stage is checked.", "Bare siste fase er kontrollert.") }}{% endif %}{% if summary.is_plane %} #{{ t("A plane model leaves out torsion and all that acts sideways.", "En plan modell utelater torsjon og alt som virker sideveis.") }}{% endif %}{% if summary.has_models %} #{{ t("Connections, foundations, fatigue and accidents are outside the report, unless a check names them.", "Forbindelser, fundamenter, utmatting og ulykker er utenfor rapporten, med mindre en kontroll nevner dem.") }}{% endif %}

]
{% endif %}
{{ show.prose(text, name) }}
{% if summary.governing %}
#subtitle({{ t("Governing checks", "Dimensjonerende kontroller") }})
#ruled(
  columns: (1fr, auto, auto, auto), align: (left, left, right, left),
  table.header({{ t("Part", "Del") }}, {{ t("Check", "Kontroll") }}, {{ t("Utilisation", "Utnyttelse") }}, {{ t("Verdict", "Resultat") }}),
{% for check in summary.governing %}
  link(label({{ check.link }}), {{ check.name }}), link(label({{ check.link }}), {{ check.title }}), bar({{ check.utilisation }}, {{ check.bar }}), verdict({{ check.verdict }}),
{% endfor %}
)
{% endif %}
{% if summary.unchecked %}
#subtitle({{ t("Not checked", "Ikke kontrollert") }})
#text(9pt, list(
{% for gap in summary.unchecked %}
  [#strong({{ gap.what }}) #{{ "– " ~ gap.why }}],
{% endfor %}
{% if summary.more_unchecked %}
  {{ t("The conclusion lists ", "Konklusjonen lister ") ~ summary.more_unchecked ~ t(" more.", " til.") }},
{% endif %}
))
{% endif %}
{% if summary.warnings %}
#subtitle({{ t("Warnings", "Advarsler") }})
#notice(text(9pt, list({% for warning in summary.warnings %}{{ warning }}, {% endfor %})))
{% endif %}
{% endif %}
