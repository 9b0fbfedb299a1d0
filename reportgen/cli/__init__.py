"""The command line. Each command imports its stages when it runs, so that start-up stays short."""

from reportgen.cli.app import main

__all__ = ["main"]
