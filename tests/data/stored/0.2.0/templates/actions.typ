{% import "exhibits.typ" as show %}
{{ show.chapter(t("Actions", "Laster"), name, label, topics, text, summary) }}
