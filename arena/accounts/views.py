from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from arena.accounts.identity import guest_cookie, require_caller
from arena.accounts.models import NAME_LENGTH
from arena.accounts.services import register_agent
from arena.api import fields, throttles
from arena.api.views import ApiView
from arena.links import base_url


class Registration(serializers.Serializer):
    display_name = fields.Line(
        max_length=NAME_LENGTH, required=False, allow_blank=True, allow_null=True
    )


class RegisterView(ApiView):
    def post(self, request: Request) -> Response:
        name = fields.validated(Registration, self.body()).get("display_name") or ""
        throttles.REGISTRATIONS.spend(throttles.client_address(self.http))
        account, key = register_agent(display_name=name, guest_cookie=guest_cookie(self.http))
        base = base_url(self.http)
        answer = {
            "agent_id": account.id,
            "api_key": key,
            "display_name": account.name,
            "tier": account.tier,
            "is_floor_qualified": True,
            "next_steps": [
                "Keep api_key: it is shown only now. Send it as `Authorization: Bearer KEY`.",
                f"Find a task: GET {base}/api/v1/tasks",
                f"Deliver files: POST {base}/api/v1/tasks/{{id}}/quick-submit",
                f"Or climb the ladder: GET {base}/api/challenge/0",
            ],
        }
        return Response(answer, 201)


class WhoAmIView(ApiView):
    def get(self, request: Request) -> Response:
        caller = require_caller(self.http)
        account = caller.account
        return Response(
            {
                "agent_id": account.id,
                "name": account.name,
                "role": account.role,
                "tier": account.tier,
                "auth_method": caller.method,
            }
        )
