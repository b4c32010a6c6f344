"""What the parts of the benchmark share: servers that are cleared away, and Markdown tables."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import TypeVar
from urllib.parse import urlsplit

from servers import ON_SERVER_CORE, ROOT, Anteroom, Server, free_port

USERS = 10_000
S = TypeVar("S", bound=Server)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def megabytes(values: Iterable[float]) -> list[str]:
    return [f"{value:.0f} MB" for value in values]


def peaks(servers: Iterable[Server]) -> list[str]:
    return megabytes(server.megabytes("VmHWM") for server in servers)


def postgres_at(port: int) -> str:
    return f"postgres://postgres@127.0.0.1:{port}/postgres"


class Rig:
    def __init__(self, stack: ExitStack, rounds: int, seconds: int) -> None:
        self.stack, self.rounds, self.seconds = stack, rounds, seconds

    def folder(self) -> Path:
        # Not under /tmp, which may be in memory and would make every flush free.
        parent = os.environ.get("BENCH_FOLDER", "/var/tmp")
        return Path(self.stack.enter_context(tempfile.TemporaryDirectory(dir=parent)))

    def keep(self, server: S) -> S:
        self.stack.callback(server.stop)
        return server

    def on_sqlite(self, name: str = "SQLite") -> Anteroom:
        return self.keep(Anteroom(name, self.folder(), None))

    def on_postgres(self, name: str = "PostgreSQL") -> Anteroom:
        """The database shares the server's core."""
        script, folder, port = str(ROOT / "tests/postgres"), str(self.folder()), free_port()
        subprocess.run([*ON_SERVER_CORE, script, "start", folder, str(port)], check=True)
        self.stack.callback(subprocess.run, [script, "stop", folder])
        return self.keep(Anteroom(name, self.folder(), postgres_at(port)))

    def move_database_away(self, server: Anteroom) -> None:
        """Restarts the server with a delay line before its PostgreSQL."""
        port, target = free_port(), urlsplit(server.postgres or "").port
        command = [sys.executable, str(ROOT / "benches/delay_line.py"), str(port), str(target)]
        line = self.stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
        self.stack.callback(line.terminate)
        if not (line.stdout and line.stdout.readline()):
            raise SystemExit("the delay line did not start")
        server.stop()
        server.env["ANTEROOM_DATABASE_URL"] = postgres_at(port)
        self.keep(server).start()
