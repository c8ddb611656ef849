"""A daemon over many builds."""
import os
import sys
from pathlib import Path

from harness.session import Session
from harness.tools import Tool
from harness.workload import Workload
from workloads.basics import start

#: The second is the one that the last is held against: by then the JVM has compiled what it will.
CHECKPOINTS = (100, 1000, 5000, 10_000)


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


def soak(session: Session) -> None:
    """measure a daemon over 10,000 builds, and fail if it grows"""
    daemon = session.daemon()
    idle = start().lay_out(session.folder("start"))
    for _ in range(20):
        daemon.build(idle)
    print(f"Resident after 20 builds of the start workload: {daemon.status('VmRSS') / 1024:.0f} MB\n")
    workload = mixed()
    busy = workload.lay_out(session.folder("mixed"))
    print("| builds | live heap | metaspace | threads | open files |\n|---|---|---|---|---|")
    first = daemon.pid()
    figures = []
    for count in range(1, CHECKPOINTS[-1] + 1):
        Tool.run(daemon, busy, daemon.arguments(workload))
        if count in CHECKPOINTS:
            if daemon.pid() != first:
                sys.exit("The daemon was replaced, so its figures cannot be compared.")
            heap, metaspace = daemon.live_kilobytes()
            # The descriptors that are kept for clients are no open files.
            files = sum(os.path.realpath(link) != os.devnull for link in Path(f"/proc/{first}/fd").iterdir())
            threads = daemon.status("Threads")
            figures.append((heap, metaspace, threads, files))
            print(f"| {count} | {heap / 1024:.1f} MB | {metaspace / 1024:.1f} MB | {threads} | {files} |", flush=True)
    for name, early, late in zip(("live heap", "metaspace", "threads", "open files"), figures[1], figures[-1]):
        if late > early * 1.05 + 2:
            sys.exit(f"The daemon's {name} grew from {early:.0f} to {late:.0f}.")


MODES = {"soak": soak}
