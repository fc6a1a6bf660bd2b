"""The window. It holds no formula and names no machine: each tab is built from a machine's declarations."""
