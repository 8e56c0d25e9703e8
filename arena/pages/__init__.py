"""The web site. Its views show the same documents as the API, through the same checks."""
