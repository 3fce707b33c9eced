"""One grammar serves both ways: what is generated from a QLF parses back to it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

PARTS = {
    "en": (["I", "she", "the old man", "every child", "my sister", "two dogs", "the woman who sings", "Tom and Anna"],
           ["{} saw {}.", "{} didn't want to help {}.", "Did {} talk to {} yesterday?", "{} can always find {}.",
            "Why would {} wait for {}?", "{} gave a book to {}.", "I know that {} had been looking for {}.",
            "If it rains, {} will look after {}."],
           ["me", "a red car", "Tom's friend", "these books", "someone", "the house that we bought"]),
    "sv": (["jag", "hon", "den gamla kvinnan", "varje barn", "min syster", "två hundar", "mannen som inte sjunger"],
           ["{} såg {}.", "{} ville inte hjälpa {}.", "Pratade {} med {} igår?", "Idag kan {} alltid hitta {}.",
            "Varför skulle {} vänta på {}?", "{} bryr sig inte om {}.", "Jag vet att {} aldrig har tyckt om {}.",
            "Om det regnar hämtar {} {}."],
           ["mig", "en röd bil", "Toms vän", "de här böckerna", "någon", "huset som vi köpte"]),
}


@pytest.mark.parametrize("code", PARTS)
@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(data=st.data())
def test_what_is_generated_parses_back(translator, code, data):
    subjects, frames, objects = PARTS[code]
    subject, frame = data.draw(st.sampled_from(subjects)), data.draw(st.sampled_from(frames))
    if "bryr sig" in frame and subject == "jag":
        frame = frame.replace("sig", "mig")
    text = frame.format(subject, data.draw(st.sampled_from(objects)))
    readings = translator.analyse(text[0].upper() + text[1:], code, count=3)
    qlf = data.draw(st.sampled_from(readings))
    generated = translator.generate(qlf, code, count=4)
    assert generated
    for sentence in generated:
        assert qlf in translator.analyse(sentence, code, count=100), sentence


@pytest.mark.parametrize(("read", "written"), [
    ("That'll do, but this'll work.", "this will"), ("How big's the house?", "big is"), ("This's her dog.", "This is")])
def test_some_forms_are_read_but_never_written(translator, read, written):
    generated = translator.generate(translator.analyse(read, "en")[0], "en", count=100)
    assert generated
    assert all(written in sentence for sentence in generated)


@pytest.mark.parametrize("text", ["Han vill bestämma.", "Hon visade bilden.", "Vi måste tvätta."])
def test_a_reflexive_verb_is_not_found_without_its_reflexive(translator, text):
    readings = translator.analyse(text, "sv", count=50)
    assert readings
    assert [qlf for qlf in readings if "_v.sig" in qlf] == []
