"""A build whose plug-in costs its daemon each time."""
import statistics
import subprocess
from pathlib import Path

from harness.artifacts import fetch
from harness.session import Session
from harness.tools import ANT_VERSION, Tool
from harness.workload import Workload

FACTORY = "java.net.URL.setURLStreamHandlerFactory(protocol -> null);"
SERVER = """new Thread(() -> {
    try (var server = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) { server.accept(); }
    catch (java.io.IOException e) { e.printStackTrace(); }
  }).start();"""


def replacement(name: str = "replacement", statement: str = FACTORY) -> Workload:
    def write_plugin(folder: Path) -> None:
        (folder / "Plugin.java").write_text(
            f"public class Plugin extends org.apache.tools.ant.Task {{ public void execute() {{ {statement} }} }}")
        subprocess.run(["javac", "-cp", fetch(f"org.apache.ant:ant:{ANT_VERSION}"), "-d", "classes", "Plugin.java"],
                       cwd=folder, check=True)

    return Workload(name, """<project default="run">
  <target name="run">
    <taskdef name="plugin" classname="Plugin" classpath="classes"/>
    <plugin/>
    <echo file="out/done">done</echo>
  </target>
</project>""", [], write_plugin)


def back_to_back(session: Session) -> None:
    """time the replacement workload with no pause between builds"""
    means = []
    for tool in (session.ant(), session.daemon()):
        workload = replacement()
        folder = workload.lay_out(session.folder(workload.name))
        tool.begin(workload, folder)
        runs = [Tool.run(tool, folder, [])[0] for _ in range(5 + (session.runs or 10))]
        means.append(statistics.mean(runs[5:]))
        tool.reset()
    print("| `ant`, mean | daemon, mean | times faster |\n|---|---|---|")
    print(f"| {means[0]:.2f} s | {means[1]:.2f} s | {means[0] / means[1]:.2f} |")


WORKLOADS = [replacement(), replacement("left-server", SERVER)]
MODES = {"back-to-back": back_to_back}
