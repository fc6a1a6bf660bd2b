"""The calculation sheet, and other forms in which results leave the program."""
