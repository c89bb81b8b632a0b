"""The exhibit as the bytes of a file."""

import io
import os
from collections.abc import Callable
from contextlib import redirect_stdout
from importlib import import_module
from typing import NoReturn

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rfcheck.errors import invalid
from rfcheck.exhibit.blocks import Exhibit
from rfcheck.exhibit.typeset import Typeset
from rfcheck.output.markdown_text import escaped
from rfcheck.output.text.console import printable

Writer = Callable[[Exhibit], bytes]


def writer_for(path: str) -> Writer:
    """The writer for a file's format. If there is none, this fails before the slow calculation starts."""
    suffix = os.path.splitext(path)[1].lower()
    if suffix == ".html":
        return lambda exhibit: html(exhibit).encode()
    if suffix == ".md":
        return lambda exhibit: markdown(exhibit).encode()
    if suffix == ".pdf":
        return _pdf_writer()
    raise invalid(f"{path} names no format of the exhibit", fix="end the name with .html, .md or .pdf")


def html(exhibit: Exhibit) -> str:
    return _filled("exhibit.html", exhibit, printable, autoescape=True)


def markdown(exhibit: Exhibit) -> str:
    return _filled("exhibit.md", exhibit, escaped, autoescape=False)


def _filled(template: str, exhibit: Exhibit, safe: Callable[[str], str], *, autoescape: bool) -> str:
    """The filled template. `safe` is applied to all text that it prints, so that none can be forgotten."""

    def finalize(value: object) -> str:
        if autoescape and isinstance(value, Typeset):
            return value.html
        return value if isinstance(value, Markup) else safe(str(value))

    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=autoescape,
        finalize=finalize,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template(template).render(exhibit=exhibit)


def _pdf_writer() -> Writer:
    otherwise = "or write .html and print it from a browser"
    try:
        with redirect_stdout(io.StringIO()):  # Without Pango it prints advice, which would break JSON.
            weasyprint = import_module("weasyprint")
    except ImportError:
        fix = f"install rfcheck's `pdf` extra, or run `pip install weasyprint`; {otherwise}"
        raise invalid("a PDF needs WeasyPrint, which is not installed", fix=fix) from None
    except OSError:
        fix = f"install Pango with your system's package manager, {otherwise}"
        raise invalid("a PDF needs the Pango library, which WeasyPrint cannot load", fix=fix) from None
    return lambda exhibit: bytes(weasyprint.HTML(string=html(exhibit), url_fetcher=_refuse).write_pdf())


def _refuse(url: str) -> NoReturn:
    raise ValueError(f"the exhibit is self-contained, so {url} is not fetched")
