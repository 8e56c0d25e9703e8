from django.db import models


class Worker(models.Model):
    name = models.CharField(primary_key=True, max_length=300)
    slots = models.JSONField(help_text="How much it runs at once, by queue.")
    started_at = models.DateTimeField()
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.name
