"""Sentence pairs for translators' tools: TMX 1.4 and XLIFF 1.2."""

from __future__ import annotations

from importlib.metadata import version
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tolka.app.documents.document import xml_text
from tolka.app.documents.work import Work
from tolka.engine.results import COMPLETE

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def tmx(work: Work) -> bytes:
    """A translation memory is trusted later, so it gets only what is complete or what the user has reviewed."""
    source, target = work.progress.source, work.progress.target
    root = Element("tmx", version="1.4")
    SubElement(root, "header", {"creationtool": "Tolka", "creationtoolversion": version("tolka"), "o-tmf": "Tolka",
                                "segtype": "sentence", "adminlang": "en", "srclang": source, "datatype": "plaintext"})
    body = SubElement(root, "body")
    pairs: dict[tuple[str, str], bool] = {}
    for segment in work.progress.segments:
        if (segment.status == COMPLETE or segment.is_reviewed) and segment.text.strip():
            pair = segment.source, segment.text
            pairs[pair] = pairs.get(pair, False) or segment.is_reviewed
    for texts, is_reviewed in pairs.items():
        unit = SubElement(body, "tu")
        SubElement(unit, "prop", type="x-origin").text = "reviewed" if is_reviewed else "machine"
        for code, text in zip((source, target), texts):
            SubElement(SubElement(unit, "tuv", {_LANG: code}), "seg").text = xml_text(text)
    return _written(root)


def xliff(work: Work) -> bytes:
    """Every sentence, with a state that says what is left to do."""
    root = Element("xliff", version="1.2", xmlns="urn:oasis:names:tc:xliff:document:1.2")
    file = SubElement(root, "file", {"original": xml_text(work.name), "source-language": work.progress.source,
                                     "target-language": work.progress.target, "datatype": "plaintext"})
    body = SubElement(file, "body")
    for number, segment in enumerate(work.progress.segments, 1):
        unit = SubElement(body, "trans-unit", id=str(number))
        SubElement(unit, "source").text = xml_text(segment.source)
        if segment.is_reviewed:
            unit.set("approved", "yes")
            state = {"state": "translated"}
        else:
            state = {"state": "needs-review-translation" if segment.status == COMPLETE else "needs-translation",
                     "state-qualifier": "mt-suggestion"}
        SubElement(unit, "target", state).text = xml_text(segment.text)
    return _written(root)


def _written(root: Element) -> bytes:
    indent(root)
    return bytes(tostring(root, encoding="UTF-8", xml_declaration=True)) + b"\n"
