"""What Kolk is measured against: a stock Django, DRF and Celery project on the same services."""
