"""Posters' JSON Schemas: vetting them, and applying them at a bounded cost."""
