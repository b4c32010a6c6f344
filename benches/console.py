"""How long the console's pages take with many users."""

import json
import time
from collections.abc import Iterator
from urllib.parse import urlencode

import population
from servers import Anteroom

SAMPLES = 20
BUSY_USERS_EVENTS = 50_000


def sign_in(server: Anteroom) -> str:
    """An admin's cookie. The passkey and its proof are written straight to the database."""
    user = json.loads(
        server.run("operator", "add", "first@example.test", "--role", "admin", "--json")
    )["user_id"]
    now = int(time.time() * 1000)
    cookie = "ar_session_" + population.base64url(population.sha256("operator"))
    proof = json.dumps({"methods": ["passkey"], "at": now, "shown": [[{"passkey": "key"}, now]]})
    population.insert(
        server,
        "passkeys (id, user_id, name, credential, created_at, opens_console)",
        iter([("key", user, "Key", "{}", now, True)]),
        6,
    )
    session = (
        "operator",
        population.sha256(cookie),
        user,
        proof,
        now,
        now,
        now + 86_400_000,
    )
    population.insert(
        server,
        "sessions (id, digest, user_id, authentication, created_at, last_used_at, expires_at)",
        iter([session]),
        7,
    )
    return f"anteroom_session={cookie}"


def pages(server: Anteroom) -> list[tuple[str, str, str]]:
    """Each with its address, and a text that shows that it is the right page."""
    user = json.loads(server.run("user", "show", population.address(7), "--json"))["id"]
    now = int(time.time() * 1000)
    failures = (
        (now, "session.sign_in_failed", user, "RS256", "203.0.113.7", now + 86_400_000)
        for _ in range(BUSY_USERS_EVENTS)
    )
    population.insert(server, "events (at, kind, user_id, client_id, ip, expires_at)", failures, 6)
    server.run("user", "disable", user)
    webhook = json.loads(
        server.run(
            "webhook",
            "add",
            "http://127.0.0.1:9/",
            "--event",
            "secret.changed",
            "--json",
        )
    )["id"]
    name = population.scattered("name", 7)[:8]
    return [
        ("Overview", "", "Have a passkey"),
        ("Users, all", "/users", "Look further"),
        ("Users, by id", f"/users?q={user}", name),
        ("Users, by a word that all have", "/users?q=example", "Look further"),
        (
            "Users, by two words that none has together",
            "/users?" + urlencode({"q": "zzz example"}),
            "Look further",
        ),
        ("Users, disabled", "/users?filter=disabled", name),
        (
            "Users, disabled, by a word that all have",
            "/users?q=example&filter=disabled",
            "Look further",
        ),
        *(
            (f"Users, {state}", f"/users?filter={state}", "Nobody matches")
            for state in ("locked", "unverified", "waiting")
        ),
        (
            f"A user with {BUSY_USERS_EVENTS:,} events",
            f"/user?id={user}",
            "Disabled at",
        ),
        ("Clients", "/clients", "RS256"),
        ("A client", "/client?id=RS256", "Refused requests"),
        ("Events", "/events", "Older events"),
        (
            "Events, of a kind that the client never had",
            "/events?client=RS256&kind=session.signed_in",
            "Older events",
        ),
        (
            "Events, of a kind that the user never had",
            f"/events?user={user}&kind=user.secured",
            "No event here",
        ),
        ("Keys", "/keys", "Signing"),
        ("Webhooks", "/webhooks", "secret.changed"),
        ("A webhook", f"/webhook?id={webhook}", "Deliveries"),
        ("Operators", "/operators", "first@example.test"),
    ]


def measure(server: Anteroom, users: int) -> Iterator[tuple[str, list[float]]]:
    headers = {"Cookie": sign_in(server)}
    asked = pages(server)
    # The first count of the users and their history is made in the background.
    deadline = time.monotonic() + 600
    while f"of {users + 1:,} users" not in server.send("/admin/console", headers=headers).body:
        if time.monotonic() > deadline:
            raise SystemExit("the users were never counted")
        time.sleep(2)
    for title, path, text in asked:
        times = []
        for _ in range(SAMPLES):
            began = time.perf_counter()
            reply = server.send(f"/admin/console{path}", headers=headers)
            times.append((time.perf_counter() - began) * 1000)
            if reply.status != 200 or text not in reply.body:
                raise SystemExit(f"{title}: status {reply.status}, without {text!r}")
        yield title, times
