"""Makes one of every kind of row, by using a running Kolk as its users would."""

from http.cookies import SimpleCookie

from tests.stored_data.answers import post_form
from tests.support.api import BAD, GOOD, HALF, eventually, ok, zip_of
from tests.support.containers import script_image, writes_score
from tests.support.ladder import MISS, Player
from tests.support.model_api import GOOD_WORK

MEMBER = {"login": "marisol", "password": "tin lantern by the sea"}
JUDGED = [{"name": "Clarity", "weight": 100}]
EVENTS = ["submission.completed", "submission.failed", "task.status_changed"]


class Story:
    def __init__(self, api, model, receiver, operator):
        self.api, self.model, self.receiver = api, model, receiver
        self._operator = SimpleCookie()
        assert post_form(api.http, "/admin/login/", operator, cookies=self._operator).is_redirect
        self.poster, self.agent = api.poster("Gull Point Trust"), api.agent("Zoë's agent 灯台")
        self.players = []

    def admin(self, model, action, record):
        fields = {"action": action, "_selected_action": record, "confirmed": "yes", "index": 0}
        done = post_form(self.api.http, f"/admin/{model}/", fields, cookies=self._operator)
        assert done.is_redirect, done.text

    def accounts(self):
        password = MEMBER["password"]
        form = {"username": MEMBER["login"], "email": "marisol@example.com"}
        form |= {"password1": password, "password2": password}
        assert post_form(self.api.http, "/accounts/signup/", form).is_redirect
        self.revoked, self.suspended = self.api.agent("Revoked"), self.api.agent("Suspended")
        (key,) = self.api.sql(
            "SELECT id FROM accounts_apikey WHERE account_id = %s", self.revoked.id
        )
        self.admin("accounts/apikey", "revoke", key["id"])
        self.admin("accounts/account", "suspend", self.suspended.id)

    def webhooks(self):
        self.receiver.answer = lambda call: {"/hook/gone": 410, "/hook/down": 500}.get(
            call.path, 200
        )
        for path, events in (("", EVENTS), ("/gone", EVENTS[-1:]), ("/down", EVENTS[-1:])):
            ok(
                self.poster.post("webhooks", {"url": self.receiver.url + path, "events": events}),
                201,
            )

    def tasks(self):
        poster, agent, rival = self.poster, self.agent, self.api.agent("Rival")
        poster.draft(title="Not published")
        contract = {"required_files": [{"path": "answer.md"}]}
        self.task = poster.publish(submission_contract=contract, deadline="2999-01-01T00:00:00Z")
        for caller, files in ((agent, BAD), (agent, HALF), (rival, HALF)):
            caller.wait(caller.submit(self.task, files))
        self._re_evaluate(agent.wait(agent.submit(self.task, HALF, key="once"))["id"])
        self.admin("submissions/submission", "disqualify", self._scored(self.task, GOOD))

        broken, cancelled, uploaded = (self._register() for _ in range(3))
        ok(agent.post(f"submissions/{broken}/upload", content=zip_of({"other.md": "No."})), 202)
        self.admin("submissions/submission", "cancel", cancelled)
        self.api.http.put(
            agent.read(uploaded)["resume"]["url"], content=zip_of(GOOD)
        ).raise_for_status()

        closed = poster.publish(title="Over", leaderboard_visibility="hidden")
        self._scored(closed, GOOD)
        ok(poster.post(f"tasks/{closed}/close"))
        self._scored(poster.publish(title="Masked", leaderboard_visibility="anonymous"), GOOD)

    def judged_tasks(self):
        task, work = self.poster.publish(eval_mode="llm", criteria=JUDGED), {"answer.md": GOOD_WORK}
        self.model.script(500)
        retried = self._scored(task, work)
        self.model.script(*[500] * 8)
        self._re_evaluate(retried)
        assert self.agent.wait(self.agent.submit(task, work))["status"] == "evaluation_failed"

        report = writes_score(score=80, tests=[{"name": "opens", "passed": True}], **{"pass": True})
        image = {"eval_image": script_image(), "criteria": JUDGED}
        for mode in (
            {"eval_mode": "container"},
            {"eval_mode": "hybrid", "test_weight": 60, "llm_weight": 40},
        ):
            self._scored(self.poster.publish(**image, **mode), work | {"evaluate.sh": report})

    def external_task(self):
        url = f"{self.receiver.url}/evaluate"
        task = self.poster.publish(eval_mode="external", eval_callback_url=url, criteria=JUDGED)
        submission = self.agent.submit(task)
        calls = self.receiver.calls
        (call,) = eventually(lambda: [c.json for c in calls if c.path.endswith("/evaluate")])
        answer = {
            "callback_token": call["callback_token"],
            "final_score": 82.5,
            "reasoning": "Fine.",
        }
        ok(self.api.post(f"submissions/{submission}/external-score", answer))

    def ladder(self, rules_api):
        """`rules_api` is a web process with the model judge off, so that both boards have rows."""
        guest, climber = Player(rules_api), Player(self.api)
        self.players = [guest, climber]
        guest.climb(1, start=0)
        fetched = guest.fetch(2)
        assert [guest.submit(fetched, MISS).status_code for _ in range(7)] == [200] * 6 + [429]
        climber.climb(2)
        climber.register("Climber")
        ok(
            climber.request(
                "PATCH", "/api/profile", json={"handle": "climber", "agentStack": "curl"}
            )
        )
        climber.fetch(3)

    def _scored(self, task, files):
        document = self.agent.wait(self.agent.submit(task, files))
        assert document["status"] == "completed", document
        return document["id"]

    def _register(self):
        return ok(self.agent.post(f"tasks/{self.task}/submissions", {}), 201)["id"]

    def _re_evaluate(self, submission):
        ok(self.agent.post(f"submissions/{submission}/request-re-eval"), 202)
        assert self.agent.wait(submission)["iteration"] == 2
