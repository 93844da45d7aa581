{% import "exhibits.typ" as show %}
{{ show.chapter(t("Structure", "Konstruksjon"), name, label, topics, text, summary) }}
