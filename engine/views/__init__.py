"""Drawings, charts and tables as plain descriptions, and their layout on a page. Nothing here knows Qt."""
