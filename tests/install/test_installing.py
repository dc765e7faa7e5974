"""Each way of installing, from a git repository of the working tree, and then a check run from that copy."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from seisworkbench.model.results import VERDICTS
from seisworkbench.output.languages import translator
from tests.support.sketches import FRAME_SETTINGS, frame

ROOT = Path(__file__).parents[2]
PIP = (sys.executable, "-m", "pip", "--quiet")
OFFLINE = ("--no-deps", "--no-index", "--no-build-isolation")

INSTALL_ADDON = """
import os, FreeCAD
from PySide import QtCore
application = QtCore.QCoreApplication([])
from Addon import Addon
addon = Addon("SeisWorkbench", os.environ["SEIS_URL"], Addon.Status.NOT_INSTALLED, "main")
if FreeCAD.Version()[0] == "0":
    from addonmanager_workers import InstallWorkbenchWorker
    InstallWorkbenchWorker(addon).run()
else:
    from addonmanager_installer import AddonInstaller, InstallationMethod
    AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)
"""
CHECK_FROM_ADDON = """
import json, os
from seisworkbench import api
with open("results.json", "w") as file:
    json.dump({**api.check_file(os.environ["SEIS_MODEL"]), "from": api.__file__}, file)
"""


def run(*command, cwd, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    ran = subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", timeout=300, check=False
    )
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    copy = tmp_path_factory.mktemp("source") / "SeisWorkbench"
    left_out = [pattern.rstrip("/") for pattern in (ROOT / ".gitignore").read_text().split()]
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", *left_out))
    run("git", "init", "--quiet", "--initial-branch=main", cwd=copy)
    run("git", "add", ".", cwd=copy)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--quiet", "-m", "Copy", cwd=copy)
    return copy


@pytest.fixture
def model(document, tmp_path):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build
    from seisworkbench.cad.documents import save_copy

    build(frame(1, 1, 1), document)
    store.save_settings(document, FRAME_SETTINGS)
    save_copy(document, tmp_path / "model.FCStd")
    return tmp_path / "model.FCStd"


def test_the_addon_manager_installs_it(repository, model, tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    variables = {"FREECAD_USER_HOME": str(home), "SEIS_URL": repository.as_uri(), "SEIS_MODEL": str(model)}
    for name, script in (("seis_install.py", INSTALL_ADDON), ("seis_check.py", CHECK_FROM_ADDON)):
        (tmp_path / name).write_text(script)
        printed = run("freecadcmd", tmp_path / name, cwd=tmp_path, **variables)
    assert (tmp_path / "results.json").exists(), printed
    results = json.loads((tmp_path / "results.json").read_text())
    assert results["verdict"] == "pass"
    assert Path(results["from"]).is_relative_to(home / "Mod" / "SeisWorkbench")


def test_a_wheel_in_a_virtual_environment_finds_freecads_python(repository, model, tmp_path):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, shutil.copytree(repository, tmp_path / "built"), cwd=tmp_path)
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=tmp_path)
    run(*PIP, "--python", "venv/bin/python", "install", *OFFLINE, *tmp_path.glob("*.whl"), cwd=tmp_path)
    shutil.rmtree(tmp_path / "built")
    printed = run(tmp_path / "venv/bin/seis", "check", model, "--summary", "summary.html", "--lang", "ar", cwd=tmp_path)
    assert VERDICTS["pass"].render(translator("ar")) in printed
    (installed,) = tmp_path.glob("venv/lib/*/site-packages/seisworkbench")
    shipped = {path.relative_to(installed) for path in installed.rglob("*")}
    source = repository / "seisworkbench"
    assert {path.relative_to(source) for path in source.rglob("*")} <= shipped


def test_pip_installs_it_from_a_git_url(repository, model, tmp_path):
    run(*PIP, "install", *OFFLINE, "--target", "site", f"git+{repository.as_uri()}", cwd=tmp_path)
    printed = run(tmp_path / "site/bin/seis", "check", model, cwd=tmp_path, PYTHONPATH=str(tmp_path / "site"))
    assert "Verdict: PASS" in printed


def test_users_download_less_than_ten_megabytes(repository):
    files = [path for path in repository.rglob("*") if path.is_file() and ".git" not in path.parts]
    assert sum(path.stat().st_size for path in files) < 10e6
