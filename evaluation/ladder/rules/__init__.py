"""Rules that several levels share. A rule that only one level has is in that level's file."""
