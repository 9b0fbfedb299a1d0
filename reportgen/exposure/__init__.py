"""RF exposure, and the largest antenna that keeps every limit."""
