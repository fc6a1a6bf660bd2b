"""Scripts for setting up, building and documenting Liftwright."""
