"""The builds that the benchmark runs. Each writes only below `out`."""
import hashlib
import random
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable


@dataclass
class Workload:
    name: str
    build_file: str
    targets: list
    inputs: Callable[[Path], None] = lambda folder: None

    def lay_out(self, folder: Path) -> Path:
        folder.mkdir(parents=True)
        (folder / "build.xml").write_text(self.build_file)
        self.inputs(folder)
        return folder


def outcome(folder: Path) -> dict:
    """Maps each file that a build left, and each entry of an archive, to a digest of its content."""
    found = {}
    for path in (folder / "out").rglob("*"):
        name = str(path.relative_to(folder))
        if path.suffix in (".jar", ".zip"):
            with zipfile.ZipFile(path) as archive:
                for entry in archive.namelist():
                    found[f"{name}!{entry}"] = hashlib.sha1(archive.read(entry)).digest()
        else:
            found[name] = hashlib.sha1(path.read_bytes()).digest() if path.is_file() else None
    return found


def start() -> Workload:
    return Workload("start", '<project default="a"><target name="a"><echo>hello</echo></target></project>', [])


def library(name: str, targets: list, sources: Path) -> Workload:
    def unpack(folder: Path) -> None:
        with zipfile.ZipFile(sources) as archive:
            archive.extractall(folder / "src", [entry for entry in archive.namelist() if entry.endswith(".java")])

    return Workload(name, """<project>
  <target name="clean"><delete dir="out"/></target>
  <target name="compile">
    <mkdir dir="out/classes"/>
    <javac srcdir="src" destdir="out/classes" encoding="UTF-8" debug="true" includeantruntime="false"/>
  </target>
  <target name="jar" depends="compile"><jar destfile="out/lang3.jar" basedir="out/classes"/></target>
</project>""", targets, unpack)


def calls(count: int) -> Workload:
    targets = "".join(f"""
  <target name="t{i}">
    <property name="p{i}" value="${{n}}-{i}"/>
    <condition property="c{i}" else="false"><isset property="p{i}"/></condition>
    <echo>${{p{i}}} ${{c{i}}}</echo>
  </target>""" for i in range(199))
    uses = "".join(f'\n    <antcall target="t{i % 199}"><param name="n" value="{i}"/></antcall>' for i in range(count))
    return Workload("calls", f'<project>{targets}\n  <target name="all">{uses}\n  </target>\n</project>', ["all"])


def files(count: int) -> Workload:
    def write(folder: Path) -> None:
        chance = random.Random(1)
        words = ["".join(chance.choices("abcdefghijklmnopqrstuvwxyz", k=chance.randint(2, 9))) for _ in range(2000)]
        for i in range(count):
            parent = folder / "in" / f"a{i // 1000}" / f"b{i // 100 % 10}"
            parent.mkdir(parents=True, exist_ok=True)
            (parent / f"f{i}.txt").write_text(" ".join(chance.choices(words, k=800))[:4096])

    return Workload("files", """<project>
  <target name="all">
    <delete dir="out"/>
    <copy todir="out/copy"><fileset dir="in"/></copy>
    <zip destfile="out/all.zip" basedir="out/copy"/>
  </target>
</project>""", ["all"], write)


def mixed() -> Workload:
    """A little of what could leak: a generated bundle, a bridged task, a sub-build, a child process, archives."""
    def write(folder: Path) -> None:
        (folder / "src").mkdir()
        (folder / "src" / "Old.java").write_text(
            'public class Old extends org.apache.tools.ant.Task { public void execute() { log("old"); } }')
        (folder / "src" / "New.java").write_text(
            'public class New extends dev.eciton.api.Task { public void execute() { log("new"); } }')

    return Workload("mixed", """<project default="all">
  <target name="all">
    <delete dir="out"/>
    <mkdir dir="out/classes"/>
    <javac srcdir="src" destdir="out/classes" includeantruntime="true"/>
    <jar destfile="out/tasks.jar" basedir="out/classes"/>
    <taskdef name="old" classname="Old" classpath="out/tasks.jar"/>
    <taskdef name="new" classname="New" classpath="out/classes"/>
    <antcall target="use"/>
    <exec executable="true" failonerror="true"/>
  </target>
  <target name="use"><old/><new/></target>
</project>""", [], write)


def standard(sources: Path) -> list:
    return [start(), library("rebuild", ["jar"], sources), library("clean", ["clean", "jar"], sources), calls(300), files(10_000)]
