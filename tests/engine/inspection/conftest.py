import shutil
from pathlib import Path

import pytest

from tolka.app.workspace import Workspace


@pytest.fixture(scope="session")
def faulty(tmp_path_factory):
    """The made-up languages, with a pair for each way in which a target QLF can be turned down."""
    root = tmp_path_factory.mktemp("faulty") / "rules"
    shutil.copytree(Path(__file__).parents[2] / "toy", root)
    (root / "xb" / "more.lex").write_text("verb pasas : np (_, !food)\nnoun besto <animal>\n")
    (root / "xa-xb" / "more.trans").write_text("see_v => dormas_v ~1\nsee_v => pasas_v ~2\nowl_n => besto_n\n"
                                               "cat_n => hundo_n ~30\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TOLKA_CACHE", str(root.parent / "cache"))
        return Workspace([root]).direction("xa", "xb")
