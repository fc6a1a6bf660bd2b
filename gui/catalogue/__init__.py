"""Choosing, editing, importing and exporting catalogue rows."""
