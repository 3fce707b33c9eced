"""Terms as text, in the papers' notation."""

from __future__ import annotations

from tolka.engine.terms.naming import named
from tolka.engine.terms.term import LAMBDA, Term


def show(term: Term) -> str:
    """The term on one line, just as it is. A choice point is `{one | other}`."""
    if term.options:
        return "{" + " | ".join(show(option[1]) for option in term.options) + "}"
    if term.is_literal:
        return "'" + term.name[1:-1].replace("'", "''") + "'"
    args = [show(arg) for arg in term.args]
    if not args:
        return term.name
    if term.is_application:
        return f"[{','.join(args)}]"
    if term.is_category:
        return "<" + ",".join(f"{key}={value}" for key, value in zip(term.name[1:-1].split(","), args)) + ">"
    if term.name == LAMBDA:
        return "^".join(args if len(args) == 2 else ["self", *args])
    return f"{term.name}({','.join(args)})"


def qlf_text(qlf: Term) -> str:
    """A QLF with named variables, as `tolka analyse` prints it and `tolka generate` reads it."""
    return show(named(qlf))
