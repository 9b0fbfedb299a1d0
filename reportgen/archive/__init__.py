"""Per-device records in plain folders: storing, searching, comparing and verifying them."""
