"""The site that people open in a browser."""
