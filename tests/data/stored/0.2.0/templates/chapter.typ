{// A chapter of the engineer's own. //}
#import "style.typ": *
#chapter({{ title }})
{{ markup|safe }}
