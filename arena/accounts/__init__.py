"""Who is calling: accounts, their keys, and the ladder's guests."""
