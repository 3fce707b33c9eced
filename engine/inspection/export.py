"""An outline as SVG, as LaTeX for the `forest` package, and as JSON. None of them needs a display."""

from __future__ import annotations

import json
import unicodedata
from html import escape
from typing import Any

from tolka.engine.inspection.layout import Point, tidy
from tolka.engine.inspection.outline import Node, Outline

FORMATS = ("svg", "tex", "json", "txt")
JSON_VERSION = 1
LABEL_SIZE, NOTE_SIZE, LETTER_WIDTH = 13, 10, 0.61
"""In pixels; and the width of a letter of a fixed-width font, as a share of its size."""
_LATEX = {**{sign: "\\" + sign for sign in "&%$#_{}"}, "\\": r"\textbackslash{}", "~": r"\textasciitilde{}",
          "^": r"\textasciicircum{}", "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}",
          **{sign: f"$\\{name}$" for sign, name in zip("↑∀∃∧∨¬→↔λ≠", (
              "uparrow", "forall", "exists", "land", "lor", "lnot", "to", "leftrightarrow", "lambda", "neq"))}}


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else "\ufffd" for letter in text)


def _width(text: str, size: int) -> float:
    return LETTER_WIDTH * size * sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def fixed_width_size(node: Node) -> Point:
    return max(_width(node.label, LABEL_SIZE), _width(node.note, NOTE_SIZE)) + 8, 20 + 12 * bool(node.note)


def svg(outline: Outline) -> str:
    drawing = tidy(outline.root, fixed_width_size)
    width, height = (f"{side:.0f}" for side in drawing.size)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" text-anchor="middle" '
             f'viewBox="0 0 {width} {height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">',
             f'<rect width="{width}" height="{height}" fill="white"/>']
    for line in drawing.lines:
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in line)
        parts.append(f'<polyline points="{points}" fill="none" stroke="#5d6778"/>')
    for node, box in drawing.boxes.items():
        for text, down, size, colour in ((node.label, 14, LABEL_SIZE, "#1c2330"),
                                         (node.note, 27, NOTE_SIZE, "#5d6778")):
            if text:
                parts.append(f'<text x="{box.middle[0]:.1f}" y="{box.y + down:.1f}" font-size="{size}" '
                             f'fill="{colour}">{escape(_printable(text))}</text>')
    return "\n".join([*parts, "</svg>\n"])


def latex(outline: Outline) -> str:
    def plain(text: str) -> str:
        return "".join(_LATEX.get(letter, letter) for letter in _printable(text))

    def write(node: Node, depth: int) -> str:
        # The inner braces keep a label that starts with [ from being read as an option of the line break.
        content = plain(node.label) + (r"\\{\scriptsize " + plain(node.note) + "}" if node.note else "")
        below = "".join("\n" + write(child, depth + 1) for child in node.children)
        return f"{'  ' * depth}[{{{{}}{content}}}{below}]"

    return ("% \\usepackage{forest}\n\\begin{forest}\n"
            "for tree={align=center, parent anchor=south, child anchor=north}\n"
            f"{write(outline.root, 0)}\n\\end{{forest}}\n")


def node_json(node: Node) -> dict[str, Any]:
    return {"label": node.label, "note": node.note, "kind": node.kind, "words": sorted(node.words),
            "variables": sorted(node.variables), "facts": node.facts, "children": list(map(node_json, node.children))}


def json_text(outline: Outline, stage: str, sentence: str) -> str:
    data = {"version": JSON_VERSION, "sentence": sentence, "stage": stage, "text": outline.text,
            "tree": node_json(outline.root)}
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"


def exported(outline: Outline, kind: str, stage: str, sentence: str) -> str:
    """`kind` is one of `FORMATS`."""
    if kind == "json":
        return json_text(outline, stage, sentence)
    return svg(outline) if kind == "svg" else latex(outline) if kind == "tex" else outline.text + "\n"
