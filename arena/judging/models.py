from django.db import models


class TokenDay(models.Model):
    """The tokens that the model API reported on one UTC day, failed tries included."""

    day = models.DateField(primary_key=True)
    used = models.PositiveBigIntegerField()

    def __str__(self) -> str:
        return f"{self.day}: {self.used:,} tokens"


class Reservation(models.Model):
    """What a call in flight may cost. It expires, in case its worker is killed."""

    tokens = models.PositiveBigIntegerField()
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.tokens:,} tokens until {self.expires_at}"
