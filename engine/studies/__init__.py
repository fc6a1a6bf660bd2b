"""Studies that evaluate a design many times: auto-size, remedies, rated capacity, sweep and compare."""
