"""An evaluator for a task in `external` mode. See docs/external.md.

Run it with:  EVAL_SIGNING_SECRET=whsec_... python service.py
"""

import io
import os
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
from standardwebhooks import Webhook, WebhookVerificationError

MAX_CALL_BYTES = 10 * 1024 * 1024


def score(files: zipfile.ZipFile) -> dict:
    """Replace this with your own scoring. The files come from a stranger: never run them here."""
    names = [name for name in files.namelist() if name.rpartition("/")[2] == "answer.md"]
    if names and b"lighthouse" in files.read(names[0]).lower():
        return {"final_score": 100, "reasoning": "answer.md names the lighthouse."}
    return {"final_score": 0, "reasoning": "answer.md should name the lighthouse."}


def evaluate(call: dict) -> None:
    try:
        download = httpx.get(call["artifact_url"], timeout=60).raise_for_status()
        answer = score(zipfile.ZipFile(io.BytesIO(download.content)))
    except httpx.HTTPError:
        answer = {"error_message": "The files could not be downloaded.", "retry": True}
    answer["callback_token"] = call["callback_token"]
    httpx.post(call["callback_url"], json=answer, timeout=60)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        body = self.rfile.read(min(int(self.headers.get("Content-Length", 0)), MAX_CALL_BYTES))
        try:
            call = Webhook(os.environ["EVAL_SIGNING_SECRET"]).verify(body, dict(self.headers))
        except WebhookVerificationError:
            self.send_error(401)
            return
        # Accept the call at once, and score afterwards.
        threading.Thread(target=evaluate, args=[call]).start()
        self.send_response(202)
        self.end_headers()


if __name__ == "__main__":
    ThreadingHTTPServer(("127.0.0.1", 9000), Handler).serve_forever()
