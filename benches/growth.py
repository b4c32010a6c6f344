"""A million users: their import, every rate beside that at 10,000, and the console."""

import statistics
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import console
import cores
import crowd
import load
import population
from rig import USERS, Rig, heading, peaks, row
from servers import Anteroom, Server

MILLION = 1_000_000
SLOWEST_PAGE_MS = 100


def import_beside_sign_ins(server: Anteroom) -> list[str]:
    """One user signs in once a second for as long as the import lasts."""
    population.write_users(server, MILLION)
    server.start()
    browser, csrf = server.form()
    form = {"csrf": csrf, "email": "first@example.test", "password": population.PASSWORD}
    times: list[float] = []
    statuses: Counter[int] = Counter()
    with ThreadPoolExecutor() as pool:
        importing = pool.submit(population.import_users, server)
        while not importing.done():
            began = time.perf_counter()
            statuses[server.send("/login", form, {"Cookie": browser}).status] += 1
            times.append((time.perf_counter() - began) * 1000)
            time.sleep(1)
    seconds, megabytes = importing.result()
    return [
        f"{seconds:.1f} s, {megabytes:.0f} MB",
        f"{statistics.median(times):.0f} ms ({max(times):.0f})",
        f"{statuses.total() - statuses[303]} of {statuses.total()}",
    ]


def search_time(server: Anteroom) -> str:
    key = server.run("admin-key", "add", "benchmark").split("key: ")[-1].strip()
    times = []
    for user in range(50):
        path = f"/admin/v1/users?q={population.scattered('name', user)[:6]}"
        began = time.perf_counter()
        reply = server.send(path, headers={"Authorization": f"Bearer {key}"})
        times.append((time.perf_counter() - began) * 1000)
        if population.address(user) not in reply.body:
            raise SystemExit(f"the search missed a user: {reply.body}")
    return f"{statistics.median(times):.1f} ms"


def compare_rates(rig: Rig, database: str, small: Anteroom, large: Anteroom) -> None:
    cookies = population.add_history(large, MILLION)
    many = crowd.gather(large, MILLION)
    large.stop()
    large.start()
    many.process = large.process
    cores.wait_until_quiet()
    population.populate(small, USERS)
    population.get_tokens(large, cookies)
    crowd.give_access_tokens(many)

    servers: list[Server] = [small, large, many]
    heading(database, *(server.name for server in servers), "Steal")
    for work in [*load.TOKEN_WORK, load.PASSWORD_WORK]:
        if work == load.PASSWORD_WORK:
            row("Memory, most under token load", peaks([small])[0], "", peaks([many])[0], "")
            servers.remove(many)
        first, *others = results = load.compare(servers, work, rig.rounds, rig.seconds)
        shares = [f"{other.rate:,.0f}/s, {other.rate / first.rate:.0%}" for other in others]
        row(work.title, f"{first.rate:,.0f}/s", *[*shares, ""][:2], load.most_stolen(results))
    row("Admin search by name", search_time(small), search_time(large), "", "")


def report(outer: Rig) -> None:
    imports, pages = {}, {}
    makers: dict[str, Callable[[Rig, str], Anteroom]] = {
        "SQLite": Rig.on_sqlite,
        "PostgreSQL": Rig.on_postgres,
    }
    for database, make in makers.items():
        with ExitStack() as stack:
            rig = Rig(stack, outer.rounds, outer.seconds)
            small, large = make(rig, f"{USERS:,} users"), make(rig, "A million")
            imports[database] = import_beside_sign_ins(large)
            compare_rates(rig, database, small, large)
            cores.wait_until_quiet()
            pages[database] = dict(console.measure(large, MILLION))

    heading("A million users", "Import", "Sign-in meanwhile: median (slowest)", "Refused")
    for database, cells in imports.items():
        row(database, *cells)
    heading("Median and slowest, ms", *pages)
    for title in pages["SQLite"]:
        both = [times[title] for times in pages.values()]
        row(title, *(f"{statistics.median(times):.0f} ({max(times):.0f})" for times in both))
    if max(max(times) for result in pages.values() for times in result.values()) > SLOWEST_PAGE_MS:
        raise SystemExit(f"a page took more than {SLOWEST_PAGE_MS} ms")
