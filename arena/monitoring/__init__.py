"""What an operator's tools ask: health, readiness and metrics."""
