"""Analyzer traces: corrected point by point, then reduced to the rows that matter."""
