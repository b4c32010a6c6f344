"""A second, far larger set of active users on a server that has its history."""

import copy
import hashlib
import os
import random
import time

import load
import population
from servers import Anteroom

ACTIVE_USERS = 100_000
REFRESH_PREFIX = "ar_refresh_"
GRANT_COLUMNS = (
    "grants (id, client_id, user_id, session_id, terms, offline, revoked, code_digest, "
    "family_digest, refresh_digest, expires_at)"
)


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def add_families(server: Anteroom, client: str, users: list[int]) -> list[str]:
    """Straight in the database, in the form of src/crypto/refresh_token.rs. Returns the tokens."""
    now = int(time.time() * 1000)
    terms, bodies = population.grant_terms(now), [os.urandom(48) for _ in users]
    rows = (
        (
            population.scattered(client, user),
            client,
            population.user_id(user),
            population.scattered("session", user),
            terms,
            0,
            0,
            os.urandom(32),
            digest(body[:16]),
            digest(REFRESH_PREFIX.encode() + body),
            now + 86_400_000 + user,
        )
        for user, body in zip(users, bodies, strict=True)
    )
    population.insert(server, GRANT_COLUMNS, rows, 11)
    tokens = [REFRESH_PREFIX + population.base64url(body + digest(body)[:6]) for body in bodies]
    # Or they would be asked for in the order in which they lie on the disk.
    random.Random(3).shuffle(tokens)
    return tokens


def gather(server: Anteroom, count: int) -> Anteroom:
    """The same server with the crowd's lists. It has yet to be given access tokens."""
    crowd = copy.copy(server)
    crowd.name, crowd.lists = f"{server.name}, {ACTIVE_USERS:,} active", server.folder / "crowd"
    users = random.Random(2).sample(range(count), ACTIVE_USERS)
    browser, _ = server.form()
    cookies = [f"{browser}; anteroom_session={population.session_cookie(user)}" for user in users]
    for client in ("RS256", "ES256"):
        folder = crowd.lists / client
        folder.mkdir(parents=True)
        (folder / "refresh").write_text("\n".join(add_families(server, client, users)))
        (folder / "cookies").write_text("\n".join(cookies))
        (folder / "passwords").write_text((server.folder / "passwords").read_text())
    return crowd


def give_access_tokens(crowd: Anteroom) -> None:
    """And has each checked once, as the few users' are in a warm-up."""
    load.mint(crowd, "access", ACTIVE_USERS)
    path = crowd.lists / "ES256/access"
    path.write_text("\n".join(path.read_text().split()[:ACTIVE_USERS]))
    seconds = 12
    while load.run_once(crowd, load.USERINFO, seconds).rate * seconds < ACTIVE_USERS:
        seconds *= 2
