"""The figures of the report, each an SVG string drawn from the record."""
