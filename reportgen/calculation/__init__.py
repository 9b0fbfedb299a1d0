"""From a row's inputs to its powers and field strength, with each step traced."""
