import random

import pytest

from arena.ranking.tally import Tally


@pytest.mark.parametrize("bits", [14, 35])
def test_ranks_equal_a_plain_count_through_adds_moves_and_removals(db, bits):
    chance, tally, keys = random.Random(bits), Tally(bits), {}
    edges = [0, 31, 32, 1023, 1024, 2**bits - 1]
    tally.move("another board", None, 2**bits - 1)
    for _ in range(200):
        player = chance.randrange(40)
        key = chance.choice([None, chance.choice(edges), chance.randrange(2**bits)])
        tally.move("board", keys.get(player), key)
        keys[player] = key
        present = [each for each in keys.values() if each is not None]
        probe = chance.choice(present + edges)
        assert tally.rank("board", probe) == 1 + sum(each > probe for each in present)
        assert tally.size("board") == len(present)
