import configparser
import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

PACKAGING = Path(__file__).parents[2] / "packaging"


def test_the_bundle_puts_itself_on_the_menu(tmp_path):
    bundle, share = tmp_path / "my programs" / "tolka", tmp_path / "share"
    shutil.copytree(PACKAGING, bundle)
    (bundle / "tolka.svg").touch()
    subprocess.run([bundle / "add-to-desktop"], env={**os.environ, "XDG_DATA_HOME": str(share)}, check=True)
    (metadata,) = (share / "metainfo").iterdir()
    entry = configparser.ConfigParser()
    entry.read(share / "applications" / ElementTree.parse(metadata).findtext("launchable"), "utf-8")
    assert entry["Desktop Entry"]["Exec"] == f'"{bundle}/tolka"'
    assert any(share.glob(f"icons/**/{entry['Desktop Entry']['Icon']}.svg"))
