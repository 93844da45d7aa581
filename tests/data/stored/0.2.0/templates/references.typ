{% import "exhibits.typ" as show %}
#import "style.typ": *
{% if references or name in text %}
#heading({{ t("References", "Referanser") }})
{{ show.prose(text, name) }}
#enum(numbering: "[1]", {% for reference in references %}{{ reference }}, {% endfor %})
{% endif %}
