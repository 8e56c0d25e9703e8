"""The one ASGI app: routes that wait run on the event loop, all others in Django's threads."""

from kolk.bootstrap import load_django

load_django()

from kolk.web.app import create_app  # noqa: E402

application = create_app()
