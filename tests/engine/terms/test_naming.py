import pytest

from tolka.engine.errors import TolkaError
from tolka.engine.notation.reader import read_qlf
from tolka.engine.terms.printing import qlf_text, show
from tolka.engine.terms.term import alike

EVENT = "q_term(<t=quant,n=sing>,{0},[event,{0}])".format


@pytest.mark.parametrize("text", [
    f"[past,[sleep,{EVENT('A')},a_term(<t=ref,p=name>,B,[name_of,B,'O''Neill'])]]",
    f"[try,{EVENT('A')},q_term(<t=quant>,B,[dog,B]),[sleep,{EVENT('C')},B]]",
    "q_term(<t=quant>,A,[and,[dog,A],[island,[see,q_term(<t=quant>,B,[cat,B]),A]]])",
    "q_term(<t=quant>,A,a_form(<t=pred,p=poss>,B,[B,A,john]))",
    "[like,A^[red,A]]",
])
def test_a_qlf_is_printed_as_it_was_read(text):
    assert qlf_text(read_qlf(text)) == text


def test_the_names_of_variables_do_not_matter():
    one, other = (read_qlf(f"q_term(<t=quant>, {name}, [dog, {name}]).") for name in ("X", "Other"))
    assert alike(one, other)
    assert show(one) == "q_term(<t=quant>,[dog,self])"


@pytest.mark.parametrize("text, message", [
    ("[dog,X]", "variable X"), ("q_term(<t=quant>,x,[dog,x])", "takes a category"),
    ("q_term(a)", "takes a category"), ("[f,event,q_term]", "three arguments")])
def test_bad_binding_is_explained(text, message):
    with pytest.raises(TolkaError, match=message):
        read_qlf(text)
