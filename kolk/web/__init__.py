"""The web process: its app, the guards in front of it, and its server."""
