"""Running any program up the ladder, as `kolk play` does."""
