"""The case file: read, validated, and kept with the place of every value."""
