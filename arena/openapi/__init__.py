"""The server's description of itself: `/openapi.json`, `/docs` and `/llms.txt`."""
