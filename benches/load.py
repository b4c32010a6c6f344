"""Running wrk, on the second core."""

import statistics
import subprocess
from dataclasses import dataclass

from population import VERIFIER, basic, query
from servers import ON_LOAD_CORE, ROOT, Server

CONNECTIONS = 32


@dataclass(frozen=True)
class Workload:
    title: str
    name: str
    client: str = "RS256"


TOKEN_WORK = [
    Workload("Userinfo", "userinfo"),
    Workload("Introspection, access token", "introspection"),
    Workload("Introspection, refresh token", "liveness"),
    Workload("Refresh, RS256 ID token", "refresh"),
    Workload("Refresh, ES256 ID token", "refresh", "ES256"),
    Workload("Authorize and redeem, RS256", "authorize"),
    Workload("Authorize and redeem, ES256", "authorize", "ES256"),
]
PASSWORD_WORK = Workload("Password sign-in", "password")
MIXED_WORK = Workload("Mixed", "mixed")


@dataclass
class Result:
    rate: float
    p50: float
    p99: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.rate:,.0f}/s ({self.p50:.1f}, {self.p99:.1f})"


def run(server: Server, work: Workload, seconds: int) -> Result:
    """Stops the benchmark if any reply is wrong or any connection fails."""
    folder = server.folder / work.client
    command = [
        *ON_LOAD_CORE, "wrk", "-t1", f"-c{CONNECTIONS}", f"-d{seconds}s", "--timeout", "30s", "-s", str(ROOT / "benches/load.lua"),
        f"http://127.0.0.1:{server.port}", "--", work.name, str(folder), basic(work.client), query(work.client), VERIFIER,
    ]
    lines = subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout.splitlines()
    megabytes = server.megabytes()
    _, rate, p50, p99, failed, *example = next(line for line in lines if line.startswith("RESULT")).split()
    if int(failed) > 0 or float(rate) == 0:
        raise SystemExit(f"{server.name}, {work.title}: {failed} wrong replies, such as: {' '.join(example)}")
    if tokens := [line.split()[1] for line in lines if line.startswith("TOKEN")]:
        (folder / "refresh").write_text("\n".join(tokens))
    return Result(float(rate), float(p50), float(p99), megabytes)


def median(results: list[Result]) -> Result:
    """Of rate and latency. Of memory it keeps the most."""
    rate, p50, p99 = (statistics.median(values) for values in zip(*((one.rate, one.p50, one.p99) for one in results)))
    return Result(rate, p50, p99, max(one.megabytes for one in results))


def compare(servers: list[Server], work: Workload, rounds: int, seconds: int) -> list[Result]:
    """The servers take turns, so that a noisy moment falls on all of them. A warm-up comes first."""
    for server in servers:
        run(server, work, server.warm_up_seconds)
    results: list[list[Result]] = [[] for _ in servers]
    for first in range(rounds):
        for turn in range(len(servers)):
            at = (first + turn) % len(servers)
            results[at].append(run(servers[at], work, seconds))
    return [median(own) for own in results]
