"""Waiting without threads: streams, long polls and the hub that wakes them."""
