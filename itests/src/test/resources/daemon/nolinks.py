"""usage: nolinks.py landlock|seccomp COMMAND...   Runs a command that the kernel forbids to make symbolic links."""
import ctypes
import errno
import os
import platform
import struct
import sys

libc = ctypes.CDLL(None, use_errno=True)


def call(function, *arguments):
    result = function(*(ctypes.c_long(each) if isinstance(each, int) else each for each in arguments))
    if result < 0:
        sys.exit(os.strerror(ctypes.get_errno()))
    return result


def landlock():
    create_ruleset, restrict_self, make_symbolic_link = 444, 446, 1 << 12
    rules = call(libc.syscall, create_ruleset, struct.pack("Q", make_symbolic_link), 8, 0)
    call(libc.syscall, restrict_self, rules, 0)


def seccomp():
    load, jump_if_equal, give, fail, allow = 0x20, 0x15, 0x06, 0x50000, 0x7FFF0000
    set_seccomp, filter_mode = 22, 2
    steps = [(load, 0, 0, 0)]
    for number in {"x86_64": [88, 266], "aarch64": [36]}[platform.machine()]:
        steps += [(jump_if_equal, 0, 1, number), (give, 0, 0, fail | errno.EPERM)]
    steps.append((give, 0, 0, allow))
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    call(libc.prctl, set_seccomp, filter_mode, struct.pack("HP", len(steps), ctypes.addressof(code)), 0, 0)


SET_NO_NEW_PRIVS = 38
call(libc.prctl, SET_NO_NEW_PRIVS, 1, 0, 0, 0)
{"landlock": landlock, "seccomp": seccomp}[sys.argv[1]]()
os.execvp(sys.argv[2], sys.argv[2:])
