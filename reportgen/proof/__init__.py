"""A PDF that proves itself: what it embeds, and how it is extracted, verified and signed."""
