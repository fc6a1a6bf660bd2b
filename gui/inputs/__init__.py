"""The form on the left of a tab."""
