"""A design, its file and its evaluation."""
