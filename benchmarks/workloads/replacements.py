"""A deployed bundle with dependencies, replaced again and again under running builds."""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from harness.session import Session
from harness.tools import DISTRIBUTION

HERE = Path(__file__).resolve().parent


def replacements(session: Session) -> None:
    """replace a bundle with dependencies 10,000 times (or $REPLACEMENTS) under two running builds"""
    with tempfile.TemporaryDirectory() as folder:
        status = subprocess.run(["java", "-Xmx512m", "-XX:+UseSerialGC", "-cp", DISTRIBUTION / "lib" / "dev.eciton.embed.jar",
                                 HERE / "Replacements.java", DISTRIBUTION, folder, os.environ.get("REPLACEMENTS", "10000")]).returncode
    if status:
        sys.exit("The replacements failed a build, or left something behind.")


MODES = {"replacements": replacements}
