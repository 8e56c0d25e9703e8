from django.db import models


class Bucket(models.Model):
    """How many of a board's entries have a key that, shifted right by `shift` bits, is `prefix`."""

    board = models.CharField(max_length=100)
    shift = models.SmallIntegerField()
    prefix = models.BigIntegerField()
    entries = models.IntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["board", "shift", "prefix"], name="bucket_unique"),
        ]

    def __str__(self) -> str:
        return f"{self.board}: {self.prefix} << {self.shift}"
