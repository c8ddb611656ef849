"""Times tools on workloads, and checks that they agree."""
import dataclasses
import os
import re
import statistics
import sys
import time
from pathlib import Path
from typing import Optional

from harness.tools import Ant, Eciton, Mill, Tool
from harness.workload import Workload, digests


class Session:
    """One run of the benchmark: a scratch folder, a user folder for Eciton, and the tools that were started."""

    def __init__(self, work: Path, runs: Optional[int], warm_up: Optional[int]):
        self.work = work
        self.runs = runs
        self.warm_up = warm_up
        self.tools = []
        self.folders = 0
        self.settled = False

    def folder(self, name: str) -> Path:
        """The name of a new folder, which does not exist yet."""
        self.folders += 1
        return self.work / f"{name}-{self.folders}"

    def ant(self) -> Ant:
        return self.keep(Ant(self.folder("ant")))

    def mill(self) -> Mill:
        return self.keep(Mill())

    def daemon(self, jvm_options: str = "") -> Eciton:
        tool = self.keep(Eciton(self.work / "home", True, jvm_options))
        if not self.settled:
            tool.settle(self.folder("first"))
            self.settled = True
        return tool

    def without_daemon(self, jvm_options: str = "") -> Eciton:
        self.daemon(jvm_options)
        return self.keep(Eciton(self.work / "home", False, jvm_options))

    def keep(self, tool):
        self.tools.append(tool)
        return tool

    def close(self) -> None:
        for tool in self.tools:
            tool.reset()

    def measure(self, workload: Workload, tools: list, runs: Optional[int] = None, warm_up: Optional[int] = None) -> list:
        """Runs the tools in turn, each in a folder of its own. Gives each one's median seconds and peak megabytes."""
        runs = runs or self.runs or workload.runs
        warm_up = warm_up or self.warm_up or workload.warm_up
        scratch = self.folder("scratch")
        scratch.mkdir()
        with workload.around(scratch) as more_flags:
            workload = dataclasses.replace(workload, flags=workload.flags + (more_flags or []))
            lanes = [Lane(tool, workload, self.folder(workload.name)) for tool in tools]
            for lane in lanes:
                # A tool that starts afresh each time needs one run to fill the folder, and one more to settle in it.
                count = warm_up if lane.tool.resident else 1 if "clean" in workload.targets or workload.edit else 2
                for number in range(-runs - count, -runs):
                    lane.run(number + 1)
            samples = [[lane.run(number + 1) for lane in lanes] for number in range(-runs, 0)]
            for lane in lanes:
                lane.tool.reset()
        for lane in lanes[1:]:
            lane.check_against(lanes[0])
        return [(statistics.median(s for s, _ in own), max(m for _, m in own)) for own in zip(*samples)]


class Lane:
    """One tool at work on one workload."""

    def __init__(self, tool: Tool, workload: Workload, folder: Path):
        self.tool = tool
        self.workload = workload
        self.folder = workload.lay_out(folder)
        self.finished = None
        tool.begin(workload, self.folder)

    def run(self, number: int) -> tuple:
        if self.workload.edit and self.finished:
            time.sleep(max(0.0, self.finished + self.tool.blind_seconds - time.monotonic()))
            self.workload.edit(self.folder, number)
        self.workload.prepare(self.tool, self.folder)
        if isinstance(self.tool, Mill) and self.workload.mill.before:
            self.tool.run(self.folder, self.workload.mill.before)
        os.sync()
        sample = self.tool.run(self.folder, self.tool.arguments(self.workload))
        self.finished = time.monotonic()
        return sample

    def outcome(self) -> dict:
        echoes = re.findall(r"^ *\[echo\] .*", self.tool.log, re.M)
        return {**self.workload.outcome(self.folder), **{f"echo {number}": line for number, line in enumerate(echoes)}}

    def check_against(self, first: "Lane") -> None:
        if isinstance(self.tool, Mill):
            mine, theirs = [{name: digest for name, digest in digests(folder / jar, "").items()
                             if name.endswith(".class") and not name.endswith("package-info.class")}
                            for folder, jar in zip((self.folder, first.folder), self.workload.mill.jars)]
        else:
            mine, theirs = self.outcome(), first.outcome()
        if not mine:
            sys.exit(f"{self.workload.name}: {self.tool.name} left nothing to compare.")
        if mine != theirs:
            odd = sorted(name for name in {*mine, *theirs} if mine.get(name, 0) != theirs.get(name, 0))
            sys.exit(f"{self.workload.name}: {self.tool.name} and {first.tool.name} differ in {len(odd)} files: {odd[:5]}")
