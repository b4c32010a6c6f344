"""Pages and token checks with many organizations, of which one is large."""

import statistics
import time
from collections.abc import Iterator

import console
import load
import population
from population import Row, insert
from rig import Rig, heading, row
from servers import Anteroom

ORGANIZATIONS = 100_000
MEMBERS = 50_000
OF_ONE_USER = 200
SLOWEST_MS = 100
LEAST_SHARE = 0.9
# User 0 owns the large one and the first of the others, and has this session.
OWNER = {"Cookie": f"anteroom_session={population.session_cookie(0)}"}
CHOOSING = population.query("ES256").replace("&scope=", "&scope=organization+")
PLAIN = load.Workload("A plain check", "liveness", "ES256")
FOR_ORGANIZATION = load.Workload("A check for an organization", "membership", "ES256")

# Each with its address, and a text that shows that it is the right page.
OWNERS_PAGES = [
    ("The user's organizations", "/organizations", "Firm 199"),
    ("The chooser", f"/oauth/authorize?{CHOOSING}", "Firm 199"),
    ("Settings", "/organizations/large", "Save policy"),
    ("Members", "/organizations/large/members", "Show more"),
    ("Members, by words that none has", "/organizations/large/members?q=example+zz", "Nobody"),
    ("A member", f"/organizations/large/member?id={population.user_id(7)}", "Save roles"),
    ("Invitations", "/organizations/large/invitations", "Show more"),
    ("Domains", "/organizations/large/domains", "Add a domain"),
    ("Apps and keys", "/organizations/large/access", "Show more"),
    ("Activity", "/organizations/large/activity", "Older"),
]
CONSOLE_PAGES = [
    ("Console: organizations", "/admin/console/organizations", "firm-"),
    ("Console: by a word that none has", "/admin/console/organizations?find=zz", "Organizations"),
    ("Console: the large one", "/admin/console/organization?id=large", "More members"),
    ("Console: the user", f"/admin/console/user?id={population.user_id(0)}", "Firm 199"),
]


def organization_id(number: int) -> str:
    return "org_" + population.scattered("organization", number)


def add_organizations(server: Anteroom) -> None:
    """Straight in the database. Number 0 is the large one, which has every user."""
    now = int(time.time() * 1000)
    later, large = now + 86_400_000, organization_id(0)

    def fill(table: str, columns: str, rows: Iterator[Row]) -> None:
        insert(server, f"{table} ({columns})", rows, columns.count(",") + 1)

    def organization(n: int) -> Row:
        slug = f"firm-{n}" if n else "large"
        return (organization_id(n), slug, f"Firm {n}", "pwd", 0, 0, 1, now, f"{slug} firm {n}")

    def membership(n: int, user: int) -> Row:
        key = f"{population.scattered('name', user)[:8]} example {population.address(user)}"
        return (f"{n}-{user}", organization_id(n), population.user_id(user), now, key)

    owners = [(n, 0 if n < OF_ONE_USER else 1 + n % (MEMBERS - 1)) for n in range(ORGANIZATIONS)]
    seats = [(n, user, "owner") for n, user in owners]
    seats += [(0, user, "member") for user in range(1, MEMBERS)]
    fill(
        "organizations",
        "id, slug, name, min_acr, bars_agents, disabled, is_allowed, created_at, search_key",
        map(organization, range(ORGANIZATIONS)),
    )
    fill(
        "organization_names",
        "name, organization_id",
        ((name, one[0]) for one in map(organization, range(ORGANIZATIONS)) for name in one[:2]),
    )
    fill(
        "memberships",
        "id, organization_id, user_id, created_at, search_key",
        (membership(n, user) for n, user, _ in seats),
    )
    fill(
        "member_roles",
        "membership_id, role, organization_id",
        ((f"{n}-{user}", role, organization_id(n)) for n, user, role in seats),
    )
    fill(
        "organization_invitations",
        "id, organization_id, email, digest, roles, is_by_operator, created_at, sent_at,"
        " expires_at",
        (
            (n, large, f"{n}@x.test", population.sha256(n), '["member"]', 1, now, now, later)
            for n in map(str, range(3500))
        ),
    )
    users, terms = range(MEMBERS), population.grant_terms(now)
    fill(
        "events",
        "at, kind, user_id, organization_id, expires_at",
        ((now, "membership.created", population.user_id(user), large, later) for user in users),
    )
    fill(
        "grants",
        "id, client_id, user_id, terms, offline, revoked, code_digest, refresh_digest, expires_at,"
        " organization_id, membership_id, session_id",
        (
            (f"g{user}", "RS256", population.user_id(user), terms, 1, 0)
            + (population.sha256(f"c{user}"), population.sha256(f"r{user}"), later)
            + (large, f"0-{user}", population.scattered("session", user))
            for user in users
        ),
    )


def time_page(server: Anteroom, path: str, headers: dict[str, str], text: str) -> list[float]:
    times = []
    for _ in range(console.SAMPLES):
        began = time.perf_counter()
        reply = server.send(path, headers=headers)
        if reply.location:
            cookies = [headers["Cookie"], *map("=".join, reply.cookies.items())]
            onward = "/" + reply.location.split("/", 3)[3]
            reply = server.send(onward, headers={"Cookie": "; ".join(cookies)})
        times.append((time.perf_counter() - began) * 1000)
        if reply.status != 200 or text not in reply.body:
            raise SystemExit(f"{path}: status {reply.status}, without {text!r}")
    return times


def report(rig: Rig) -> None:
    servers = [rig.on_sqlite(), rig.on_postgres()]
    cells: dict[str, list[str]] = {}
    faults = []
    for server in servers:
        server.env["ANTEROOM_ORGANIZATIONS"] = "users"
        population.populate(server, MEMBERS)
        add_organizations(server)
        operator = {"Cookie": console.sign_in(server)}
        for headers, pages in [(OWNER, OWNERS_PAGES), (operator, CONSOLE_PAGES)]:
            for title, path, text in pages:
                times = time_page(server, path, headers, text)
                cell = f"{statistics.median(times):.0f} ({max(times):.0f})"
                cells.setdefault(title, []).append(cell)
                if max(times) > SLOWEST_MS:
                    faults.append(f"{server.name}, {title}: above {SLOWEST_MS} ms")
    heading("Median and slowest, ms", *(server.name for server in servers))
    for title, own in cells.items():
        row(title, *own)

    heading("Introspection", PLAIN.title, FOR_ORGANIZATION.title, "Share")
    for server in servers:
        load.run(server, FOR_ORGANIZATION, server.warm_up_seconds)
        # In turns, so that a noisy moment falls on both.
        rounds = [
            [load.run(server, work, rig.seconds) for work in (PLAIN, FOR_ORGANIZATION)]
            for _ in range(rig.rounds)
        ]
        share = statistics.median(named.rate / plain.rate for plain, named in rounds)
        medians = (load.median(list(results)) for results in zip(*rounds, strict=True))
        row(server.name, *medians, f"{share:.0%}")
        if share < LEAST_SHARE:
            faults.append(f"{server.name}: the check keeps less than {LEAST_SHARE:.0%}")
    if faults:
        raise SystemExit("\n".join(faults))
