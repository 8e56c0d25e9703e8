"""A Django database backend: PostgreSQL with a pool that outlives a server restart."""
