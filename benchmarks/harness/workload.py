"""A build that the benchmark times."""
import hashlib
import zipfile
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, ContextManager, Optional


def digests(path: Path, name: str) -> dict:
    """Maps a file, or each entry of an archive, to a digest of its content."""
    if path.suffix in (".jar", ".zip"):
        with zipfile.ZipFile(path) as archive:
            return {f"{name}!{entry}": hashlib.sha1(archive.read(entry)).digest() for entry in archive.namelist()}
    return {name: hashlib.sha1(path.read_bytes()).digest() if path.is_file() else None}


def files_below_out(folder: Path) -> dict:
    found = {}
    for path in (folder / "out").rglob("*"):
        found.update(digests(path, str(path.relative_to(folder))))
    return found


@dataclass
class MillBuild:
    """The same work for Mill."""
    files: dict
    arguments: list
    #: The jar that Mill makes and Ant's, relative to their folders. They must hold the same classes.
    jars: tuple
    #: An untimed call before each run. Within one call, Mill would not clean first.
    before: list


@dataclass
class Workload:
    name: str
    build_file: str
    #: The arguments of both Ant and Eciton.
    targets: list
    #: Fills a tool's folder, once.
    inputs: Callable[[Path], None] = lambda folder: None
    #: More arguments, for Eciton alone.
    flags: list = field(default_factory=list)
    #: Whether Eciton may use its output cache.
    cache: bool = False
    #: Changes a tool's folder before each run but the first, untimed. It gets the run's number, which counts up to 0.
    edit: Optional[Callable[[Path, int], None]] = None
    #: Called with the tool and its folder before each run, untimed.
    prepare: Callable[[object, Path], None] = lambda tool, folder: None
    #: What all tools must agree on in the end.
    outcome: Callable[[Path], dict] = files_below_out
    #: Surrounds all runs, say with a server. It gets a scratch folder, and may give more arguments for Eciton.
    around: Callable[[Path], ContextManager] = lambda scratch: nullcontext()
    #: The artifacts in Ant's lib folder beside its core, as G:A:V.
    ant_libraries: list = field(default_factory=list)
    mill: Optional[MillBuild] = None
    #: Timed runs of each tool, unless the command line says otherwise.
    runs: int = 5
    #: Untimed runs of a new daemon, likewise.
    warm_up: int = 5
    #: Whether to time --no-daemon too.
    without_daemon: bool = True

    def lay_out(self, folder: Path) -> Path:
        folder.mkdir(parents=True)
        (folder / "build.xml").write_text(self.build_file)
        self.inputs(folder)
        return folder
