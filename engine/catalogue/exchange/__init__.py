"""Import and export of one table, as CSV or XLSX."""
