"""The output cache: hits beside Ant, and a shared cache and a miss beside --no-cache."""
import shutil
import socket
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from harness.tools import Eciton
from harness.workload import files_below_out
from workloads.large import large
from workloads.library import library

NGINX = """daemon off; master_process off; pid nginx.pid; events {{}}
http {{
  access_log off; log_not_found off;
  client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp; uwsgi_temp_path tmp; scgi_temp_path tmp;
  server {{ listen 127.0.0.1:{port}; root data; dav_methods PUT; create_full_put_path on; client_max_body_size 0; }}
}}"""

CLEAN = ["clean", "jar"]


@contextmanager
def nginx(folder: Path):
    """Serves a cache on loopback, and gives its URL."""
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin") or sys.exit("This needs nginx.")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    folder.mkdir()
    (folder / "nginx.conf").write_text(NGINX.format(port=port))
    server = subprocess.Popen([program, "-p", f"{folder}/", "-c", "nginx.conf", "-e", "stderr"])
    try:
        while not (folder / "nginx.pid").exists():
            if server.poll() is not None:
                sys.exit("nginx did not start.")
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}"
    finally:
        server.terminate()
        server.wait()


def beside_no_cache(name: str, session, run, flags: list, runs: int, warm_up: int) -> None:
    """Takes turns at the clean build with some flags and with --no-cache, and prints a row."""
    sides = [(library(name, CLEAN).lay_out(session.folder(name)), each) for each in (flags, ["--no-cache"])]
    samples = [[run(folder, each + CLEAN) for folder, each in sides] for _ in range(warm_up + runs)][warm_up:]
    if files_below_out(sides[0][0]) != files_below_out(sides[1][0]):
        sys.exit(f"{name}: the files differ from those of --no-cache.")
    cached, plain = [statistics.median(side) for side in zip(*samples)]
    print(f"| {name} | {cached:.2f} s | {plain:.2f} s | {plain / cached:.2f} |", flush=True)


def cache(session) -> None:
    """time a shared cache, and a miss, beside --no-cache"""
    print("| clean build | with the cache | `--no-cache` | times faster |\n|---|---|---|---|")
    daemon = session.daemon()

    def after_emptying(folder: Path, arguments: list) -> float:
        shutil.rmtree(daemon.user_home / "cache/outputs", ignore_errors=True)
        return daemon.run(folder, arguments)[0]

    def as_a_new_user(folder: Path, arguments: list) -> float:
        return Eciton(session.folder("user"), False).run(folder, arguments)[0]

    with nginx(session.folder("nginx")) as url:
        after_emptying(library("push", CLEAN).lay_out(session.folder("push")), ["--cache-url", url, "--cache-push", "jar"])
        beside_no_cache("miss", session, after_emptying, [], session.runs or 9, session.warm_up or 5)
        beside_no_cache("nginx, daemon", session, after_emptying, ["--cache-url", url], session.runs or 5, 2)
        beside_no_cache("nginx, empty user folder", session, as_a_new_user, ["--cache-url", url], session.runs or 3, 0)


WORKLOADS = [
    library("cached", CLEAN, cache=True, mill=None, runs=3, warm_up=15),
    large("large-cached", ["clean", "dist"], cache=True, runs=3, warm_up=6),
]

MODES = {"cache": cache}
