"""The base of every admin here: records are read, and change only through operations."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.models import LogEntry
from django.contrib.admin.options import get_content_type_for_model
from django.contrib.admin.utils import unquote
from django.core.exceptions import ObjectDoesNotExist, PermissionDenied, ValidationError
from django.core.paginator import Paginator
from django.db import models
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.text import capfirst

from arena.console import cells
from arena.console.operations import Operation, perform
from arena.console.searching import matching

MOST_LISTED = 10_000


class CappedPaginator(Paginator):
    """Counting a whole table takes longer than anything else on a list page."""

    @cached_property
    def count(self) -> int:
        records: Any = self.object_list
        return records.order_by()[:MOST_LISTED].count()

    @property
    def is_capped(self) -> bool:
        return self.count == MOST_LISTED


class RecordAdmin(admin.ModelAdmin):
    # The list's columns: fields, or methods that take a record. The first links to its page.
    columns: Sequence[str] = ()
    # What a record's page shows, likewise. By default, every field that is not secret.
    facts: Sequence[str] = ()
    secrets: Sequence[str] = ()
    # UUID columns, found by a whole id or its first eight digits. `search_fields` has the texts.
    search_ids: Sequence[str] = ()
    operations: Sequence[Operation] = ()
    # Lists that a record's page links to, as a model and its foreign key to the record.
    related_lists: Sequence[tuple[type[Model], str]] = ()

    change_form_template = "console/record.html"
    paginator = CappedPaginator
    list_per_page = 50
    show_full_result_count = False
    show_facets = admin.ShowFacets.NEVER

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def may_operate(self, request: HttpRequest) -> bool:
        return super().has_change_permission(request)

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        offered = self.operations if self.may_operate(request) else ()
        return {each.name: (_action(each), each.name, each.label) for each in offered}

    def get_list_display(self, request: HttpRequest) -> Any:
        return self._list_columns

    def get_list_select_related(self, request: HttpRequest) -> Any:
        listed = (self._fields[name] for name in self.columns if name in self._fields)
        return [f.name for f in listed if f.is_relation and not cells.is_shown_by_key(f)]

    def get_queryset(self, request: HttpRequest) -> QuerySet:
        """For lists. Logs, reports and briefs are large, and no list shows them."""
        bulky = (
            name
            for name, field in self._fields.items()
            if isinstance(field, models.TextField | models.JSONField) and name not in self.columns
        )
        return super().get_queryset(request).defer(*bulky)

    def get_search_fields(self, request: HttpRequest) -> Any:
        return [*self.search_ids, *self.search_fields]

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet, search_term: str
    ) -> tuple[QuerySet, bool]:
        if term := search_term.strip():
            found, complete = matching(
                self.model, term, ids=self.search_ids, texts=self.search_fields
            )
            if not complete and request.method == "GET":
                messages.warning(request, "Too many names match to show them all. Type more.")
            queryset = queryset.filter(found)
        return queryset, False

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest) -> bool:
        """Django lets an address filter on any column, which would spell out a secret."""
        if lookup.split("__")[0] in self.secrets or "\0" in value:
            return False
        return super().lookup_allowed(lookup, value, request)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        title = capfirst(str(self.opts.verbose_name_plural))
        return super().changelist_view(request, {"title": title, "subtitle": self._scope(request)})

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        if request.method not in ("GET", "HEAD"):
            raise PermissionDenied
        record = self.viewable(request, object_id)
        names = self.facts or [name for name in self._fields if name not in self.secrets]
        offered = self.operations if self.may_operate(request) else ()
        context = {
            **self.admin_site.each_context(request),
            "opts": self.opts,
            "title": f"{capfirst(str(self.opts.verbose_name))} {record}",
            "record": record,
            "facts": [(self._label(name), self._show(record, name, brief=False)) for name in names],
            "operations": [operation for operation in offered if operation.fits(record)],
            "links": self.links(record),
            "log": LogEntry.objects.select_related("user").filter(
                content_type=get_content_type_for_model(record), object_id=str(record.pk)
            )[:50],
            **self.page_context(record),
        }
        return TemplateResponse(request, self.change_form_template, context)

    def viewable(self, request: HttpRequest, object_id: str) -> Any:
        if not self.has_view_permission(request):
            raise PermissionDenied
        record = self.get_object(request, unquote(object_id))
        if record is None:
            raise Http404
        record.refresh_from_db(fields=record.get_deferred_fields())
        return record

    def links(self, record: Any) -> list[tuple[str, str]]:
        return [
            (
                capfirst(str(model._meta.verbose_name_plural)),
                f"{cells.admin_url(model)}?{key}={record.pk}",
            )
            for model, key in self.related_lists
        ]

    def page_context(self, record: Any) -> dict[str, Any]:
        return {}

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return {field.name: field for field in self.opts.concrete_fields}

    @cached_property
    def _list_columns(self) -> list[Callable[[Model], str]]:
        """As functions, which the admin does not offer to sort: most columns have no index."""

        def column(name: str) -> Callable[[Model], str]:
            @admin.display(description=self._label(name))
            def show(record: Model) -> str:
                return self._show(record, name, brief=True)

            show.__name__ = name
            return show

        return [column(name) for name in self.columns]

    def _scope(self, request: HttpRequest) -> str:
        """Whose records a linked list holds. No filter at its side would say so."""
        for name, key in request.GET.items():
            if name in self._fields and self._fields[name].is_relation:
                with suppress(ObjectDoesNotExist, ValidationError, ValueError):
                    owner = self._fields[name].related_model.objects.get(pk=key)
                    return f"{self._label(name)}: {owner}"
        return ""

    def _label(self, name: str) -> str:
        field = self._fields.get(name)
        return capfirst(field.verbose_name if field else name.replace("_", " "))

    def _show(self, record: Model, name: str, *, brief: bool) -> str:
        if name in self._fields:
            return cells.cell(record, self._fields[name], brief=brief)
        return getattr(self, name)(record)


def _action(operation: Operation) -> Callable[..., HttpResponse]:
    def act(model_admin: RecordAdmin, request: HttpRequest, selected: QuerySet) -> HttpResponse:
        back = request.get_full_path()
        if "from_record" in request.POST:
            back = cells.admin_url(model_admin.model, request.POST["_selected_action"])
        return perform(request, operation, selected, back=back)

    return act
