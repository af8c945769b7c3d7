"""Starts osmo-bsc on a configuration, and prints as JSON the description, BSIC and channels of each BTS.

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


def ask(console: socket.socket, command: str = "") -> str:
    console.sendall(command.encode() + b"\r\n" if command else b"")
    answer = b""
    while not answer.endswith(b"OsmoBSC> "):
        block = console.recv(65536)
        if not block:
            sys.exit("osmo-bsc closed its console")
        answer += block
    return answer.decode(errors="replace")


def connect(process: subprocess.Popen, address: str) -> socket.socket:
    for _ in range(600):
        if process.poll() is not None:
            sys.exit("osmo-bsc refused the configuration:\n" + process.stderr.read().decode(errors="replace")[-2000:])
        try:
            return socket.create_connection((address, 4242), timeout=30)
        except ConnectionRefusedError:
            time.sleep(0.05)
    sys.exit("osmo-bsc did not open its console")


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
    with tempfile.NamedTemporaryFile("w", suffix=".cfg", encoding="utf-8") as copy:
        copy.write(configuration + "log stderr\n logging level force-all fatal\n")
        copy.flush()
        process = subprocess.Popen(["osmo-bsc", "-c", copy.name], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        try:
            with connect(process, address) as console:
                ask(console)
                stations = []
                for number in range(configuration.count("\n bts ")):
                    facts = ask(console, f"show bts {number}")
                    stations.append({
                        "description": re.search(r"Description: (.*?)\r", facts)[1],
                        "bsic": int(re.search(r"BSIC (\d+)", facts)[1]),
                        "channels": [int(n) for n in re.findall(r"is on ARFCN (\d+)", ask(console, f"show trx {number}"))],
                    })
                print(json.dumps(stations))
        finally:
            process.kill()
            process.wait()
