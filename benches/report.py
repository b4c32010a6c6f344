"""The parts of the benchmark. Each prints a Markdown table for docs/performance.md."""

import argparse
import gzip
import os
import re
import statistics
import subprocess
import time
from contextlib import ExitStack

import greedy
import growth
import guarded_page
import load
import mail_sink
import organizations
import population
import timing
from cores import Ticks
from rig import USERS, Rig, heading, megabytes, peaks, row
from servers import ON_SERVER_CORE, ROOT, Peer, Server


class Benchmark(Rig):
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

        heading("Work", *(server.name for server in servers), "Steal")
        ratios, signing = [], []
        for work in load.TOKEN_WORK:
            is_signing = work == load.RS256_REFRESH
            results = load.compare(servers, work, self.rounds, self.seconds, lambda: signing.append(bare_rsa()) if is_signing else None)
            row(work.title, *results, load.most_stolen(results))
            ratios.append([work.title, *(f"{result.rate / results[0].rate:.1f}×" for result in results[1:])])
            if is_signing:
                bare = statistics.median(signing)
                ratios.append([f"The same, as a share of OpenSSL's {bare:,.0f} signatures a second", *(f"{result.rate / bare:.0%}" for result in results[1:])])
        row("Memory, idle", *megabytes(idle), "")
        row("Memory, most under token load", *peaks(servers), "")
        row("Start to first answer", *(f"{ms:.0f} ms" for ms in starts), "")
        heading("As a multiple of the peer", *(server.name for server in servers[1:]))
        for cells in ratios:
            row(*cells)
        print(f"\nThe sign-in page with its assets: {page_weight(sqlite)}.")

    def distance(self) -> None:
        server = self.on_postgres()
        population.populate(server, USERS)
        self.move_database_away(server)
        heading("With 1 ms to PostgreSQL", "Under load", "One caller", "Steal")
        for work in [*load.ES256_WORK, load.PASSWORD_WORK]:
            results = load.compare([server], work, self.rounds, self.seconds)
            alone = load.run(server, work, self.seconds, connections=1)
            row(work.title, *results, f"{1000 / alone.rate:.1f} ms", load.most_stolen([*results, alone]))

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

    def soak(self) -> None:
        server = self.on_sqlite()
        population.populate(server, USERS)
        # No minute is repeated for steal, or the load would outlast its access tokens.
        results = [load.run_once(server, load.MIXED_WORK, 60) for _ in range(10)]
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
        for server in (self.on_sqlite(), self.on_postgres()):
            for title, medians in timing.measure(server, samples=40):
                cells = (f"{medians[kind]:.1f}" if kind in medians else "" for kind in kinds)
                spreads.append(max(medians.values()) - min(medians.values()))
                row(f"{server.name}, {title}", *cells, f"{spreads[-1]:.1f}")
        if max(spreads) > 2:
            raise SystemExit("some medians are more than 2 ms apart")

    def greedy(self) -> None:
        heading("Median, ms, while one user", "Sign-in", "Token check", "Reset mail", "That user got")
        ratios: list[float] = []
        for server in (self.on_sqlite(), self.on_postgres()):
            usual: list[float] = []
            for title, times, statuses in greedy.measure(server):
                usual = usual or times
                ratios += (ms / base for ms, base in zip(times, usual))
                cells = (f"{ms:.1f} ({ms / base:.1f}×)" for ms, base in zip(times, usual))
                row(f"{server.name}: {title}", *cells, ", ".join(f"{count} × {status}" for status, count in sorted(statuses.items())))
            server.stop()
        if max(ratios) > 2:
            raise SystemExit("an ordinary user waited more than twice as long as usual")


def restart(server: Server) -> float:
    server.stop()
    return server.start()


def bare_rsa() -> float:
    """The ceiling on any work that ends in an RS256 token."""
    command = [*ON_SERVER_CORE, "openssl", "speed", "-mr", "-seconds", "1", "rsa2048"]
    return float(subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL).split("+F2:")[1].split(":")[2])


def page_weight(server: Server) -> str:
    page = server.send("/login")
    replies = [page, *map(server.send, re.findall(r'"(/assets/[^"]+)"', page.body))]
    if any(reply.status != 200 for reply in replies):
        raise SystemExit("the sign-in page did not load")
    parts = [reply.body for reply in replies]
    plain, compressed = sum(len(part.encode()) for part in parts), sum(len(gzip.compress(part.encode())) for part in parts)
    return f"{plain / 1000:.1f} KB as sent; {compressed / 1000:.1f} KB if gzipped"


def main() -> None:
    parts = {"speed": Benchmark.speed, "distance": Benchmark.distance, "passwords": Benchmark.passwords, "growth": growth.report, "guard": guarded_page.report, "timing": Benchmark.timing, "soak": Benchmark.soak, "greedy": Benchmark.greedy, "organizations": organizations.report}
    parser = argparse.ArgumentParser(prog="benches/run")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(parts)}; all by default")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--seconds", type=int, default=2, help="of each round")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    os.sched_setaffinity(0, {1})
    os.environ["BENCH_SMTP_PORT"] = str(mail_sink.start())
    for name in arguments.parts or parts:
        ticks = Ticks()
        with ExitStack() as stack:
            parts[name](Benchmark(stack, arguments.rounds, arguments.seconds))
        print(f"\nSteal during `{name}`: {ticks.stolen():.1%}.", flush=True)


if __name__ == "__main__":
    main()
