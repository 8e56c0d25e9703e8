"""Backups that releases have made, which every later release must open."""
