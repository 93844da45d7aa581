{// How topics and their exhibits are set. Fields that end in `math` or `markup` hold typst code, and need `safe`. //}
{% macro sheet(sheet) %}
{% if sheet.title %}
#subtitle({{ sheet.title }})
{% endif %}
#sheet[
{% for row in sheet.rows %}
{% if row.kind == "given" %}
#{% if row.changed %}changed[#{% endif %}given(${{ row.symbol_math|safe }} = {{ row.result_math|safe }}$, {{ row.text }}, {{ row.clause }}) <{{ row.label|safe }}>{{ ("]" if row.changed else "")|safe }}
{% elif row.kind == "formula" %}
#{% if row.changed %}changed[#{% endif %}formula({{ row.text }}, {{ row.clause }}, {{ row.passes }}, $display({{ row.symbol_math|safe }}{% if row.formula_math %} = {{ row.formula_math|safe }}{% endif %})$, {% if row.numbers_math %}$display(= {{ row.numbers_math|safe }})$, {% endif %}$= {{ row.result_math|safe }}$) <{{ row.label|safe }}>{{ ("]" if row.changed else "")|safe }}
{% elif row.kind == "heading" %}
#part({{ row.text }})
{% else %}
#{% if row.changed %}changed({% endif %}remark({{ row.text }}){{ (")" if row.changed else "")|safe }}
{% endif %}
{% endfor %}
]
{% endmacro %}

{% macro cell(cell) -%}
{% if cell.symbol_math is defined %}${{ cell.symbol_math|safe }}$
{%- elif cell.bar is defined %}bar({{ cell.text }}, {{ cell.bar }})
{%- elif cell.verdict is defined %}verdict({{ cell.verdict }})
{%- elif cell.link is defined %}link(label({{ cell.link }}), {{ cell.text }})
{%- else %}{{ cell.text }}{% endif %}
{%- endmacro %}

{% macro table(table) %}
#block(breakable: {{ table.rows|length > 12 }}, above: 1.1em, below: 1.2em)[#{% if table.caption %}figure(kind: table, caption: {{ table.caption }}, {% else %}block({% endif %}align(left, ruled(
  columns: ({% for column in table.columns %}{% if column.stretch %}{{ column.stretch }}fr{% else %}auto{% endif %}, {% endfor %}),
  align: ({% for column in table.columns %}{% if column.is_number %}right{% else %}left{% endif %}, {% endfor %}),
{% if table.total %}
  total: {{ table.rows|length }},
{% endif %}
  table.header({% for column in table.columns %}[#{{ column.title }};{% if column.symbol_math %} ${{ column.symbol_math|safe }}${% endif %}{% if column.unit %} \ #unit({{ column.unit }}){% endif %}], {% endfor %}),
{% for row in table.rows %}
  {% for one in row.cells %}{% if row.changed and loop.first %}marked({{ cell(one) }}){% else %}{{ cell(one) }}{% endif %}, {% endfor %}

{% endfor %}
))) <{{ table.label|safe }}>]
{% endmacro %}

{% macro figure(figure) %}
#{% if figure.changed %}changed({% endif %}picture({{ figure.file }}, {{ figure.width }}, {{ figure.caption }}, {% for key in figure.legend %}key({{ key.label }}, {{ key.colour }}, ({% for dash in key.dashes %}{{ dash }}, {% endfor %}), {{ key.mark }}), {% endfor %}){{ (")" if figure.changed else "")|safe }}
{% endmacro %}

{% macro prose(text, name) %}
{% if name in text %}

{{ text[name]|safe }}

{% endif %}
{% endmacro %}

{% macro topic(topic, text, numbered=true) %}
#heading(level: {{ topic.level }}, {% if not numbered %}numbering: none, outlined: false, {% endif %}{{ topic.title }}) <{{ topic.label|safe }}>
{{ prose(text, topic.name) }}
{% set pair = namespace(is_open=false) %}
{% for exhibit in topic.exhibits %}
{% if exhibit.kind == "sheet" %}
{{ sheet(exhibit) }}
{% elif exhibit.kind == "table" %}
{{ table(exhibit) }}
{% elif exhibit.kind == "figure" %}
{// Two narrow figures stand side by side. //}
{% set closes = pair.is_open %}
{% set pair.is_open = not closes and exhibit.width < 225 and not loop.last and loop.nextitem.kind == "figure" and loop.nextitem.width < 225 %}
{% if pair.is_open %}
#grid(columns: (1fr, 1fr), gutter: 10pt, align: bottom)[
{% endif %}
{{ figure(exhibit) }}
{% if pair.is_open %}
][
{% elif closes %}
]
{% endif %}
{% elif exhibit.kind == "heading" %}
#subtitle({{ exhibit.text }})
{% elif exhibit.kind == "caution" %}
#notice({{ exhibit.text }})
{% else %}
#par({{ exhibit.text }})
{% endif %}
{% endfor %}
{% endmacro %}

{// A chapter that is left out when it has neither topics nor prose. //}
{% macro chapter(title, name, label, topics, text, summary, lead="") %}
#import "style.typ": *
{% if topics or name in text %}
#chapter({{ title }}, new-page: false)
#metadata(none) <{{ label|safe }}>
{{ prose(text, name) }}
{% if lead and topics %}
#par({{ lead }})
{% endif %}
{% for one in topics %}
{{ topic(one, text) }}
{% endfor %}
{% endif %}
{% endmacro %}
