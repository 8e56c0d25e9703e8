"""The fault campaign: clients work while things break, and an audit checks what became of it."""
