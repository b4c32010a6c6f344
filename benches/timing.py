"""Whether the time of an answer says that an account exists."""

import json
import random
import statistics
import time

from population import PASSWORD
from servers import Anteroom

# Well formed, at the cost that bcryptjs uses by default.
BCRYPT = "$2b$10$abcdefghijklmnopqrstuujydOTSfIH/d5oUHpsygqV5X9xJLQc6e"
PAGES = {"/login": 400, "/signup": 303, "/forgot-password": 303}


def medians(server: Anteroom, page: str, kinds: list[str], samples: int) -> dict[str, float]:
    """Milliseconds for each kind of account, asked in a shuffled order."""
    cookie, csrf = server.form()
    order = kinds * samples
    random.Random(1).shuffle(order)
    times: dict[str, list[float]] = {kind: [] for kind in kinds}
    for kind in order:
        password = PASSWORD if kind == "disabled" else "a wrong password"
        began = time.perf_counter()
        reply = server.send(page, {"csrf": csrf, "email": f"{kind}@example.test", "password": password}, {"Cookie": cookie})
        times[kind].append((time.perf_counter() - began) * 1000)
        if reply.status != PAGES[page]:
            raise SystemExit(f"{page} answered {reply.status} for the {kind} account")
    return {kind: statistics.median(values) for kind, values in times.items()}


def measure(server: Anteroom, samples: int) -> list[tuple[str, dict[str, float]]]:
    for kind in ("ordinary", "disabled"):
        server.run("user", "add", f"{kind}@example.test", "--password-stdin", text=PASSWORD)
    server.run("user", "disable", "disabled@example.test")
    server.run("user", "add", "passwordless@example.test")
    server.start()
    kinds = ["unknown", "ordinary", "disabled", "passwordless"]
    results = [(f"`{page}`", medians(server, page, kinds, samples)) for page in PAGES]
    (server.folder / "old.json").write_text(json.dumps({"id": "old", "email": "bcrypt@example.test", "password": BCRYPT}))
    server.run("user", "import", "old.json")
    return [*results, ("`/login`, after a bcrypt import", medians(server, "/login", [*kinds, "bcrypt"], samples))]
