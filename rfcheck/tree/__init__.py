"""Stage 1: the bytes of a path, from the working tree or from a commit."""
