"""Choosing and viewing catalogue rows."""
