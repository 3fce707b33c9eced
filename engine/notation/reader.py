"""Reading rule files and QLFs with lark. Each statement is read alone, so that one mistake hides no other."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from math import inf
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from tolka.engine.errors import Mistake, NotationError, Place, TolkaError
from tolka.engine.notation.statements import Daughter, Phrase, Statement, Value
from tolka.engine.terms.naming import BINDERS, nameless
from tolka.engine.terms.term import LAMBDA, Term, Var, application, category, literal, subterms
from tolka.engine.words import encoding

START_SYMBOLS = {".rules": "declaration", ".lex": "entry", ".trans": "transfer"}
DEEPEST_NESTING = 100
LONGEST_STATEMENT = 100_000
_TYPOGRAPHY = re.compile(r'''"(?:\\.|[^"\\\n])*"|#.*|([“”„][^“”"\n]*[“”"]|[‘’])''')
_STRAIGHT_QUOTES = str.maketrans("“”„‘’", "\"\"\"''")
_LISTS = ("names", "variables", "strings", "alternatives", "assignments", "specification", "features", "forms", "flags",
          "feature_value", "daughters", "words", "examples", "example", "rewrites", "rewrite", "class_options", "flag",
          "class_option", "frames", "frame", "sorts", "restrictions", "distinction")
_DESCRIPTIONS = {"NAME": "a name", "VAR": "a category or variable", "STRING": "a quoted text", "WORD": "a word",
                 "WEIGHT": "a weight such as ~1", "SLOT": "a complement", "ARROW": "<=>, => or <=",
                 "LITERAL": "a 'name'", "$END": "the end of the statement", "ROLE": "^ or ~", "JUDGEMENT": "+ or *"}


def _value(child: Any) -> Any:
    if not isinstance(child, Token):
        return child
    if child.type == "STRING":
        return child.value[1:-1].replace('\\"', '"')
    if child.type == "WEIGHT":
        costs = [inf if number == "never" else float(number) for number in child.value[1:].split("/")]
        return costs[0], costs[-1]
    return child.value


class _Builder(Transformer[Token, Any]):
    """Turns what lark found into plain data: lists become tuples, and statements (kind, parts)."""

    def __default__(self, data: str, children: list[Any], meta: Any) -> Any:
        if data.startswith("_"):
            return super().__default__(data, children, meta)  # type: ignore[no-untyped-call]
        parts = tuple(map(_value, children))
        return parts if data in _LISTS else (str(data), parts)

    def constant(self, children: list[Token]) -> Term:
        return Term(children[0].value)

    def variable(self, children: list[Token]) -> Term:
        return Term("_") if children[0] == "_" else Var(children[0].value)

    def literal(self, children: list[Token]) -> Term:
        return Term(literal(children[0].value[1:-1].replace("''", "'")))

    def application(self, children: list[Term]) -> Term:
        return application(*children)

    def category(self, children: list[tuple[str, Term]]) -> Term:
        return category(**dict(children))

    def compound(self, children: list[Any]) -> Term:
        return Term(children[0].value, tuple(children[1:]))

    def abstraction(self, children: list[Any]) -> Term:
        return Term(LAMBDA, (Var(children[0].value), children[1]))

    def included(self, children: list[Any]) -> Value:
        if children[0] is None and len(children) == 2 and isinstance(children[1], Var):
            return Value(children[1].name, (), False)
        return Value(_value(children[0]), tuple(children[1:]), False)

    def excluded(self, children: list[Any]) -> Value:
        return Value(_value(children[0]), tuple(children[2:]), True)

    def phrase(self, children: list[Any]) -> Phrase:
        return Phrase(children[0].value, children[1] or ())

    def daughter(self, children: list[Any]) -> Daughter:
        role, phrase, meaning, gap, optional = children
        return Daughter((phrase,), meaning, role in ("^", "^~"), role in ("~", "^~"), bool(gap), bool(optional))

    def quoted(self, children: list[Any]) -> Daughter:
        return Daughter(tuple(Phrase(f'"{word}"', ()) for word in children[0]), optional=bool(children[1]))

    def restriction(self, children: list[Any]) -> tuple[str | None, tuple[str, ...]]:
        return _value(children[0]), children[1] if len(children) > 1 else ()


@cache
def _parser() -> Lark:
    syntax = files(__package__).joinpath("syntax.lark").read_text("utf-8")
    return Lark(syntax, parser="lalr", start=[*START_SYMBOLS.values(), "term"], transformer=_Builder())


def _parse(place: Place, start: str) -> Any:
    if len(place.text) > LONGEST_STATEMENT:
        raise place.error("", "this is too long", f"the limit is {LONGEST_STATEMENT:,} characters")
    try:
        result = _parser().parse(place.text, start=start)
    except UnexpectedInput as error:
        raise NotationError(_mistake(place, error)) from None
    if len(place.text) > 2 * DEEPEST_NESTING and _depth(result) > DEEPEST_NESTING:
        raise _too_deep(place)
    return result


def _too_deep(place: Place) -> NotationError:
    return place.error("", "this is nested too deeply", f"the limit is {DEEPEST_NESTING} levels")


def _depth(parsed: Any) -> int:
    level, depth = [parsed], 0
    while level:
        level = [part for item in level if isinstance(item, Term | tuple)
                 for part in (item.args if isinstance(item, Term) else item)]
        depth += 1
    return depth


def _as_typed(text: str) -> str:
    """Without a word processor's changes. Curly quotes inside straight ones are meant, and stay."""
    text = unicodedata.normalize("NFC", re.sub("[\u00ad\u200b\ufeff]", "", text))
    return _TYPOGRAPHY.sub(lambda found: found[1].translate(_STRAIGHT_QUOTES) if found[1] else found[0], text)


def _mistake(place: Place, error: UnexpectedInput) -> Mistake:
    line, column = max(error.line, 1), max(error.column, 1)
    if isinstance(error, UnexpectedCharacters):
        found, expected = f"'{error.char}'", error.allowed
    else:
        assert isinstance(error, UnexpectedToken)
        found, expected = f"'{error.token}'", error.accepts or error.expected
        if error.token.type == "WORD" and not error.token[0].isalnum():  # a lexicon's words can hold nearly anything
            found = f"'{error.token[0]}'"
        if error.token.type == "$END":
            found, line, column = "end", error.token.end_line or line, error.token.end_column or column
    spellings = {terminal.name: f"'{terminal.pattern.value}'" for terminal in _parser().terminals}
    wanted = sorted({_DESCRIPTIONS.get(name) or spellings.get(name, name) for name in expected})
    return Mistake(place.file, place.line + line - 1, column, f"unexpected {found}", "expected " + ", ".join(wanted))


def _places(text: str, file: str) -> Iterator[Place]:
    start, lines = 0, list[str]()
    for number, line in enumerate(encoding.split_lines(text), 1):
        is_code = line.strip() and not line.lstrip().startswith("#")
        if is_code and (not line[0].isspace() or not lines):
            if lines:
                yield Place(file, start, "\n".join(lines).rstrip())
            start, lines = number, []
        if is_code or lines:
            lines.append(line if is_code else "")
    if lines:
        yield Place(file, start, "\n".join(lines).rstrip())


def decode(data: bytes, file: str) -> str:
    """A rule file's text, from any common encoding."""
    try:
        return encoding.decode(data, file)
    except encoding.NotText as error:
        raise NotationError(Mistake(file, error.line, 1, "this is not readable text", "save it as UTF-8")) from None


def read_text(text: str, file: str, earlier: Iterable[Statement] = ()) -> tuple[list[Statement], list[Mistake]]:
    """The statements that could be read and the mistakes in the others. The name's ending tells the notation.

    Those that are among the `earlier` statements of this file are not parsed again.
    """
    start = START_SYMBOLS.get(Path(file).suffix)
    if start is None:
        raise TolkaError(f"{file}: a rule file's name ends in {', '.join(START_SYMBOLS)}")
    statements, mistakes = list[Statement](), list[Mistake]()
    known = {place.text: (kind, parts) for kind, parts, place in earlier}
    for place in _places(_as_typed(text), file):
        try:
            kind, parts = known.get(place.text) or _parse(place, start)
            statements.append(Statement(kind, parts, place))
        except NotationError as error:
            mistakes += error.mistakes
    return statements, mistakes


def read_qlf(text: str) -> Term:
    """A QLF in the notation that `qlf_text` writes."""
    place = Place("QLF", 1, _as_typed(text).strip().removesuffix("."))
    term = _parse(place, "term")
    if bare := next((part.name for part in subterms(term) if part.name in BINDERS and not part.args), None):
        raise place.error(bare, f"{bare} takes three arguments", "a category, a variable, a formula")
    try:
        return nameless(term)
    except RecursionError:  # each variable can stand for a term that holds the next one
        raise _too_deep(place) from None
