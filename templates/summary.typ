{% import "exhibits.typ" as show %}
{% macro named(check) %}link(label({{ check.link }}), {{ check.name ~ (": " ~ check.title|lower if check.title else "") }}){% endmacro %}
{% set provisional = t(" (provisional)", " (foreløpig)") if summary.provisional else "" %}
{% set is_assessment = summary.is_classified or summary.transports %}
{% macro traffic() %}
#notice(colour: ink)[
{% if summary.is_classified %}
#text(13pt, strong({{ t("Use class: ", "Bruksklasse: ") ~ summary.class ~ provisional if summary.class else t("No use class passes", "Ingen bruksklasse er oppfylt") }})) \
#{{ t("Governed by ", "Bestemt av ") }};#{{ named(summary.class_check) }};.{% if summary.class_figures %} #{{ summary.class_figures }}{% endif %}


{% endif %}
{% if summary.rating_check and summary.failed_unrated %}
#strong({{ t("Less traffic does not make the bridge pass: some checks fail even without traffic (", "Mindre trafikk er ikke nok: noen kontroller er ikke oppfylt selv uten trafikk (") ~ summary.failed_unrated ~ ")." }}) #{{ t("Once those are put right, the other checks allow a rating factor of ", "Når de er utbedret, tillater de øvrige kontrollene en trafikkfaktor på ") ~ summary.rating_check.rating ~ provisional ~ (t(" on ", " på ") ~ summary.driven if summary.driven else "") ~ t(", set by ", ", bestemt av ") }};#{{ named(summary.rating_check) }};.

{% elif summary.rating_check %}
#strong({{ t("Rating factor ", "Trafikkfaktor ") ~ summary.rating_check.rating ~ provisional }})#{{ t(": the traffic", ": trafikken") ~ (" (" ~ summary.driven ~ ")" if summary.driven else "") ~ t(" may be multiplied by this before a limit is reached, in ", " kan multipliseres med dette før en grense nås, i ") }};#{{ named(summary.rating_check) }};.

{% endif %}
{% for transport in summary.transports %}
#strong({{ t("Transport ", "Transport ") ~ transport.name ~ ": " ~ (t("provisionally yes", "foreløpig ja") if transport.may_pass and summary.provisional else t("yes", "ja") if transport.may_pass else t("not checked", "ikke kontrollert") if transport.may_pass is none else t("no", "nei")) ~ "." }}){% if transport.may_pass and transport.keeps_to_line %} #{{ t("It must keep to the line that it was checked on.", "Den må følge linjen som den er kontrollert for.") }}{% endif %}{% if transport.reason %} #{{ t("The reason: ", "Grunnen: ") ~ transport.reason ~ "." }}{% endif %}{% if transport.check %} #{{ t("Highest utilisation ", "Høyeste utnyttelse ") ~ transport.check.utilisation ~ t(", in ", ", i ") }};#{{ named(transport.check) }};.{% endif %}


{% endfor %}
{% if summary.conditions %}
#{{ summary.conditions }}
{% endif %}
{% if summary.provisional %}
#strong({{ t("This is provisional.", "Dette er foreløpig.") }}) #{{ summary.provisional }}
{% endif %}
]
{% endmacro %}
#import "style.typ": *
{% if summary.verdict != "none" or summary.warnings or summary.unchecked or name in text %}
#chapter({{ t("Summary", "Sammendrag") }}, numbered: false)
{% if is_assessment %}
{{ traffic() }}
{% endif %}
{% if summary.verdict != "none" %}
#notice(colour: verdicts.at({{ "not_checked" if summary.verdict == "incomplete" else summary.verdict }}).at(0))[
#text(13pt, strong({{ {"pass": t("Every check passes", "Alle kontroller er oppfylt") ~ (t(", and the rest is waived", ", og resten er frafalt") if summary.waived else ""), "fail": t("Not every check passes", "Ikke alle kontroller er oppfylt"), "incomplete": t("No check fails, but not everything was checked", "Ingen kontroll er overskredet, men ikke alt er kontrollert")}[summary.verdict] }})) \
#{{ t("Passed: ", "Oppfylt: ") ~ summary.passed ~ t(". Failed: ", ". Ikke oppfylt: ") ~ summary.failed ~ t(". Not checked: ", ". Ikke kontrollert: ") ~ summary.not_checked ~ (t(". Waived: ", ". Frafalt: ") ~ summary.waived if summary.waived else "") ~ "." }}{% if summary.driven %} #{{ t("The checks are made under ", "Kontrollene er gjort for ") ~ summary.driven ~ "." }}{% endif %}{% if summary.is_staged %} #{{ t("Only the last stage is checked.", "Bare siste fase er kontrollert.") }}{% endif %}{% if summary.is_plane %} #{{ t("A plane model leaves out torsion and all that acts sideways.", "En plan modell utelater torsjon og alt som virker sideveis.") }}{% endif %}{% if summary.has_models %} #{{ t("Connections, foundations, fatigue and accidents are outside the report, unless a check names them. So are bearings, service, and local effects across a deck that is modelled as a beam.", "Forbindelser, fundamenter, utmatting og ulykker er utenfor rapporten, med mindre en kontroll nevner dem. Det samme gjelder lagre, bruksgrense, og lokale virkninger på tvers av et dekke som er modellert som bjelke.") }}{% endif %}

]
{% endif %}
{% if summary.rating_check and not is_assessment %}
{{ traffic() }}
{% endif %}
{{ show.prose(text, name) }}
{% for topic in topics %}
{% for picture in topic.exhibits if picture.kind == "figure" %}
{{ show.figure(picture) }}
{% endfor %}
{% endfor %}
{% if summary.governing %}
#subtitle({{ t("Governing checks", "Dimensjonerende kontroller") ~ (t(", under ", ", for ") ~ summary.driven if summary.driven else "") }})
#ruled(
  columns: (1fr, auto, auto, auto), align: (left, left, right, left),
  table.header({{ t("Part", "Del") }}, {{ t("Check", "Kontroll") }}, {{ t("Utilisation", "Utnyttelse") }}, {{ t("Verdict", "Resultat") }}),
{% for check in summary.governing %}
  link(label({{ check.link }}), {{ check.name }}), link(label({{ check.link }}), {{ check.title }}), {% if check.verdict == "not_checked" %}[–]{% else %}bar({{ check.utilisation }}, {{ check.bar }}){% endif %}, verdict({{ check.verdict }}),
{% endfor %}
)
{% endif %}
{% if summary.unchecked %}
#subtitle({{ t("Not checked", "Ikke kontrollert") if summary.not_checked else t("Waived", "Frafalt") }})
#text(9pt, list(
{% for gap in summary.unchecked %}
  [#strong({{ gap.what }}) #{{ "– " ~ (t("waived: ", "frafalt: ") if gap.is_waived else "") ~ gap.why }}],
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
{% if summary.coverage.rows %}
#let marks = (
  pass: text(fill: verdicts.pass.at(0), stroke: 0.4pt + verdicts.pass.at(0), sym.checkmark),
  fail: box(width: 6pt, height: 6pt, inset: 0.5pt, for rise in (0pt, 5pt) { place(top + left, line(start: (0pt, rise), end: (5pt, 5pt - rise), stroke: 1.5pt + verdicts.fail.at(0))) }),
  open: box(circle(radius: 2.6pt, stroke: 1pt + verdicts.not_checked.at(0))),
  waived: box(rect(width: 5pt, height: 5pt, fill: luma(130))),
)
#let upright(words) = rotate(-90deg, reflow: true, box(width: 52pt, align(left, par(leading: 0.25em, text(8pt, words)))))
#subtitle({{ t("What was verified", "Hva som er påvist") }})
#ruled(
  columns: (auto, ..(24pt,) * {{ summary.coverage.topics|length }}), align: (x, y) => if x == 0 { left + bottom } else { center + bottom },
  table.header({{ t("Part", "Del") }}, {% for topic in summary.coverage.topics %}upright({{ topic }}), {% endfor %}),
{% for row in summary.coverage.rows %}
  {{ row.parts }}, {% for marks in row.marks %}[{% for mark in marks %}#marks.at({{ mark }});{% endfor %}], {% endfor %}

{% endfor %}
)
#block(above: 0.5em, text(8pt)[#marks.pass #{{ t("passes", "oppfylt") }} #h(1em) #marks.fail #{{ t("fails", "ikke oppfylt") }} #h(1em) #marks.open #{{ t("open, wholly or in part", "åpent, helt eller delvis") }} #h(1em) #marks.waived #{{ t("waived", "frafalt") }} #h(1em) #{{ t("An empty cell has nothing to verify, or is out of scope.", "En tom rute har ingenting å påvise, eller er utenfor rapporten.") }}])
{% endif %}
{% endif %}
