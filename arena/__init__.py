"""The Django domain, one sub-package a feature."""
