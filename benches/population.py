"""Filling a server with users and sessions, and getting their tokens."""

import base64
import hashlib
import json
import os
import random
import sqlite3
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing
from urllib.parse import parse_qs, urlencode, urlsplit

from servers import BINARY, CLIENT_SECRET, REDIRECT, Anteroom, Server, resident_megabytes

ACTIVE_USERS = 2000
PASSWORD = "correct horse battery"
VERIFIER = "v" * 43
EVENTS_PER_USER = 3

Row = tuple[str | int | bytes, ...]


def base64url(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def sha256(text: str) -> bytes:
    return hashlib.sha256(text.encode()).digest()


def scattered(kind: str, user: int) -> str:
    """Fixed for each user but in no order, as real keys are."""
    return sha256(f"{kind} {user}").hex()[:24]


def address(user: int) -> str:
    return f"{scattered('address', user)[:16]}@example.test"


def user_id(user: int) -> str:
    return f"{1_600_000_000 + user * 97:08x}{scattered('id', user)[:16]}"


def session_cookie(user: int) -> str:
    return "ar_session_" + base64url(sha256(f"cookie {user}"))


def basic(client: str) -> str:
    return "Basic " + base64.b64encode(f"{client}:{CLIENT_SECRET}".encode()).decode()


def query(client: str) -> str:
    return urlencode({
        "client_id": client, "redirect_uri": REDIRECT, "response_type": "code", "scope": "openid profile email",
        "code_challenge": base64url(sha256(VERIFIER)), "code_challenge_method": "S256",
    })


def write_users(server: Anteroom, count: int) -> None:
    """A mongoexport file, and one user who is there before its import."""
    server.run("user", "add", "first@example.test", "--password-stdin", text=PASSWORD)
    password_hash = json.loads(server.run("user", "export"))["passwordHash"]
    path = server.folder / "users.json"
    with open(path, "w") as file:
        for user in range(count):
            document = {
                "_id": {"$oid": user_id(user)}, "email": address(user),
                "name": f"{scattered('name', user)[:8]} Example", "password": password_hash, "role": "user",
                "createdAt": {"$date": "2024-01-31T09:30:00Z"},
            }
            print(json.dumps(document), file=file)


def import_users(server: Anteroom) -> tuple[float, float]:
    """Returns the seconds and the peak megabytes that it took."""
    path = server.folder / "users.json"
    began = time.perf_counter()
    process = subprocess.Popen(["taskset", "--cpu-list", "0,1", BINARY, "user", "import", path, "--json"], cwd=server.folder, env=server.env, stdout=subprocess.DEVNULL)
    # Not getrusage: its peak begins at that of the process that forked.
    peak = 0.0
    while process.poll() is None:
        peak = max(peak, resident_megabytes(process.pid, "VmHWM"))
        time.sleep(0.02)
    if process.returncode != 0:
        raise SystemExit("the import failed")
    seconds = time.perf_counter() - began
    path.unlink()
    return seconds, peak


def insert(server: Anteroom, table: str, rows: Iterator[Row], width: int) -> None:
    if server.postgres:
        lines = ("\t".join(rf"\\x{cell.hex()}" if isinstance(cell, bytes) else str(cell) for cell in row) + "\n" for row in rows)
        command = ["psql", "--quiet", server.postgres, "-c", f"COPY {table} FROM STDIN", "-c", "ANALYZE"]
        subprocess.run(command, input="".join(lines), text=True, check=True)
        return
    with closing(sqlite3.connect(server.folder / "anteroom.db")) as database, database:
        database.execute("PRAGMA cache_size = -2000000")
        database.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * width)})", rows)


def grant_terms(now: int) -> str:
    return json.dumps({
        "scopes": ["openid", "profile", "email"], "authentication": {"methods": ["password"], "at": now}, "claims": {"id_token": [], "userinfo": []},
        "resources": [], "redirect_uri": REDIRECT, "code_challenge": VERIFIER,
    })


def add_history(server: Anteroom, count: int) -> list[str]:
    """Gives every user a session, a refresh family and some history, straight in the database:
    a million password sign-ins would take hours. Returns the active users' cookies."""
    now = int(time.time() * 1000)
    later = now + 7 * 86_400_000
    ids = [user_id(user) for user in range(count)]
    sessions = [scattered("session", user) for user in range(count)]
    proof, terms = json.dumps({"methods": ["password"], "at": now}), grant_terms(now)
    users = range(count)
    insert(
        server, "sessions (id, digest, user_id, authentication, created_at, last_used_at, expires_at)",
        ((sessions[user], sha256(session_cookie(user)), ids[user], proof, now, now, later + user) for user in users), 7,
    )
    insert(
        server, "grants (id, client_id, user_id, session_id, terms, offline, revoked, code_digest, family_digest, refresh_digest, expires_at)",
        ((sessions[user], "RS256", ids[user], sessions[user], terms, 0, 0, os.urandom(32), os.urandom(32), os.urandom(32), later + user) for user in users), 11,
    )
    insert(
        server, "events (at, kind, user_id, ip, expires_at)",
        ((now - 3_600_000, "session.signed_in", user, "203.0.113.7", later) for _ in range(EVENTS_PER_USER) for user in ids), 5,
    )
    active = random.Random(1).sample(users, ACTIVE_USERS)
    browser, csrf = server.form()
    known = sha256(browser.partition("=")[2])
    insert(server, "known_browsers (user_id, digest, expires_at)", ((ids[user], known, later) for user in active), 3)
    forms = (urlencode({"csrf": csrf, "email": address(user), "password": PASSWORD}) for user in active)
    (server.folder / "passwords").write_text("".join(f"{browser} {form}\n" for form in forms))
    return [f"{browser}; anteroom_session={session_cookie(user)}" for user in active]


def sign_in_to_peer(server: Server) -> list[str]:
    def session() -> str:
        jar: dict[str, str] = {}
        path = f"/oauth/authorize?{query('RS256')}"
        for _ in range(3):
            reply = server.send(path, headers={"Cookie": "; ".join(f"{name}={value}" for name, value in jar.items())})
            jar.update(reply.cookies)
            path = urlsplit(reply.location).path
        return f"_session={jar['_session']}"

    return [session() for _ in range(ACTIVE_USERS)]


def get_tokens(server: Server, cookies: list[str]) -> None:
    """A real code flow for each active user and client. Leaves the lists that wrk reads."""
    for client in ("RS256", "ES256"):
        issued = []
        for cookie in cookies:
            redirect = server.send(f"/oauth/authorize?{query(client)}", headers={"Cookie": cookie})
            code = parse_qs(urlsplit(redirect.location).query)["code"][0]
            form = {"grant_type": "authorization_code", "code": code, "redirect_uri": REDIRECT, "code_verifier": VERIFIER}
            issued.append(json.loads(server.send("/oauth/token", form, {"Authorization": basic(client)}).body))
        folder = server.lists / client
        folder.mkdir(exist_ok=True)
        (folder / "cookies").write_text("\n".join(cookies))
        for kind in ("access", "refresh"):
            (folder / kind).write_text("\n".join(tokens[f"{kind}_token"] for tokens in issued))
        if isinstance(server, Anteroom):
            (folder / "passwords").write_text((server.folder / "passwords").read_text())


def populate(server: Anteroom, count: int) -> None:
    """Leaves the server running."""
    write_users(server, count)
    import_users(server)
    server.start()
    cookies = add_history(server, count)
    server.stop()
    server.start()
    get_tokens(server, cookies)
