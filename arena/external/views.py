from uuid import UUID

from rest_framework.request import Request
from rest_framework.response import Response

from arena.api.views import ApiView
from arena.external.answers import accept_answer


class ExternalScoreView(ApiView):
    """The token in the body is the only credential."""

    def post(self, request: Request, id: UUID) -> Response:
        return Response(accept_answer(id, self.body()))
