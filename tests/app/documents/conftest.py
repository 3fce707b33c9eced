import pytest

from tolka.app.documents.kinds import read_document
from tolka.app.documents.output import output_of
from tolka.app.documents.segments import translate_paragraph
from tolka.app.documents.work import Progress, Work


@pytest.fixture
def work_of(toy):
    def translate(data, name="a.txt"):
        document, direction = read_document(data, name), toy.direction("xa", "xb")
        segments = [segment for number, text in enumerate(document.paragraphs)
                    for segment, _ in translate_paragraph(number, text, direction)]
        return Work(name, data, document, Progress("xa", "xb", [], len(document.paragraphs), segments))

    return translate


@pytest.fixture
def translated(work_of):
    def written(data, name="a.txt"):
        work = work_of(data.encode() if isinstance(data, str) else data, name)
        result = output_of(work, work.document.suffix)
        return result if name.endswith(".docx") else result.decode()

    return written
