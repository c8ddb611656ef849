"""Getting in and out, many calls, and many files."""
import random
from pathlib import Path

from harness.session import Session
from harness.workload import Workload


def start() -> Workload:
    return Workload("start", '<project default="a"><target name="a"><echo>hello</echo></target></project>', [])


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


def scale(session: Session) -> None:
    """time Eciton at ten times the size, in a 512 MB heap"""
    tools = [session.daemon("-Xmx512m"), session.without_daemon("-Xmx512m")]
    print("| workload | mode | normal size | ten times the size | growth |\n|---|---|---|---|---|")
    for small, large in [(calls(300), calls(3000)), (files(10_000), files(100_000))]:
        before = session.measure(small, tools)
        after = session.measure(large, tools, runs=3, warm_up=2)
        for tool, (one, _), (ten, _) in zip(tools, before, after):
            print(f"| {small.name} | {tool.name} | {one:.2f} s | {ten:.2f} s | {ten / one:.1f} |", flush=True)


WORKLOADS = [start(), calls(300), files(10_000)]
MODES = {"scale": scale}
