"""Check radio products against RF exposure rules. Only the names in `__all__` are public."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rfcheck.api import Finding, Report, Result, check

__version__ = "1.2.0"
__all__ = ["Finding", "Report", "Result", "__version__", "check"]


def __getattr__(name: str) -> object:
    """The API is imported on first use, since the hook's start-up cannot afford it."""
    if name not in __all__:
        raise AttributeError(f"module 'rfcheck' has no attribute {name!r}")
    from rfcheck import api

    return getattr(api, name)
