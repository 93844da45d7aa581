{% import "exhibits.typ" as show %}
{{ show.chapter(t("Verification of the model", "Verifikasjon av modellen"), name, label, topics, text, summary) }}
