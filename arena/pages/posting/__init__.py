"""The form in which a poster writes a task."""
