import io
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given, settings
from hypothesis import strategies as st

from tolka.app.documents import word
from tolka.app.documents.document import Change, changed
from tolka.app.documents.word import WordDocument
from tolka.app.documents.word_runs import passages
from tolka.engine.errors import TolkaError


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def run(text, style=""):
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def link(text):
    return f'<w:hyperlink w:anchor="top">{run(text)}</w:hyperlink>'


def field(text):
    mark = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    return f"{mark('begin')}<w:r><w:instrText>REF a</w:instrText></w:r>{mark('separate')}{run(text)}{mark('end')}"


def paragraph_of(*parts):
    return parse_xml(f"<w:p {nsdecls('w')}>{''.join(parts)}</w:p>")


@pytest.fixture
def rewritten(translated):
    def paragraph(*parts):
        document = docx.Document()
        document.element.body.insert(0, paragraph_of(*parts))
        return docx.Document(io.BytesIO(translated(saved(document), "a.docx"))).paragraphs[0]

    return paragraph


def repacked(name, change):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved(docx.Document()))) as old, zipfile.ZipFile(result, "w", 8) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return result.getvalue()


def test_headings_lists_tables_and_headers_keep_their_places(translated):
    document = docx.Document()
    document.add_heading("The dog sleeps", 1)
    document.add_paragraph("The cat sleeps.\tThe dog sleeps.\nThe mice sleep.", "List Bullet")
    cells = document.add_table(1, 2).rows[0].cells
    cells[0].text, cells[1].text = "John sees the cat.", "1.5"
    document.sections[0].header.paragraphs[0].text = "The cats sleep."
    result = docx.Document(io.BytesIO(translated(saved(document), "a.docx")))
    assert [(paragraph.style.name, paragraph.text) for paragraph in result.paragraphs] == [
        ("Heading 1", "Hundo la dormas"), ("List Bullet", "Kato la dormas.\tHundo la dormas.\nMåsoj la dormas.")]
    assert [cell.text for cell in result.tables[0].rows[0].cells] == ["John vidas kato la.", "1.5"]
    assert result.sections[0].header.paragraphs[0].text == "Katoj la dormas."


def test_a_style_follows_its_word(rewritten):
    paragraph = rewritten(run("The "), run("do", "<w:b/>"), run("g", "<w:b/>"), run(" sees the cat. "),
                          run("The cat sleeps.", "<w:i/>"))
    assert paragraph.text == "Hundo la vidas kato la. Kato la dormas."
    assert [part.text for part in paragraph.runs if part.bold and part.text] == ["Hundo"]
    assert [part.text for part in paragraph.runs if part.italic] == ["Kato la dormas."]


def test_the_space_before_a_styled_phrase_stays_plain(rewritten):
    paragraph = rewritten(run("Bo sees "), run("Evangelina", "<w:u/>"), run("."))
    assert [part.text for part in paragraph.runs if part.text] == ["Bo vidas ", "Evangelina", "."]


def test_a_link_follows_its_word_and_is_never_lost(rewritten):
    paragraph = rewritten(run("The dog sees the "), link("cat"), run("."))
    assert (paragraph.text, [part.text for part in paragraph.hyperlinks]) == ("Hundo la vidas kato la.", ["kato"])
    assert [part.text for part in rewritten(link("The"), run(" dog sleeps.")).hyperlinks] == ["Hundo la dormas."]


def test_fields_notes_and_deleted_text_stay(rewritten):
    paragraph = rewritten(run("The dog sees "), field("Bo"), "<w:del><w:r><w:delText>old</w:delText></w:r></w:del>",
                          run("."), '<w:r><w:footnoteReference w:id="2"/></w:r>', run(" The cat sleeps."))
    shown = [node.text or node.tag.split("}")[1] for node in paragraph._p.xpath(".//w:r/*[not(self::w:rPr)]")]
    assert [text for text in shown if text != "t"] == [
        "Hundo la vidas ", "fldChar", "REF a", "fldChar", "Bo", "fldChar", "old", ".", "footnoteReference",
        " Kato la dormas."]


def test_the_proofing_language_changes_and_other_parts_do_not():
    data = saved(docx.Document())
    old, new = (zipfile.ZipFile(io.BytesIO(file)) for file in (data, WordDocument(data, "a").written([], "en", "sv")))
    assert b'w:val="sv-SE"' in new.read("word/styles.xml")
    assert new.namelist() == old.namelist()
    assert new.read("docProps/thumbnail.jpeg") == old.read("docProps/thumbnail.jpeg")


@settings(max_examples=200)
@given(st.lists(st.sampled_from([run, link, field, lambda text: run(text, "<w:b/>")]), min_size=4, max_size=4),
       st.permutations("abcd"), st.integers(1, 4))
def test_the_text_comes_out_in_order_however_the_words_move(makers, order, length):
    paragraph = paragraph_of(*(make(letter + " ") for make, letter in zip(makers, "abcd")))
    (passage,) = passages(paragraph)
    changes = [Change(0, 2 * length - 1, " ".join(order))]
    passage.rewrite(changes)
    assert "".join(paragraph.xpath(".//w:t/text()")) == changed("a b c d ", changes)


@pytest.mark.parametrize("data", [
    b"", saved(docx.Document())[:5000], repacked("word/document.xml", lambda data: data[:-20]),
    repacked("[Content_Types].xml", lambda data: data.replace(b"wordprocessingml", b"spreadsheetml")),
    repacked("word/document.xml", lambda _: b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')], ids=range(5))
def test_a_damaged_file_is_refused(data):
    with pytest.raises(TolkaError, match="a.docx is damaged or is no Word document"):
        WordDocument(data, "a.docx")


@pytest.mark.parametrize("limit", ["LARGEST_UNPACKED", "LARGEST_XML", "MOST_PARTS"])
def test_an_archive_past_a_limit_is_refused(monkeypatch, limit):
    monkeypatch.setattr(word, limit, 5)
    with pytest.raises(TolkaError, match="the limit"):
        WordDocument(saved(docx.Document()), "a.docx")
