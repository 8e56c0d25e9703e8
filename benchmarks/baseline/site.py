import os

from a2wsgi import WSGIMiddleware
from celery import Celery
from django.core.asgi import get_asgi_application
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

under_asgi_handler = get_asgi_application()
# The quicker way to serve it, and the way that Kolk serves its own views.
under_a2wsgi = WSGIMiddleware(get_wsgi_application(), workers=8)  # type: ignore[arg-type]

from rest_framework.views import APIView  # noqa: E402  (it reads settings when imported)

app = Celery("baseline", broker=os.environ["BROKER_URL"], fixups=set())
app.conf.update(task_ignore_result=True, worker_prefetch_multiplier=0)


class Item(models.Model):
    status = models.TextField()
    completed_at = models.DateTimeField(null=True)

    class Meta:
        app_label = "baseline"


@app.task
def complete(item_id: int) -> None:
    Item.objects.filter(id=item_id).update(status="completed", completed_at=models.functions.Now())
    connection.close()


class Items(APIView):
    def get(self, request: Request) -> Response:
        item = Item.objects.get(id=1)
        return Response({"id": item.pk, "status": item.status})

    def post(self, request: Request) -> Response:
        item = Item.objects.create(status="running")
        complete.delay(item.pk)
        return Response({"id": item.pk}, 202)


urlpatterns = [path("items", Items.as_view())]
