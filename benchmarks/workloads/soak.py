"""A daemon over many builds."""
import os
import sys
from pathlib import Path

from harness.session import Session
from harness.workload import Workload
from workloads.basics import start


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
    """measure a daemon after 100 and after 1,000 builds"""
    daemon = session.daemon()
    idle = start().lay_out(session.folder("start"))
    for _ in range(20):
        daemon.build(idle)
    print(f"Resident after 20 builds of the start workload: {daemon.status('VmRSS') / 1024:.0f} MB\n")
    busy = mixed().lay_out(session.folder("mixed"))
    print("| builds | live heap | metaspace | threads | open files |\n|---|---|---|---|---|")
    first = daemon.pid()
    for count in range(1, 1001):
        daemon.build(busy)
        if count in (100, 1000):
            if daemon.pid() != first:
                sys.exit("The daemon was replaced, so its figures cannot be compared.")
            heap, metaspace = daemon.live_kilobytes()
            files = len(os.listdir(f"/proc/{first}/fd"))
            print(f"| {count} | {heap / 1024:.1f} MB | {metaspace / 1024:.1f} MB | {daemon.status('Threads')} | {files} |", flush=True)


MODES = {"soak": soak}
