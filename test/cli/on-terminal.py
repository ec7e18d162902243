"""Runs a command on an 80-column pseudo-terminal, wired to this program's input and output.

Afterwards it says on standard error whether the command left the terminal's settings as it found them.
"""
import fcntl
import os
import select
import struct
import subprocess
import sys
import termios

master, slave = os.openpty()
fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack('HHHH', 24, 80, 0, 0))
settings = termios.tcgetattr(slave)
child = subprocess.Popen(
    sys.argv[1:], stdin=slave, stdout=slave, stderr=slave, start_new_session=True,
    preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))

while True:
    has_ended = child.poll() is not None
    ready = select.select([master, 0], [], [], 0.02)[0]
    if master in ready:
        sys.stdout.buffer.write(os.read(master, 65536))
        sys.stdout.buffer.flush()
    elif has_ended:
        break
    if 0 in ready:
        os.write(master, os.read(0, 1024))

print('restored' if termios.tcgetattr(master) == settings else 'changed', file=sys.stderr)
sys.exit(child.returncode)
