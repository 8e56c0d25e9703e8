"""What every API route shares: errors, JSON, paging and throttles."""
