"""The dialogs of the Design menu: auto-size, remedies, rated capacity, sweep and compare."""
