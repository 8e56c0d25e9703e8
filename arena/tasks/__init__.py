"""Tasks that posters publish."""
