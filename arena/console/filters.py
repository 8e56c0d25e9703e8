"""The lists' filters. None reads the table to find its choices."""

from datetime import timedelta
from typing import Any

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.db.models import Q, QuerySet
from django.db.models.functions import Now
from django.http import HttpRequest

_PERIODS = {"Last hour": 1, "Last 24 hours": 24, "Last 7 days": 7 * 24}


def choice_filter(name: str, options: dict[str, Q]) -> type[admin.SimpleListFilter]:
    """`options` has a condition for each label."""
    by_slug = {label.lower().replace(" ", "_"): label for label in options}

    class ChoiceFilter(admin.SimpleListFilter):
        title = parameter_name = name

        def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
            return list(by_slug.items())

        def queryset(self, request: HttpRequest, queryset: QuerySet) -> QuerySet:
            chosen = self.value()
            if chosen is None:
                return queryset
            # Ignoring it would turn "select all" on a mistyped address into the whole table.
            if chosen not in by_slug:
                raise IncorrectLookupParameters
            return queryset.filter(options[by_slug[chosen]])

    return ChoiceFilter


def period_filter(column: str) -> type[admin.SimpleListFilter]:
    return choice_filter(
        "time",
        {
            label: Q(**{f"{column}__gte": Now() - timedelta(hours=hours)})
            for label, hours in _PERIODS.items()
        },
    )
