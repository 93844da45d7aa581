{// The document: its settings, and the chapters in their order. //}
#import "style.typ": *
#show: report
{% for file in chapters %}
#include {{ file }}
{% if loop.first %}
#pagebreak(weak: true)
{% endif %}
{% endfor %}
