"""Downloads, through Maven."""
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent


def fetch(coordinates: str) -> Path:
    """Copies the Maven artifact G:A:V[:type[:classifier]] into the benchmark's cache, once."""
    folder = ROOT / "benchmarks" / "target" / coordinates.replace(":", "_")
    if not any(folder.glob("*")):
        subprocess.run(["mvn", "-q", "-B", "-N", "dependency:copy", f"-Dartifact={coordinates}", f"-DoutputDirectory={folder}"],
                       cwd=ROOT, stdout=sys.stderr, check=True)
    return next(folder.glob("*"))


def unpack_sources(coordinates: str, folder: Path) -> None:
    """Unpacks the Java sources of the library G:A:V, without its module declaration."""
    with zipfile.ZipFile(fetch(f"{coordinates}:jar:sources")) as archive:
        archive.extractall(folder, [name for name in archive.namelist()
                                    if name.endswith(".java") and not name.endswith("module-info.java")])
