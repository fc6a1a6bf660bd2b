"""The release number, which the sheet and the build read."""

__version__ = "0.1.0"
