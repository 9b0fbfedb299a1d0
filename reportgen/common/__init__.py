"""What every stage shares: errors, units, text, YAML and safe writing."""
