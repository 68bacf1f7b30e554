"""ISO 286, threads, keys and motor frames, with their tables."""
