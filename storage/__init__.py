"""Building, reading and keeping the zips that agents submit."""
