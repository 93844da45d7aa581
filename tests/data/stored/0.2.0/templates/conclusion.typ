{% import "exhibits.typ" as show %}
{{ show.chapter(t("Conclusion", "Konklusjon"), name, label, topics, text, summary) }}
