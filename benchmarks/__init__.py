"""Real processes over loopback, each figure beside its baseline from the same run."""
