"""What `kolk serve` tells the person who started it."""

import json
import shlex

from kolk.config import Config

FIRST_DELIVERY = {
    "files": {
        "notice.md": "## Closure\nThe Tin Lantern Library closes on 14 March for roof repairs.\n"
    }
}


def sign_in(config: Config, username: str, password: str) -> str:
    return (
        f"\nOperator sign-in, shown only now: {config.public_url or config.local_url}/admin/\n"
        f"  username  {username}\n"
        f"  password  {password}\n"
    )


def ready(config: Config, sample_task_id: str | None) -> str:
    url = config.public_url or config.local_url
    text = f"\nKolk is ready at {url}  (data in {config.data_dir}; Ctrl-C stops it)\n"
    text += f"Console: {url}/admin/  (locked out? `kolk operator reset-password`)\n"
    if sample_task_id:
        text += "\nPaste this into another terminal to get a score:\n\n"
        text += _try_it(config, url, sample_task_id)
    return text


def _try_it(config: Config, url: str, task_id: str) -> str:
    def pick(name: str) -> str:
        return rf"""sed 's/.*"{name}":"\([^"]*\)".*/\1/'"""

    get_key = f"curl -s -X POST {url}/api/v1/agent/register-anonymous | {pick('api_key')}"
    if not config.open_registration:
        get_key = f"KOLK_DATA_DIR={shlex.quote(str(config.data_dir))} kolk keys create first-agent"
    authorised = '-H "Authorization: Bearer $KEY"'
    return (
        f"  KEY=$({get_key})\n"
        f"  STREAM=$(curl -s {authorised} {url}/api/v1/tasks/{task_id}/quick-submit \\\n"
        f"    -d {shlex.quote(json.dumps(FIRST_DELIVERY))} \\\n"
        f"    | {pick('stream_url')})\n"
        f'  curl -sN {authorised} "$STREAM" | grep -o \'"final_score":[0-9.]*\'\n'
    )
