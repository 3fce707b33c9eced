"""The runs of a Word paragraph: reading their text, and putting a translation into them with its styles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from lxml import etree

from tolka.app.documents.document import Change, styles_of, with_gaps, xml_text

Element = Any
_BREAKS = ("tab", "ptab", "br", "cr")
_HYPHENS = {"noBreakHyphen": "\u2011", "softHyphen": ""}
_UNSEEN = ("lang", "noProof")
_PRESERVE = "{http://www.w3.org/XML/1998/namespace}space"


class _Style(NamedTuple):
    properties: tuple[bytes, ...]
    holder: Element | None  # the link, field or tracked insertion that the run lies in

    def is_link(self) -> bool:
        return self.holder is not None and _name(self.holder) == "hyperlink"


@dataclass
class _Slot:
    """A place for text. New runs go before `first` or after `last`, which keeps them out of links and fields."""

    text: Element
    style: _Style
    first: Element
    last: Element


def tag_beside(element: Element, name: str) -> str:
    """Word has two namespaces, the usual and the strict."""
    return f"{{{etree.QName(element).namespace}}}{name}"


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def passages(paragraph: Element) -> Iterator[Passage]:
    """The stretches of text between a paragraph's tabs and line breaks."""
    stretches: list[list[_Slot]] = [[]]
    fields: list[Element] = []
    for run, top in list(_runs(paragraph)):
        for single in _split(run):
            outer = single if top is run else top
            for child in single:
                if _name(child) == "fldChar":
                    kind = child.get(tag_beside(child, "fldCharType"))
                    if kind == "begin":
                        fields.append(outer)
                    elif kind == "end" and fields:
                        begin = fields.pop()
                        for slot in (slot for stretch in stretches for slot in stretch if slot.first is begin):
                            slot.last = outer
                elif _name(child) in _BREAKS:
                    stretches.append([])
                elif _name(child) == "t" and child.text:
                    holder = top if top is not run else fields[0] if fields else None
                    style = _Style(_properties(single), holder)
                    stretches[-1].append(_Slot(child, style, fields[0] if fields else outer, outer))
    return (passage for passage in map(Passage, stretches) if passage.text.strip())


def _properties(run: Element) -> tuple[bytes, ...]:
    return tuple(etree.tostring(setting, with_tail=False) for setting in run.findall("{*}rPr/*")
                 if _name(setting) not in _UNSEEN)


def _runs(parent: Element, top: Element | None = None) -> Iterator[tuple[Element, Element]]:
    """The paragraph's own runs, each with the paragraph's child that it is or lies in."""
    for child in parent:
        if child.tag == tag_beside(parent, "r"):
            yield child, child if top is None else top
        elif _name(child) not in ("pPr", "p", "del", "moveFrom", "oMath", "oMathPara"):
            yield from _runs(child, child if top is None else top)


def _split(run: Element) -> list[Element]:
    """Makes a run of several things into a run for each, so that new runs can go between them."""
    for child in run:
        if _name(child) in _HYPHENS:
            child.text, child.tag = _HYPHENS[_name(child)], tag_beside(run, "t")
    runs = [run]
    for child in [child for child in run if _name(child) != "rPr"][1:]:
        runs.append(_empty_like(run))
        runs[-1].append(child)
        runs[-2].addnext(runs[-1])
    return runs


def _empty_like(run: Element) -> Element:
    new = run.makeelement(run.tag, run.attrib)
    new.extend(deepcopy(child) for child in run if _name(child) == "rPr")
    return new


class Passage:
    def __init__(self, slots: Sequence[_Slot]) -> None:
        self._slots = slots
        self.text = "".join(slot.text.text for slot in slots)

    def rewrite(self, changes: Sequence[Change]) -> None:
        """Text goes into the old runs while their order allows it, so that what lies between them stays in place."""
        pieces = list(self._pieces(changes))
        last_use = {style: number for number, (_, style, _) in enumerate(pieces)}
        for slot in self._slots:
            slot.text.text = ""
        used, tail, latest = -1, None, None
        for number, (text, style, span) in enumerate(pieces):
            for index in range(max(used + 1, span.start), span.stop):
                slot = self._slots[index]
                if slot.style == style:
                    used, tail, latest = index, slot.last, slot
                    break
                if slot.style.holder is not None and last_use.get(slot.style, -1) > number:
                    break  # a link or field is not passed before it has had its text
            if latest is None or latest.style != style:
                latest = self._new_slot(style, tail)
                tail = latest.last
            latest.text.text += xml_text(text)
            latest.text.set(_PRESERVE, "preserve")

    def _pieces(self, changes: Sequence[Change]) -> Iterator[tuple[str, _Style, range]]:
        """The new text by style, each piece with the slots that the text it replaces lay in."""
        owners = [index for index, slot in enumerate(self._slots) for _ in slot.text.text]
        styles = [self._slots[owner].style for owner in owners]
        for change, is_new in with_gaps(self.text, changes):
            if is_new:
                span = range(owners[change.start], owners[change.end - 1] + 1)
                places = [(style, span) for style in styles_of(change, self.text, styles, _Style.is_link)]
            else:
                places = [(styles[at], range(owners[at], owners[at] + 1)) for at in range(change.start, change.end)]
            for (style, span), group in groupby(zip(change.text, places), key=lambda pair: pair[1]):
                yield "".join(character for character, _ in group), style, span

    def _new_slot(self, style: _Style, after: Element | None) -> _Slot:
        model = next(slot for slot in self._slots if slot.style == style).text
        outer = _empty_like(model.getparent())
        text = etree.SubElement(outer, model.tag)
        text.text = ""
        if style.is_link():
            link: Element = style.holder
            run, outer = outer, link.makeelement(link.tag, link.attrib)
            outer.append(run)
        if after is None:
            self._slots[0].first.addprevious(outer)
        else:
            after.addnext(outer)
        return _Slot(text, style, outer, outer)
