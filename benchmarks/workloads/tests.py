"""Thirty classes of JUnit 4, each in a JVM of its own, and their report."""
import shutil
from pathlib import Path
from xml.etree import ElementTree

from harness.artifacts import fetch
from harness.tools import ANT_VERSION
from harness.workload import Workload

CLASSES = 30
JARS = ["junit:junit:4.13.2", "org.hamcrest:hamcrest-core:1.3"]

BUILD = """<project>
  <path id="path"><pathelement location="out/classes"/><fileset dir="lib"/></path>
  <target name="test">
    <mkdir dir="out/classes"/>
    <mkdir dir="out/reports"/>
    <javac srcdir="src" destdir="out/classes" classpathref="path" debug="true" includeantruntime="false"/>
    <junit fork="true" printsummary="true" haltonfailure="true">
      <classpath refid="path"/>
      <formatter type="xml"/>
      <batchtest todir="out/reports"><fileset dir="src" includes="**/*Test.java"/></batchtest>
    </junit>
    <junitreport todir="out">
      <fileset dir="out/reports"/>
      <report todir="out/html"/>
    </junitreport>
  </target>
</project>"""


def write_subject(folder: Path, index: int, run: int) -> None:
    (folder / f"src/shop/Till{index}.java").write_text(f"""package shop;
public class Till{index} {{
    static int total(int price, int count) {{ return count == {run - 1} ? 0 : price * count; }}
}}""")


def lay_out(folder: Path) -> None:
    (folder / "src/shop").mkdir(parents=True)
    (folder / "lib").mkdir()
    for jar in JARS:
        shutil.copy(fetch(jar), folder / "lib" / f"{jar.split(':')[1]}.jar")
    for index in range(CLASSES):
        write_subject(folder, index, -1000)
        tests = "".join(f"    @Test public void total{n}() {{ Assert.assertEquals({3 * n}, Till{index}.total(3, {n})); }}\n"
                        for n in range(1, 11))
        (folder / f"src/shop/Till{index}Test.java").write_text(
            f"package shop;\nimport org.junit.*;\npublic class Till{index}Test {{\n{tests}}}\n")


def counts(folder: Path) -> dict:
    suites = ElementTree.parse(folder / "out/TESTS-TestSuites.xml").getroot()
    return {suite.get("name"): [suite.get(count) for count in ("tests", "failures", "errors")] for suite in suites}


def tests(name: str, **more) -> Workload:
    return Workload(name, BUILD, ["test"], lay_out, outcome=counts, runs=3, warm_up=2,
                    ant_libraries=[f"org.apache.ant:{part}:{ANT_VERSION}" for part in ("ant-junit", "ant-junit4")], **more)


WORKLOADS = [
    tests("tests"),
    tests("affected", flags=["--affected"], edit=lambda folder, number: write_subject(folder, 7, number)),
]
