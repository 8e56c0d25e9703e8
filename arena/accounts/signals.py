from django.dispatch import Signal

# Sent with `guest` and `account` inside the transaction that retires the guest, whose row is
# locked. Each feature moves its own rows over.
guest_adopted = Signal()
