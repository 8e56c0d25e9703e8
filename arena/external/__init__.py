"""The external evaluation mode."""
