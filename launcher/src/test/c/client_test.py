"""Runs the native client against a stand-in for a daemon. usage: client_test.py CLIENT"""
import os
import random
import re
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CLIENT = sys.argv.pop(1)
MESSAGES = Path(__file__).resolve().parents[4] / "bundles/protocol/src/main/java/dev/eciton/protocol/Message.java"
KINDS = re.findall(r"^    ([A-Z]+),?$", MESSAGES.read_text(), re.M)
FALLBACK = 99


def frame(kind, *strings, payload=b""):
    payload += b"".join(struct.pack(">I", len(each)) + each.encode() for each in strings)
    return struct.pack(">BI", KINDS.index(kind), len(payload)) + payload


ACCEPTED = frame("ACCEPTED", str(os.getpid()))


def receive(connection):
    kind, size = struct.unpack(">BI", connection.recv(5, socket.MSG_WAITALL))
    return KINDS[kind], connection.recv(size, socket.MSG_WAITALL) if size else b""


class ClientTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.server = self.listen("0")

    def listen(self, slot):
        (self.folder / f"{slot}.lock").touch()
        server = socket.socket(socket.AF_UNIX)
        self.addCleanup(server.close)
        server.bind(str(self.folder / f"{slot}.socket"))
        server.listen()
        server.settimeout(30)
        return server

    def start(self, *arguments):
        """In place of the Java launcher, a shell exits with FALLBACK."""
        command = [CLIENT, self.folder, "/bin/sh", "-c", f"exit {FALLBACK}", "-Deciton.home=/h", "-Deciton.launch.java=j",
                   "dev.eciton.launcher.Main", *arguments]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def accept(self, server=None):
        connection = (server or self.server).accept()[0]
        self.addCleanup(connection.close)
        kind, self.request = receive(connection)
        self.assertEqual(kind, "BUILD")
        return connection

    def begin(self):
        connection = self.accept()
        connection.sendall(ACCEPTED)
        self.assertEqual(receive(connection)[0], "GO")
        return connection

    def finish(self, client):
        out, err = client.communicate(timeout=30)
        self.assertNotRegex(err, b"Sanitizer|runtime error")
        return client.returncode, out, err

    def answer(self, answer):
        client = self.start()
        with self.accept() as connection:
            connection.sendall(answer)
            connection.shutdown(socket.SHUT_WR)
            return self.finish(client)

    def test_relays_streams_and_the_exit_code(self):
        client = self.start("a b", "")
        connection = self.begin()
        self.assertIn(frame("BUILD", "2", "distribution", "/h", "2", "a b", "")[5:], self.request)
        client.stdin.write(b"typed")
        client.stdin.flush()
        connection.sendall(frame("READ"))
        self.assertEqual(receive(connection), ("INPUT", b"typed"))
        connection.sendall(frame("OUT", payload=b"o\0" * 30_000) + frame("ERR", payload=b"e") + frame("EXIT", "7", "0", "-1"))
        self.assertEqual(self.finish(client), (7, b"o\0" * 30_000, b"e"))

    def test_tells_where_a_link_leads(self):
        (self.folder / "link").symlink_to("there")
        for name, target in ("link", "there"), ("missing", ""):
            client = self.start()
            connection = self.accept()
            connection.sendall(frame("LOOK", str(self.folder / name)))
            self.assertEqual(receive(connection), ("LOOK", frame("LOOK", target)[5:]))
            connection.sendall(ACCEPTED + frame("EXIT", "4", "0", "-1"))
            self.assertEqual(self.finish(client)[0], 4)
        self.assertEqual(self.answer(frame("LOOK", "x" * 5000))[0], FALLBACK)

    def test_a_signal_cancels_and_gives_the_exit_code(self):
        client = self.start()
        connection = self.begin()
        client.send_signal(signal.SIGTERM)
        self.assertEqual(receive(connection)[0], "CANCEL")
        connection.sendall(frame("ERR", payload=b"cancelled") + frame("EXIT", "1", "0", "-1"))
        self.assertEqual(self.finish(client), (143, b"", b"cancelled"))

    def test_waits_until_a_daemon_that_exits_has(self):
        client = self.start()
        with self.begin() as connection:
            connection.sendall(frame("EXIT", "0", "1", "-1"))
            self.assertRaises(subprocess.TimeoutExpired, client.wait, 0.3)
        self.assertEqual(self.finish(client)[0], 0)

    def test_tells_of_refusals_only_if_another_daemon_takes_the_build(self):
        refusal = frame("REFUSED", "5", "it is busy", "-1", "OTHER", "busy\n")
        self.assertEqual(self.answer(refusal), (FALLBACK, b"", b""))
        other = self.listen("1")
        client = self.start()
        self.accept().sendall(refusal)
        self.accept(other).sendall(ACCEPTED + frame("EXIT", "0", "0", "-1"))
        self.assertEqual(self.finish(client), (0, b"", b"busy\n"))

    def test_waits_for_a_replacement(self):
        (self.folder / "0.next").write_text(f"{os.getpid()}\n")
        client = self.start()
        self.accept().sendall(frame("REFUSED", "5", "it exits", "-1", "WAIT", ""))
        self.accept().close()
        self.begin().sendall(frame("EXIT", "3", "0", "-1"))
        self.assertEqual(self.finish(client)[0], 3)

    def test_tells_nothing_to_a_folder_that_others_can_enter(self):
        self.folder.chmod(0o755)
        self.assertEqual(self.finish(self.start())[0], FALLBACK)
        self.server.setblocking(False)
        self.assertRaises(BlockingIOError, self.server.accept)

    def test_a_truncated_answer_never_succeeds_nor_runs_a_build_twice(self):
        whole = ACCEPTED + frame("OUT", payload=b"abc") + frame("EXIT", "0", "0", "-1")
        for size in range(len(whole)):
            code, _, err = self.answer(whole[:size])
            self.assertEqual((code, b"ended unexpectedly" in err), (FALLBACK, False) if size < len(ACCEPTED) else (1, True))

    def test_random_frames_end_in_a_clear_failure(self):
        chance = random.Random(20260101)
        for _ in range(100):
            noise = b"".join(chance.choice([chance.randbytes(7), frame(chance.choice(KINDS), payload=chance.randbytes(size))])
                             for size in chance.choices(range(12), k=4))
            self.assertEqual(self.answer(noise)[0], FALLBACK)
            self.assertEqual(self.answer(ACCEPTED + noise)[0], 1)


unittest.main()
