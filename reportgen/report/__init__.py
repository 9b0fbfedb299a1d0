"""The report: the record set as HTML and as PDF/A."""
