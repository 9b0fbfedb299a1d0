"""Readers for the files that labs already have: tables, traces and calibration curves."""
