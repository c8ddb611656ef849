"""The programs that the benchmark times."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ANT_VERSION = "1.10.18"


def fetch(coordinates: str) -> Path:
    """Copies a Maven artifact into the benchmark's cache, once."""
    folder = ROOT / "benchmarks" / "target" / coordinates.replace(":", "_")
    if not any(folder.glob("*.jar")):
        subprocess.run(["mvn", "-q", "-B", "-N", "dependency:copy", f"-Dartifact={coordinates}", f"-DoutputDirectory={folder}"],
                       cwd=ROOT, stdout=sys.stderr, check=True)
    return next(folder.glob("*.jar"))


class Tool:
    name = ""
    resident = False

    def __init__(self, command: list, **variables: str):
        self.command = command
        inherited = {k: v for k, v in os.environ.items() if k not in ("ANT_OPTS", "ANT_ARGS", "CLASSPATH", "JAVA_HOME")}
        self.environment = {**inherited, **variables}

    def run(self, folder: Path, targets: list) -> tuple:
        """Runs one build. Gives its seconds and its peak resident megabytes."""
        with tempfile.TemporaryFile() as log:
            started = time.perf_counter()
            process = subprocess.Popen(self.command + targets, cwd=folder, env=self.environment,
                                       stdin=subprocess.DEVNULL, stdout=log, stderr=log)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - started
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode != 0:
                log.seek(0)
                sys.exit(f"{self.name} failed in {folder.name}:\n{log.read().decode(errors='replace')[-3000:]}")
        return seconds, usage.ru_maxrss / 1024

    def reset(self) -> None:
        """Ends whatever stays between runs."""


class Ant(Tool):
    """Ant's launcher on a JVM with default flags: its start script's command, without the script's own time."""
    name = "ant"

    def __init__(self, home: Path):
        (home / "lib").mkdir(parents=True)
        for part in ("ant", "ant-launcher"):
            shutil.copy(fetch(f"org.apache.ant:{part}:{ANT_VERSION}"), home / "lib" / f"{part}.jar")
        super().__init__(["java", "-cp", str(home / "lib" / "ant-launcher.jar"), f"-Dant.home={home}",
                          "org.apache.tools.ant.launch.Launcher"])


class Eciton(Tool):
    """The built distribution, through its start script."""

    def __init__(self, user_home: Path, resident: bool, flags: str):
        self.name = "daemon" if resident else "--no-daemon"
        self.resident = resident
        self.user_home = user_home
        self.script = str(ROOT / "launcher" / "target" / "eciton" / "bin" / "eciton")
        super().__init__([self.script] + ([] if resident else ["--no-daemon"]),
                         ECITON_USER_HOME=str(user_home), ECITON_OPTS=flags)
        subprocess.run([str(ROOT / "eciton"), "--status"], env=self.environment, stdout=subprocess.DEVNULL, check=True)

    def settle(self, folder: Path) -> None:
        """Lets a first daemon make the class-data archives, as it does once for each installation."""
        self.build(folder)
        deadline = time.monotonic() + 180
        while not any("client.jsa.stamp" in names for _, _, names in os.walk(self.user_home)):
            if time.monotonic() > deadline:
                sys.exit("The daemon made no class-data archive.")
            time.sleep(1)
        self.reset()

    def ask(self, flag: str) -> str:
        return subprocess.run([self.script, flag], env=self.environment, capture_output=True, text=True, check=True).stdout

    def build(self, folder: Path) -> None:
        """Runs the default target, and measures nothing."""
        super().run(folder, [])

    def run(self, folder: Path, targets: list) -> tuple:
        seconds, megabytes = super().run(folder, targets)
        return seconds, megabytes + (self.status("VmHWM") / 1024 if self.resident else 0)

    def reset(self) -> None:
        if self.resident:
            self.ask("--stop")

    def pid(self) -> int:
        pids = re.findall(r"^\d+", self.ask("--status"), re.M)
        if len(pids) != 1:
            sys.exit(f"Expected one daemon, but found {len(pids)}.")
        return int(pids[0])

    def status(self, key: str) -> int:
        return int(re.search(rf"^{key}:\s*(\d+)", Path(f"/proc/{self.pid()}/status").read_text(), re.M)[1])

    def live_kilobytes(self) -> tuple:
        """The daemon's live heap and used metaspace, after a full collection."""
        def command(name: str) -> str:
            return subprocess.run(["jcmd", str(self.pid()), name], capture_output=True, text=True, check=True).stdout
        command("GC.run")
        heap = int(re.search(r"^Total\s+\d+\s+(\d+)", command("GC.class_histogram"), re.M)[1]) / 1024
        return heap, int(re.search(r"Metaspace\s+used (\d+)K", command("GC.heap_info"))[1])
