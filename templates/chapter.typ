{// A chapter of the engineer's own. //}
#import "style.typ": *
{% if not numbered %}
#set heading(numbering: none)
{% endif %}
#chapter({{ title }}, new-page: false)
{{ markup|safe }}
