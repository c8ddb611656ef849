"""Compiling and packing one library, commons-lang3."""
import re
from pathlib import Path

from harness.artifacts import unpack_sources
from harness.workload import MillBuild, Workload

LANG3 = "org.apache.commons:commons-lang3:3.17.0"

BUILD = """<project>
  <target name="clean"><delete dir="out"/></target>
  <target name="compile">
    <mkdir dir="out/classes"/>
    <javac srcdir="lang3/src" destdir="out/classes" encoding="UTF-8" debug="true" includeantruntime="false"/>
  </target>
  <target name="jar" depends="compile"><jar destfile="out/lang3.jar" basedir="out/classes"/></target>
</project>"""

MILL = {"build.mill": """package build
import mill.*, javalib.*

object lang3 extends JavaModule {
  def javacOptions = Seq("-g", "-encoding", "UTF-8")
}
"""}


def edit_body(sources: Path, number: int) -> None:
    """Changes a statement in a method of StringUtils, the library's largest and most used class."""
    file = sources / "org/apache/commons/lang3/StringUtils.java"
    text, count = re.subn(r"(public static String reverse\(final String str\) \{).*",
                          rf'\1 if ("run {number}".equals(str)) return str;', file.read_text("utf-8"))
    assert count == 1
    file.write_text(text, "utf-8")


def edit_all(sources: Path, number: int) -> None:
    """Moves every line of every source, and so changes the line numbers in the classes."""
    for file in sources.rglob("*.java"):
        file.write_bytes(b"\n" * (1 - number) + file.read_bytes().lstrip(b"\n"))


def library(name: str, targets: list, **more) -> Workload:
    mill = MillBuild(MILL, ["lang3.jar"], ("out/lang3/jar.dest/out.jar", "out/lang3.jar"),
                     ["clean", "lang3"] if "clean" in targets else [])
    return Workload(name, BUILD, targets, lambda folder: unpack_sources(LANG3, folder / "lang3/src"), **{"mill": mill, **more})


WORKLOADS = [
    library("rebuild", ["jar"]),
    library("edit-one", ["jar"], edit=lambda folder, number: edit_body(folder / "lang3/src", number), warm_up=10),
    library("edit-all", ["jar"], edit=lambda folder, number: edit_all(folder / "lang3/src", number), runs=3),
    library("clean", ["clean", "jar"], runs=3),
]
