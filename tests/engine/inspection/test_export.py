import json
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

from hypothesis import given, settings
from hypothesis import strategies as st

from tolka.engine.inspection.export import fixed_width_size, json_text, latex, svg
from tolka.engine.inspection.layout import stacked, tidy
from tolka.engine.inspection.outline import Node, indented
from tolka.engine.inspection.trace import Trace

labels = st.text(max_size=12)
trees = st.recursive(st.builds(Node, labels, st.just("word"), labels), lambda inner: st.builds(
    Node, labels, st.just("phrase"), labels, st.lists(inner, max_size=4)), max_leaves=20)


@settings(max_examples=60)
@given(trees)
def test_no_boxes_overlap_and_sisters_keep_their_order(root):
    for layout in (tidy, stacked):
        boxes = layout(root, fixed_width_size).boxes
        assert min(box.x for box in boxes.values()) > 0
        for a, b in combinations(boxes.values(), 2):
            assert a.x + a.width <= b.x or b.x + b.width <= a.x or a.y + a.height <= b.y or b.y + b.height <= a.y
    boxes = tidy(root, fixed_width_size).boxes
    for node in root.walk():
        if middles := [boxes[child].middle[0] for child in node.children]:
            assert middles == sorted(middles)
            assert abs(boxes[node].middle[0] - (middles[0] + middles[-1]) / 2) < 1e-6


@settings(max_examples=40)
@given(trees)
def test_any_label_gives_well_formed_svg(root):
    texts = ElementTree.fromstring(svg(indented(root))).findall("{http://www.w3.org/2000/svg}text")
    assert len(texts) == sum(bool(node.label) + bool(node.note) for node in root.walk())


def test_latex_keeps_labels_plain():
    text = latex(indented(Node("[a_b,X]", "phrase", "<n=1>", [Node(r"\input{x} $5 & 10%", "word")])))
    assert r"[{{}[a\_b,X]\\{\scriptsize \textless{}n=1\textgreater{}}}" in text
    assert r"[{{}\textbackslash{}input\{x\} \$5 \& 10\%}]]" in text


def test_json_is_as_in_the_stored_sample(faulty):
    outline = Trace("The dog sleeps.", faulty).derivation().outlines["qlf"]
    sample = json.loads((Path(__file__).parent / "stage-1.json").read_text("utf-8"))
    assert json.loads(json_text(outline, "qlf", "The dog sleeps.")) == sample
