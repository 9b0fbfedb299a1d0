"""The one frozen result that every writer reads."""
