"""A build in the shape of large open-source ones, made of twelve libraries."""
from pathlib import Path

from harness.artifacts import unpack_sources
from harness.workload import Workload
from workloads.library import LANG3, edit_body

#: In the order of building: the name, the library, the modules that it needs, and whether its compiler is forked.
MODULES = [
    ("lang3", LANG3, [], False),
    ("text", "org.apache.commons:commons-text:1.12.0", ["lang3"], True),
    ("io", "commons-io:commons-io:2.16.1", [], True),
    ("codec", "commons-codec:commons-codec:1.17.1", [], False),
    ("csv", "org.apache.commons:commons-csv:1.11.0", ["io", "codec"], True),
    ("collections", "org.apache.commons:commons-collections4:4.4", [], False),
    ("cli", "commons-cli:commons-cli:1.9.0", [], True),
    ("exec", "org.apache.commons:commons-exec:1.4.0", [], False),
    ("xz", "org.tukaani:xz:1.9", [], True),
    ("asm", "org.ow2.asm:asm:9.7.1", [], False),
    ("gson", "com.google.code.gson:gson:2.10.1", [], False),
    ("net", "commons-net:commons-net:3.11.1", ["io"], True),
]

BUILD = """<project default="dist">
  <property name="out" location="out"/>
  <target name="clean"><delete dir="${out}"/></target>
  <target name="tools">
    <mkdir dir="${out}/tools"/>
    <javac srcdir="tools" destdir="${out}/tools" includeantruntime="true"/>
  </target>
  <target name="modules" depends="tools">
    <subant target="jars"><filelist dir="." files="%s"/></subant>
  </target>
  <target name="dist" depends="modules">
    <taskdef name="inventory" classname="Inventory" classpath="${out}/tools:${out}/lang3/classes"/>
    <inventory dir="${out}/lib" property="inventory"/>
    <jar destfile="${out}/tools.jar" basedir="${out}/tools">
      <manifest><attribute name="Libraries" value="${inventory}"/></manifest>
    </jar>
  </target>
</project>""" % ",".join(f"{name}/build.xml" for name, *_ in MODULES)

COMMON = """<project>
  <property name="top" location="../out"/>
  <property name="out" location="${top}/${ant.project.name}"/>
  <path id="libraries"><filelist dir="${top}/lib" files="${needs}"/></path>
  <target name="check">
    <available property="has.xml" classname="javax.xml.parsers.DocumentBuilder"/>
    <available property="has.logging" classname="org.apache.log4j.Logger" classpathref="libraries"/>
    <available property="has.generator" classname="Generator" classpath="${top}/tools"/>
    <uptodate property="generated" srcfile="messages.txt" targetfile="${out}/generated/${ant.project.name}/Messages.java"/>
  </target>
  <target name="generate" depends="check" if="has.generator" unless="generated">
    <mkdir dir="${out}/generated/${ant.project.name}"/>
    <java classname="Generator" classpath="${top}/tools" fork="${fork}" failonerror="true">
      <arg file="messages.txt"/>
      <arg file="${out}/generated/${ant.project.name}/Messages.java"/>
    </java>
  </target>
  <target name="compile" depends="generate">
    <mkdir dir="${out}/classes"/>
    <javac srcdir="src:${out}/generated" destdir="${out}/classes" classpathref="libraries" fork="${fork}"
           encoding="ISO-8859-1" debug="true" nowarn="true" includeantruntime="false"/>
  </target>
  <target name="jars" depends="compile">
    <mkdir dir="${top}/lib"/>
    <jar destfile="${top}/lib/${ant.project.name}.jar" basedir="${out}/classes"/>
    <jar destfile="${top}/lib/${ant.project.name}-sources.jar" basedir="src"/>
  </target>
</project>"""

GENERATOR = """import java.nio.file.*;

public class Generator {
    public static void main(String[] arguments) throws Exception {
        Path target = Path.of(arguments[1]);
        StringBuilder text = new StringBuilder("package " + target.getParent().getFileName() + ";\\npublic class Messages {\\n");
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            text.append("    public static final String ").append(line.replace("=", " = \\"")).append("\\";\\n");
        }
        Files.writeString(target, text.append("}\\n"));
    }
}
"""

INVENTORY = """import java.io.File;

public class Inventory extends org.apache.tools.ant.Task {
    private File dir;
    private String property;

    public void setDir(File dir) { this.dir = dir; }

    public void setProperty(String property) { this.property = property; }

    @Override
    public void execute() {
        getProject().setNewProperty(property, String.join(" ", new java.util.TreeSet<>(java.util.List.of(dir.list()))));
    }
}
"""


def lay_out(folder: Path) -> None:
    (folder / "common.xml").write_text(COMMON)
    (folder / "tools").mkdir()
    (folder / "tools/Generator.java").write_text(GENERATOR)
    (folder / "tools/Inventory.java").write_text(INVENTORY)
    for name, library, needs, fork in MODULES:
        unpack_sources(library, folder / name / "src")
        (folder / name / "messages.txt").write_text("".join(f"M{i}=Message {i} of {name}\n" for i in range(200)))
        (folder / name / "build.xml").write_text(f"""<project name="{name}">
  <property name="needs" value="{','.join(f'{other}.jar' for other in needs)}"/>
  <property name="fork" value="{str(fork).lower()}"/>
  <import file="../common.xml"/>
</project>""")


def large(name: str, targets: list, **more) -> Workload:
    return Workload(name, BUILD, targets, lay_out, **{"without_daemon": False, **more})


WORKLOADS = [
    large("large-clean", ["clean", "dist"], runs=3, warm_up=3),
    large("large-rebuild", ["dist"], warm_up=10),
    large("large-edit", ["dist"], edit=lambda folder, number: edit_body(folder / "lang3/src", number), warm_up=10),
]
