"""Submissions, from admission through evaluation to the task's board."""
