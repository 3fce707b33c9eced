# PyInstaller's recipe for a folder that runs without Python. packaging/build-bundle uses it.
from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata

CODE, DATA = ("tolka.app", "tolka.engine"), ("tolka.resources", "tolka.lexicons")

analysis = Analysis(
    ["launch.py"],
    # Commands and windows are imported by name.
    hiddenimports=[module for package in CODE for module in collect_submodules(package)],
    datas=[file for package in CODE + DATA for file in collect_data_files(package)] + copy_metadata("tolka"),
    binaries=collect_dynamic_libs("z3"),
    excludes=["tkinter"],
    # The cache of compiled rules is keyed by the engine's source.
    module_collection_mode={"tolka": "pyz+py"},
)
program = EXE(PYZ(analysis.pure), analysis.scripts, exclude_binaries=True, name="tolka")
COLLECT(program, analysis.binaries, analysis.datas, name="tolka")
