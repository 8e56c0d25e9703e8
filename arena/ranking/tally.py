"""Counts of a board's entries in a tree of buckets, 32 to a parent.

Counting the rows above one's own grows with the board. Here the entries with a higher key are the
later siblings of the key's bucket at each depth: at most 31 rows a depth, whatever the board holds.
"""

from collections import Counter
from dataclasses import dataclass

from arena import sql

_STEP = 5
_SIBLINGS = 2**_STEP - 1
_CHANGE = """
    INSERT INTO ranking_bucket (board, shift, prefix, entries)
    SELECT %s, * FROM unnest(%s::smallint[], %s::bigint[], %s::integer[])
    ON CONFLICT (board, shift, prefix)
    DO UPDATE SET entries = ranking_bucket.entries + excluded.entries
"""


@dataclass(frozen=True)
class Tally:
    """For keys from 0 up to 2**bits, where a higher key ranks first."""

    bits: int

    @property
    def shifts(self) -> range:
        return range(0, self.bits, _STEP)

    def move(self, board: str, old_key: int | None, new_key: int | None) -> None:
        """Add (no old key), move or remove (no new key) an entry, in the caller's transaction."""
        self.change(board, Counter({new_key: 1}), Counter({old_key: 1}))

    def change(
        self, board: str, added: Counter[int | None], removed: Counter[int | None] | None = None
    ) -> None:
        """Call it once a board and transaction: one ordered statement cannot deadlock."""
        changes: Counter[tuple[int, int]] = Counter()
        for keys, sign in ((added, 1), (removed or Counter(), -1)):
            for key, count in keys.items():
                if key is not None:
                    changes.update({(shift, key >> shift): sign * count for shift in self.shifts})
        if ordered := sorted((*bucket, count) for bucket, count in changes.items() if count):
            sql.rows(_CHANGE, [board, *map(list, zip(*ordered, strict=True))])

    def rank_sql(self, board: str, key: str) -> str:
        """An SQL expression for the rank of `key`, from SQL expressions. Equal keys share one."""
        above = (
            f"(SELECT coalesce(sum(entries), 0) FROM ranking_bucket WHERE board = {board} "
            f"AND shift = {shift} AND prefix > ({key}) >> {shift} "
            f"AND prefix <= (({key}) >> {shift} | {_SIBLINGS}))"
            for shift in self.shifts
        )
        return f"(1 + {' + '.join(above)})"

    def rank(self, board: str, key: int) -> int:
        statement = f"SELECT {self.rank_sql('%(board)s', '%(key)s::bigint')} AS rank"
        return int(sql.rows(statement, {"board": board, "key": key})[0]["rank"])

    def size(self, board: str) -> int:
        statement = (
            "SELECT sum(entries) AS size FROM ranking_bucket WHERE board = %s AND shift = %s"
        )
        return int(sql.rows(statement, [board, self.shifts[-1]])[0]["size"] or 0)
