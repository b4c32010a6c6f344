"""The parts of the benchmark. Each prints a Markdown table for docs/performance.md."""

import argparse
import gzip
import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import TypeVar

import console
import greedy
import load
import mail_sink
import population
import timing
from servers import ON_SERVER_CORE, ROOT, Anteroom, Peer, Server, free_port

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


class Benchmark:
    def __init__(self, stack: ExitStack, rounds: int, seconds: int) -> None:
        self.stack, self.rounds, self.seconds = stack, rounds, seconds

    def folder(self) -> Path:
        # Not under /tmp, which may be in memory and would make every flush free.
        return Path(self.stack.enter_context(tempfile.TemporaryDirectory(dir=os.environ.get("BENCH_FOLDER", "/var/tmp"))))

    def keep(self, server: S) -> S:
        self.stack.callback(server.stop)
        return server

    def on_sqlite(self, name: str = "Anteroom, SQLite") -> Anteroom:
        return self.keep(Anteroom(name, self.folder()))

    def on_postgres(self) -> Anteroom:
        """The database shares the server's core."""
        script, folder, port = str(ROOT / "tests/postgres"), str(self.folder()), free_port()
        subprocess.run([*ON_SERVER_CORE, script, "start", folder, str(port)], check=True)
        self.stack.callback(subprocess.run, [script, "stop", folder])
        return self.keep(Anteroom("Anteroom, PostgreSQL", self.folder(), f"postgres://postgres@127.0.0.1:{port}/postgres"))

    def speed(self) -> None:
        peer, sqlite, postgres = self.keep(Peer(self.folder())), self.on_sqlite(), self.on_postgres()
        servers: list[Server] = [peer, sqlite, postgres]
        for server in (sqlite, postgres):
            population.populate(server, USERS)
        peer.start()
        starts = [statistics.median(restart(server) for _ in range(5)) for server in servers]
        time.sleep(2)
        idle = [server.megabytes() for server in servers]
        population.get_tokens(peer, population.sign_in_to_peer(peer))

        heading("Work", *(server.name for server in servers), "SQLite ÷ peer")
        for work in load.TOKEN_WORK:
            results = load.compare(servers, work, self.rounds, self.seconds)
            row(work.title, *results, f"{results[1].rate / results[0].rate:.1f}×")
        row("Memory, idle", *megabytes(idle), "")
        row("Memory, most under token load", *peaks(servers), "")
        row("Start to first answer", *(f"{ms:.0f} ms" for ms in starts), "")
        row("Sign-in page with its assets", "", page_weight(sqlite), "", "")
        row("RSA-2048 signatures alone", f"OpenSSL: {bare_rsa():,.0f}/s", "", "", "")

    def passwords(self) -> None:
        """Each round is set against the bare rate just before and after it, since a shared
        machine's speed drifts by more than the difference that is being measured."""
        command = [*ON_SERVER_CORE, str(ROOT / "benches/argon2/target/release/bare-argon2")]
        heading("Password sign-in", "Measured", "Bare Argon2id", "Share")
        for server in (self.on_sqlite(), self.on_postgres()):
            population.populate(server, population.ACTIVE_USERS)
            bare, results = [float(subprocess.check_output(command))], []
            for _ in range(self.rounds):
                results.append(load.run(server, load.PASSWORD_WORK, self.seconds * 4))
                time.sleep(0.2)
                bare.append(float(subprocess.check_output(command)))
            shares = [2 * result.rate / (before + after) for result, before, after in zip(results, bare, bare[1:])]
            row(server.name, load.median(results), f"{statistics.median(bare):.0f}/s", f"{statistics.median(shares):.0%}")

    def growth(self) -> None:
        sizes = [USERS, USERS * 10, USERS * 100]
        servers = [self.on_sqlite(f"{size:,} users") for size in sizes]
        imports = [population.populate(server, size) for server, size in zip(servers, sizes)]
        heading("Work", *(server.name for server in servers), "Largest ÷ smallest")
        for work in [*load.TOKEN_WORK, load.PASSWORD_WORK]:
            if work == load.PASSWORD_WORK:
                row("Memory, most under token load", *peaks(servers), "")
            results = load.compare(list(servers), work, self.rounds, self.seconds)
            row(work.title, *results, f"{results[-1].rate / results[0].rate:.0%}")
        row("Admin search by name", *(f"{search_time(server):.1f} ms" for server in servers), "")
        row("`user import`", *(f"{seconds:.1f} s, {peak:.0f} MB" for seconds, peak in imports), "")

    def console(self) -> None:
        results = []
        for server in (self.on_sqlite("SQLite"), self.on_postgres()):
            results.append(dict(console.measure(server, USERS * 100)))
            server.stop()
        heading("Median and slowest, ms", "SQLite", "PostgreSQL")
        for title in results[0]:
            row(title, *(f"{statistics.median(times[title]):.0f} ({max(times[title]):.0f})" for times in results))
        if max(max(times) for result in results for times in result.values()) > 100:
            raise SystemExit("a page took more than 100 ms")

    def soak(self) -> None:
        server = self.on_sqlite()
        population.populate(server, USERS)
        results = [load.run(server, load.MIXED_WORK, 60) for _ in range(10)]
        heading("Minute", *(str(minute + 1) for minute in range(len(results))))
        row("Requests a second", *(f"{result.rate:,.0f}" for result in results))
        row("Memory, MB", *(f"{result.megabytes:.0f}" for result in results))
        first, second = (max(result.megabytes for result in half) for half in (results[:5], results[5:]))
        if second > first * 1.1:
            raise SystemExit("memory grew by more than a tenth in the second half")

    def timing(self) -> None:
        kinds = ["unknown", "ordinary", "disabled", "passwordless", "bcrypt"]
        heading("Median, ms", *(kind.capitalize() for kind in kinds), "Spread")
        spreads = []
        for server in (self.on_sqlite("SQLite"), self.on_postgres()):
            for title, medians in timing.measure(server, samples=40):
                cells = (f"{medians[kind]:.1f}" if kind in medians else "" for kind in kinds)
                spreads.append(max(medians.values()) - min(medians.values()))
                row(f"{server.name.split()[-1]}, {title}", *cells, f"{spreads[-1]:.1f}")
        if max(spreads) > 2:
            raise SystemExit("some medians are more than 2 ms apart")

    def greedy(self) -> None:
        heading("Median, ms, while one user", "Sign-in", "Token check", "Reset mail", "That user got")
        ratios: list[float] = []
        for server in (self.on_sqlite("SQLite"), self.on_postgres()):
            usual: list[float] = []
            for title, times, statuses in greedy.measure(server):
                usual = usual or times
                ratios += (ms / base for ms, base in zip(times, usual))
                cells = (f"{ms:.1f} ({ms / base:.1f}×)" for ms, base in zip(times, usual))
                row(f"{server.name.split()[-1]}: {title}", *cells, ", ".join(f"{count} × {status}" for status, count in sorted(statuses.items())))
            server.stop()
        if max(ratios) > 2:
            raise SystemExit("an ordinary user waited more than twice as long as usual")


def restart(server: Server) -> float:
    server.stop()
    return server.start()


def bare_rsa() -> float:
    """The ceiling on any work that ends in an RS256 token."""
    command = [*ON_SERVER_CORE, "openssl", "speed", "-mr", "-seconds", "2", "rsa2048"]
    return float(subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL).split("+F2:")[1].split(":")[2])


def page_weight(server: Server) -> str:
    page = server.send("/login")
    replies = [page, *map(server.send, re.findall(r'"(/assets/[^"]+)"', page.body))]
    if any(reply.status != 200 for reply in replies):
        raise SystemExit("the sign-in page did not load")
    parts = [reply.body for reply in replies]
    plain, compressed = sum(len(part.encode()) for part in parts), sum(len(gzip.compress(part.encode())) for part in parts)
    return f"{plain / 1000:.1f} KB as sent; {compressed / 1000:.1f} KB if gzipped"


def search_time(server: Anteroom) -> float:
    key = server.run("admin-key", "add", "benchmark").split("key: ")[-1].strip()
    times = []
    for user in range(50):
        began = time.perf_counter()
        reply = server.send(f"/admin/v1/users?q={population.scattered('name', user)[:6]}", headers={"Authorization": f"Bearer {key}"})
        times.append((time.perf_counter() - began) * 1000)
        if population.address(user) not in reply.body:
            raise SystemExit(f"the search missed a user: {reply.body}")
    return statistics.median(times)


def main() -> None:
    parts = {"speed": Benchmark.speed, "passwords": Benchmark.passwords, "growth": Benchmark.growth, "timing": Benchmark.timing, "soak": Benchmark.soak, "greedy": Benchmark.greedy, "console": Benchmark.console}
    parser = argparse.ArgumentParser(prog="benches/run")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(parts)}; all by default")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--seconds", type=int, default=3, help="of each round")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    os.sched_setaffinity(0, {1})
    os.environ["BENCH_SMTP_PORT"] = str(mail_sink.start())
    for name in arguments.parts or parts:
        with ExitStack() as stack:
            parts[name](Benchmark(stack, arguments.rounds, arguments.seconds))


if __name__ == "__main__":
    main()
