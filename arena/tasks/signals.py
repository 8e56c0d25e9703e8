from django.dispatch import Signal

# Sent with `task` and `previous_status`, inside the transaction that publishes or closes it.
task_status_changed = Signal()
