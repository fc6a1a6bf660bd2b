"""Catalogues of parts and materials."""
