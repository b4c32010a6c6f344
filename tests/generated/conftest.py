"""The real binary under `serve`, with a database and an admin key for each test."""

import json
import os
import secrets
import socket
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest
from mail_server import MailServer

START_TIMEOUT_SECONDS = 60


@dataclass(frozen=True)
class Server:
    url: str
    admin_key: str
    admin_key_id: str


@pytest.fixture
def mail():
    server = MailServer(free_port())
    server.controller.start()
    yield server
    server.controller.stop()


@pytest.fixture
def server(tmp_path: Path, mail: MailServer) -> Iterator[Server]:
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    settings = {
        "ANTEROOM_ISSUER": url,
        "ANTEROOM_LISTEN": f"127.0.0.1:{port}",
        "ANTEROOM_SECRET": secrets.token_hex(32),
        "ANTEROOM_SMTP_URL": f"smtp://127.0.0.1:{mail.controller.port}",
        "ANTEROOM_MAIL_FROM": "accounts@example.com",
        "ANTEROOM_BREACH_CHECK": "off",
        "ANTEROOM_DNS_SERVER": f"127.0.0.1:{free_port()}",
        "ANTEROOM_ORGANIZATIONS": "operators",
        "ANTEROOM_SIGNUP": "waitlist",
    }
    binary = os.environ["ANTEROOM_BIN"]
    add_key = [binary, "admin-key", "add", "python", "--json"]
    made = json.loads(subprocess.check_output(add_key, cwd=tmp_path, env=settings))
    with subprocess.Popen([binary, "serve"], cwd=tmp_path, env=settings) as process:
        try:
            wait_until_ready(process, url)
            yield Server(url, made["key"], made["id"])
        finally:
            process.kill()


@pytest.fixture
def closed_port() -> Iterator[int]:
    """Held but not listened on, so that whatever is sent there stays in the outbox."""
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        yield holder.getsockname()[1]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until_ready(process: subprocess.Popen[bytes], url: str) -> None:
    deadline = time.monotonic() + START_TIMEOUT_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        try:
            httpx.get(f"{url}/readyz").raise_for_status()
            return
        except httpx.HTTPError:
            time.sleep(0.05)
    pytest.fail("The server did not start.")
