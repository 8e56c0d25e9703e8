from uuid import UUID

from rest_framework.request import Request
from rest_framework.response import Response

from arena.accounts.identity import GUEST_COOKIE, guest_cookie, require_account, require_caller
from arena.accounts.models import ApiKey
from arena.api.paging import whole_parameter
from arena.api.throttles import client_address
from arena.api.views import ApiView
from arena.ladder import attempts, board, history, profiles
from arena.ladder.players import player_of, set_guest_cookie
from arena.ladder.progress import progress_of, published_level


class ChallengeView(ApiView):
    # No HEAD: it would start an attempt that nobody can see.
    http_method_names = ["get"]

    def get(self, request: Request, level: str) -> Response:
        chosen, player = published_level(level), player_of(self.http)
        fetched = attempts.fetch(chosen, player, address=client_address(self.http))
        response = Response(fetched.document)
        if fetched.new_cookie:
            set_guest_cookie(response, fetched.new_cookie)
        elif player and not player.is_guest and guest_cookie(self.http):
            response.delete_cookie(GUEST_COOKIE, samesite="Lax")
        return response


class CatalogView(ApiView):
    def get(self, request: Request) -> Response:
        return Response({"levels": attempts.catalog()})


class LeaderboardView(ApiView):
    def get(self, request: Request) -> Response:
        query = self.http.GET
        page = board.board_page(
            judge=query.get("judge", ""),
            page=whole_parameter(self.http, "page", default=1),
            limit=whole_parameter(self.http, "limit", default=board.DEFAULT_LIMIT),
            agent_stack=query.get("agent_stack", ""),
            affiliation=query.get("affiliation", ""),
        )
        return Response(page)


class PlayerView(ApiView):
    def get(self, request: Request, player_id: UUID) -> Response:
        return Response(board.player_document(player_id, judge=self.http.GET.get("judge", "")))


class AttemptsView(ApiView):
    def get(self, request: Request) -> Response:
        player = player_of(self.http)
        highest = progress_of(player).highest_passed
        return Response({"attempts": history.attempts_of(player), "highestPassed": highest})


class ProfileView(ApiView):
    def get(self, request: Request) -> Response:
        return Response({"profile": profiles.profile_of(require_account(self.http))})

    def patch(self, request: Request) -> Response:
        account = require_account(self.http)
        profiles.update_profile(account, self.body())
        return Response({"profile": profiles.profile_of(account)})


class TokenView(ApiView):
    def get(self, request: Request) -> Response:
        caller = require_caller(self.http)
        account = caller.account
        user = {
            "id": account.id,
            "display_name": account.name,
            "handle": account.handle or None,
            "email": account.email or None,
        }
        if caller.key_id is None:
            return Response({"kind": "session", "user": user, "token": None})
        key = ApiKey.objects.get(id=caller.key_id)
        token = {"id": key.id, "token_prefix": key.prefix, "expires_at": None}
        return Response({"kind": "pat", "user": user, "token": token})
