"""The export layouts of spectrum analyzers. Each reader gives None for a page that is not its own."""
