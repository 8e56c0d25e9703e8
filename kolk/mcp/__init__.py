"""The MCP server that `kolk mcp` runs."""
