from django import template

from arena.console import cells
from arena.console.overview import overview

register = template.Library()
register.filter(cells.badge)
register.filter(cells.duration)
register.filter(cells.moment)
register.inclusion_tag("console/overview.html")(overview)
