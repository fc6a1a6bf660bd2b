"""The views of a calculated design: verdict, drawings, charts, tables, checks and their working."""
