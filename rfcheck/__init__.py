"""Check radio products against RF exposure rules."""

__version__ = "1.0.0"
