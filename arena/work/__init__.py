"""Queues of work in PostgreSQL, and the Celery jobs that drain them."""
