{% import "exhibits.typ" as show %}
{{ show.chapter(t("Scenarios and comparisons", "Scenarioer og sammenligninger"), name, label, topics, text, summary) }}
