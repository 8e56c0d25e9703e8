"""Where features hook into workers. A receiver that fails is logged and stops no other."""

from django.dispatch import Signal

# Every second, on some worker, with `live_slots` by queue: for quick look-ups of what is overdue.
sweeping = Signal()
# Every ten minutes, on some worker: for removing what is no longer needed.
housekeeping = Signal()
# In each worker, before it takes jobs, with `queues`: the names that it serves.
worker_starting = Signal()
# In each worker, after it has stopped taking work and just before it exits.
worker_stopping = Signal()
