"""The model judge: a model gives verdicts with evidence, and code turns them into points."""
