"""Running wrk, on the second core."""

import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass

from cores import Ticks
from population import VERIFIER, basic, query
from servers import ON_LOAD_CORE, ROOT, SESSION_IDLE_SECONDS, Anteroom, Server

CONNECTIONS = 32
# One access token in this many is one that the server has never checked.
FIRST_SEEN_EVERY = 20
MOST_CHECKS_A_SECOND = 80_000
# A round in which the host took more of the processors' time is repeated.
MOST_STOLEN = 0.03
TRIES = 5


@dataclass(frozen=True)
class Workload:
    title: str
    name: str
    client: str = "RS256"


USERINFO = Workload("Userinfo", "userinfo", "ES256")
RS256_REFRESH = Workload("Refresh, RS256 ID token", "refresh")
TOKEN_WORK = [
    USERINFO,
    Workload("Introspection, access token", "introspection", "ES256"),
    Workload("Introspection, refresh token", "liveness", "ES256"),
    RS256_REFRESH,
    Workload("Refresh, ES256 ID token", "refresh", "ES256"),
    Workload("Authorize and redeem, RS256", "authorize"),
    Workload("Authorize and redeem, ES256", "authorize", "ES256"),
]
ES256_WORK = [work for work in TOKEN_WORK if work.client == "ES256"]
PASSWORD_WORK = Workload("Password sign-in", "password")
MIXED_WORK = Workload("Mixed", "mixed")


@dataclass
class Result:
    rate: float
    p50: float
    p99: float
    megabytes: float
    stolen: float

    def __str__(self) -> str:
        return f"{self.rate:,.0f}/s ({self.p50:.1f}, {self.p99:.1f})"


def run(server: Server, work: Workload, seconds: int, connections: int = CONNECTIONS) -> Result:
    for _ in range(TRIES):
        # The peer's tokens are opaque, so the first check of one is like any other.
        has_new_tokens = isinstance(server, Anteroom) and work.name in ("userinfo", "introspection")
        if has_new_tokens:
            mint(server, "unseen", MOST_CHECKS_A_SECOND * seconds // FIRST_SEEN_EVERY)
        result = run_once(server, work, seconds, connections, FIRST_SEEN_EVERY if has_new_tokens else 0)
        if result.stolen <= MOST_STOLEN:
            break
    return result


def mint(server: Server, name: str, count: int) -> None:
    """Refreshes until the ES256 client's list of that name holds so many access tokens."""
    folder = server.lists / "ES256"
    (folder / name).touch()
    tokens = (folder / name).read_text().split()
    while len(tokens) < count:
        run_once(server, Workload("Minting", "mint", "ES256"), 1 + (count - len(tokens)) // 8000)
        tokens += (folder / "minted").read_text().split()
    (folder / name).write_text("\n".join(tokens))


def run_once(server: Server, work: Workload, seconds: int, connections: int = CONNECTIONS, first_seen_every: int = 0) -> Result:
    """Stops the benchmark if any reply is wrong or any connection fails."""
    folder = server.lists / work.client
    command = [
        *ON_LOAD_CORE, "wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "30s", "-s", str(ROOT / "benches/load.lua"),
        f"http://127.0.0.1:{server.port}", "--", work.name, str(folder), basic(work.client), query(work.client), VERIFIER, str(first_seen_every),
    ]
    ticks = Ticks()
    lines = subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout.splitlines()
    stolen, megabytes = ticks.stolen(), server.megabytes()
    _, rate, p50, p99, failed, *example = next(line for line in lines if line.startswith("RESULT")).split()
    if int(failed) > 0 or float(rate) == 0:
        raise SystemExit(f"{server.name}, {work.title}: {failed} wrong replies, such as: {' '.join(example)}")
    if work.name == "refresh" and len((folder / "refresh").read_text().split()) / float(rate) < SESSION_IDLE_SECONDS / 10_000:
        raise SystemExit(f"{server.name}: a session was refreshed again too soon for its use to be recorded")
    return Result(float(rate), float(p50), float(p99), megabytes, stolen)


def most_stolen(results: list[Result]) -> str:
    return f"{max(result.stolen for result in results):.1%}"


def median(results: list[Result]) -> Result:
    """Of rate and latency. Of memory and steal it keeps the most."""
    rate, p50, p99 = (statistics.median(values) for values in zip(*((one.rate, one.p50, one.p99) for one in results)))
    return Result(rate, p50, p99, max(one.megabytes for one in results), max(one.stolen for one in results))


def compare(servers: list[Server], work: Workload, rounds: int, seconds: int, after_each_round: Callable[[], None] = lambda: None) -> list[Result]:
    """The servers take turns, so that a noisy moment falls on all of them. A warm-up comes first."""
    for server in servers:
        run(server, work, server.warm_up_seconds)
    results: list[list[Result]] = [[] for _ in servers]
    for first in range(rounds):
        for turn in range(len(servers)):
            at = (first + turn) % len(servers)
            results[at].append(run(servers[at], work, seconds))
        after_each_round()
    return [median(own) for own in results]
