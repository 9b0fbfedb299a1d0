"""Measurement and equipment tables, as labs keep them."""
