"""The ladder, L0 to L8: attempts, runs, progress and its board."""
