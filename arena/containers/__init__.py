"""The container and hybrid evaluation modes."""
