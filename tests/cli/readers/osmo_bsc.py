"""Starts osmo-bsc on a configuration, makes it build each BTS's System Information, and prints as JSON what it
says of each BTS, with the errors in its log. With a second file name, it also writes its configuration there.

It listens on a loopback address of its own, and its links to an STP and a media gateway lead to sockets
that this script holds, so that it meets nothing else on the machine.
"""
import json
import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def ask(console: socket.socket, command: str = "") -> str:
    console.sendall(command.encode() + b"\r\n" if command else b"")
    answer = b""
    while not answer.endswith((b"OsmoBSC> ", b"OsmoBSC# ")):
        block = console.recv(65536)
        if not block:
            sys.exit("osmo-bsc closed its console")
        answer += block
    return answer.decode(errors="replace")


def connect(process: subprocess.Popen, address: str, log: Path) -> socket.socket:
    for _ in range(600):
        if process.poll() is not None:
            sys.exit("osmo-bsc refused the configuration:\n" + log.read_text(errors="replace")[-2000:])
        try:
            return socket.create_connection((address, 4242), timeout=30)
        except ConnectionRefusedError:
            time.sleep(0.05)
    sys.exit("osmo-bsc did not open its console")


def describe(console: socket.socket, number: str, log: Path) -> dict:
    start = log.stat().st_size
    ask(console, f"bts {number} resend-system-information")
    facts = ask(console, f"show bts {number}")
    identity = re.search(r"has CI (\d+) LAC (\d+), BSIC (\d+)", facts)
    return {
        "description": re.search(r"Description: (.*?)\r", facts)[1],
        "band": re.search(r"in band (\w+)", facts)[1],
        "ci": int(identity[1]),
        "lac": int(identity[2]),
        "bsic": int(identity[3]),
        "channels": [int(n) for n in re.findall(r"is on ARFCN (\d+)", ask(console, f"show trx {number}"))],
        "log": log.read_bytes()[start:].decode(errors="replace").splitlines(),
    }


address = "127.{}.{}.{}".format(64 + (os.getpid() >> 16), os.getpid() >> 8 & 255, os.getpid() & 255)
with socket.create_server((address, 0)) as stp, socket.socket(type=socket.SOCK_DGRAM) as gateway:
    gateway.bind((address, 0))
    with open(sys.argv[1], encoding="utf-8") as file:
        configuration = file.read().replace("bind 127.0.0.1", f"bind {address}")
    configuration += (
        f" mgw remote-ip {address}\n mgw remote-port {gateway.getsockname()[1]}\n mgw local-ip {address}\n"
        f"cs7 instance 0\n point-code 0.23.3\n asp link {stp.getsockname()[1]} 0 ipa\n  remote-ip {address}\n"
        f"  local-ip {address}\n as core ipa\n  asp link\n  routing-key 0 0.23.3\n"
    ).replace(" mgw remote-ip", " asp-protocol ipa\n mgw remote-ip")
    with tempfile.TemporaryDirectory() as folder:
        copy, log = Path(folder, "osmo-bsc.cfg"), Path(folder, "log")
        logging = "log stderr\n logging filter all 1\n logging color 0\n logging print level 1\n"
        logging += " logging level set-all fatal\n logging level rr debug\n logging level nm error\n"
        copy.write_text(configuration + logging.replace("stderr", "stderr blocking-io"), encoding="utf-8")
        with log.open("wb") as errors:
            process = subprocess.Popen(["osmo-bsc", "-c", copy], stdout=subprocess.DEVNULL, stderr=errors)
        try:
            with connect(process, address, log) as console:
                ask(console)
                ask(console, "enable")
                print(json.dumps([describe(console, n, log) for n in re.findall(r"\n bts (\d+)", configuration)]))
                if len(sys.argv) > 2:
                    ask(console, "write")
                    Path(sys.argv[2]).write_bytes(copy.read_bytes())
        finally:
            process.kill()
            process.wait()
