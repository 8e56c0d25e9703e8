"""The L0-L8 ladder: briefs, the rules that they state, and the scoring of a delivery."""
