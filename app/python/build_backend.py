"""How pip builds the package (PEP 517): CMake does the work, and this packs its result.

It needs nothing from an index, so `pip install` works offline. CMAKE_ARGS adds to CMake's arguments.
"""
import base64
import hashlib
import io
import os
import re
import shlex
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ["CMakeLists.txt", "README.md", "pyproject.toml", "app/python", "engine", "resources/cmake",
           "resources/rules"]


def _version() -> str:
    return re.findall(r"^ *VERSION (\S+)$", (ROOT / "CMakeLists.txt").read_text("utf-8"), re.MULTILINE)[0]


def _metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = ["Metadata-Version: 2.2", f"Name: {project['name']}", f"Version: {_version()}",
             f"Summary: {project['description']}", f"Requires-Python: {project['requires-python']}"]
    for extra, names in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {n}; extra == "{extra}"' for n in names)]
    return "\n".join([*lines, ""]).encode()


def _built_files() -> dict[str, bytes]:
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    with tempfile.TemporaryDirectory() as build:
        configure = ["cmake", "-S", str(ROOT), "-B", build, f"-DPython_EXECUTABLE={sys.executable}",
                     "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG", "-DCANNONBALL_PYTHON=REQUIRED",
                     "-DCANNONBALL_CLI=OFF", "-DCANNONBALL_WINDOW=OFF", "-DCANNONBALL_INSTALL=OFF",
                     *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
        try:
            subprocess.run(configure, check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(f"CMake could not set up the build; docs/python.md lists what it needs. {error}")
        subprocess.run(["cmake", "--build", build, "--parallel", jobs], check=True)
        top = Path(build, "python")
        return {path.relative_to(top).as_posix(): path.read_bytes()
                for path in sorted(top.rglob("*")) if path.is_file()}


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    python = "cp" + sysconfig.get_config_var("py_version_nodot")
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"cannonball-{_version()}.dist-info"
    files = _built_files()
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: cannonball\nRoot-Is-Purelib: false\n"
                              f"Tag: {tag}\n").encode()
    record = ""
    for path, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
        record += f"{path},sha256={digest},{len(data)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    name = f"cannonball-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"cannonball-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(ROOT / source, f"{stem}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(_metadata())
        archive.addfile(entry, io.BytesIO(_metadata()))
    return f"{stem}.tar.gz"
