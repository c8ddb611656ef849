"""The programs that the benchmark times."""
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from harness.artifacts import ROOT, fetch
from harness.workload import Workload

ANT_VERSION = "1.10.18"
MILL_VERSION = "1.1.5"
DISTRIBUTION = ROOT / "launcher" / "target" / "eciton"


class Tool:
    name = ""
    resident = False
    #: The seconds that must lie between a build and an edit for the tool to notice the edit.
    blind_seconds = 0.0

    def __init__(self, command: list, **variables: str):
        self.command = command
        #: The output of the last build.
        self.log = ""
        inherited = {k: v for k, v in os.environ.items() if k not in ("ANT_OPTS", "ANT_ARGS", "CLASSPATH", "JAVA_HOME")}
        self.environment = {**inherited, **variables}

    def begin(self, workload: Workload, folder: Path) -> None:
        """Gets ready for a workload that is laid out in a folder."""
        self.reset()

    def arguments(self, workload: Workload) -> list:
        return workload.targets

    def run(self, folder: Path, targets: list) -> tuple:
        """Runs one build. Gives its seconds and its peak resident megabytes."""
        with tempfile.TemporaryFile() as log:
            started = time.perf_counter()
            process = subprocess.Popen(self.command + targets, cwd=folder, env=self.environment,
                                       stdin=subprocess.DEVNULL, stdout=log, stderr=log)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - started
            process.returncode = os.waitstatus_to_exitcode(status)
            log.seek(0)
            self.log = log.read().decode(errors="replace")
            if process.returncode != 0:
                sys.exit(f"{self.name} failed in {folder.name}:\n{self.log[-3000:]}")
        return seconds, usage.ru_maxrss / 1024

    def reset(self) -> None:
        """Ends whatever stays between runs."""


class Ant(Tool):
    """Ant's launcher on a JVM with default flags: its start script's command, without the script's own time."""
    name = "ant"
    blind_seconds = 2.1

    def __init__(self, home: Path):
        self.lib = home / "lib"
        super().__init__(["java", "-cp", str(home / "lib" / "ant-launcher.jar"), f"-Dant.home={home}",
                          "org.apache.tools.ant.launch.Launcher"])

    def begin(self, workload: Workload, folder: Path) -> None:
        shutil.rmtree(self.lib, ignore_errors=True)
        self.lib.mkdir(parents=True)
        for library in [f"org.apache.ant:{part}:{ANT_VERSION}" for part in ("ant", "ant-launcher")] + workload.ant_libraries:
            shutil.copy(fetch(library), self.lib / f"{library.split(':')[1]}.jar")


class Mill(Tool):
    """Mill's native launcher and its daemon, on the same JDK."""
    name = "Mill"
    resident = True

    def __init__(self):
        super().__init__([])
        self.folder = None

    def begin(self, workload: Workload, folder: Path) -> None:
        self.reset()
        machine = "aarch64" if platform.machine() == "aarch64" else "amd64"
        launcher = fetch(f"com.lihaoyi:mill-dist-native-linux-{machine}:{MILL_VERSION}:exe")
        launcher.chmod(0o755)
        self.command = [str(launcher), "--ticker", "false"]
        self.folder = folder
        for name, text in {".mill-jvm-version": "system", **workload.mill.files}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text)

    def starts(self, workload: Workload, folder: Path) -> bool:
        """Whether Mill can fetch its own parts. Its JVM launcher does that, since the native one lacks the JDK's certificates."""
        self.begin(workload, workload.lay_out(folder))
        fetching = ["java", "-jar", fetch(f"com.lihaoyi:mill-dist:{MILL_VERSION}:exe"), "--no-daemon", *workload.mill.arguments]
        trial = subprocess.run(fetching, cwd=folder, env=self.environment, stdin=subprocess.DEVNULL, capture_output=True, text=True)
        if trial.returncode == 0:
            trial = subprocess.run(self.command + ["version"], cwd=folder, env=self.environment, capture_output=True, text=True)
        self.reset()
        if trial.returncode != 0:
            print(f"Mill is left out, because it does not start:\n{trial.stderr[:1500]}", file=sys.stderr)
        return trial.returncode == 0

    def arguments(self, workload: Workload) -> list:
        return workload.mill.arguments

    def reset(self) -> None:
        if self.folder:
            subprocess.run(self.command + ["shutdown"], cwd=self.folder, env=self.environment, capture_output=True)
        self.folder = None


class Eciton(Tool):
    """The built distribution, through its start script."""

    def __init__(self, user_home: Path, resident: bool, jvm_options: str = "", distribution: Path = DISTRIBUTION):
        self.name = "daemon" if resident else "--no-daemon"
        self.resident = resident
        self.user_home = user_home
        self.script = str(distribution / "bin" / "eciton")
        super().__init__([self.script] + ([] if resident else ["--no-daemon"]),
                         ECITON_USER_HOME=str(user_home), ECITON_OPTS=jvm_options)
        if not os.path.exists(self.script):
            sys.exit("Build the distribution first: mvn -q -Dquick package")
        usage = subprocess.run([self.script, "--no-daemon", "-help"], env=self.environment, capture_output=True, text=True)
        self.knows_cache = "--no-cache" in usage.stdout

    def arguments(self, workload: Workload) -> list:
        return (["--no-cache"] if self.knows_cache and not workload.cache else []) + workload.flags + workload.targets

    def settle(self, folder: Path) -> None:
        """Lets a first daemon make the class-data archives, as it does once for each installation."""
        folder.mkdir(parents=True)
        (folder / "build.xml").write_text("<project/>")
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
        if not self.resident:
            return seconds, megabytes
        pids = self.settled_pids()
        return seconds, megabytes + sum(self.status("VmHWM", pid) for pid in pids) / 1024

    def settled_pids(self) -> list:
        """The daemons, once none is checking itself or warming up, so that the next tool has the processors."""
        pids = [int(pid) for pid in re.findall(r"^\d+", self.ask("--status"), re.M)]
        deadline = time.monotonic() + 30
        while any(self.user_home.glob("daemon/*.next")) and time.monotonic() < deadline:
            time.sleep(0.05)
        return pids

    def reset(self) -> None:
        if self.resident:
            self.ask("--stop")

    def pid(self) -> int:
        pids = self.settled_pids()
        if len(pids) != 1:
            sys.exit(f"Expected one daemon, but found {len(pids)}.")
        return pids[0]

    def status(self, key: str, pid: int = 0) -> int:
        return int(re.search(rf"^{key}:\s*(\d+)", Path(f"/proc/{pid or self.pid()}/status").read_text(), re.M)[1])

    def live_kilobytes(self) -> tuple:
        """The daemon's live heap and used metaspace, after a full collection."""
        def command(name: str) -> str:
            return subprocess.run(["jcmd", str(self.pid()), name], capture_output=True, text=True, check=True).stdout
        command("GC.run")
        heap = int(re.search(r"^Total\s+\d+\s+(\d+)", command("GC.class_histogram"), re.M)[1]) / 1024
        return heap, int(re.search(r"Metaspace\s+used (\d+)K", command("GC.heap_info"))[1])
