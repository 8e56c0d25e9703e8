"""One file a level. Each has a `LEVEL`, which `evaluation.ladder.catalog` lists."""
