"""The operator's console, in the Django admin."""
