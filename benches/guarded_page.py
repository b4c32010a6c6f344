"""What the Auth.js package adds to a page of the Next.js app in guarded-page/."""

import http.client
import os
import statistics
import subprocess
import time
from urllib.parse import urlsplit

import population
from rig import Rig, heading, row
from servers import ROOT, Anteroom, Server, free_port

APP = ROOT / "benches/guarded-page"
NEXT = str(ROOT / "node_modules/.bin/next")
WARM_UP, SAMPLES = 1500, 1000
PAGES = {
    "/open": "No proxy and no guard",
    "/proxied": "Behind a proxy that does nothing",
    "/guarded": "Behind the package's proxy, with `requireSession`",
}


class App(Server):
    ready_path = "/open"


def start_app(rig: Rig, anteroom: Anteroom) -> App:
    port = free_port()
    address = f"http://localhost:{port}"
    lines = anteroom.run("client", "add", "app", "--nextjs", address).splitlines()
    settings = (line.partition("=") for line in lines if line.startswith("AUTH_"))
    env = {name: value.strip('"') for name, _, value in settings}
    env |= {"AUTH_URL": address, "NEXT_TELEMETRY_DISABLED": "1"}
    for command in (["npm", "run", "build", "-w", "anteroom-authjs"], [NEXT, "build", str(APP)]):
        subprocess.run(
            command, cwd=ROOT, env=os.environ | env, check=True, stdout=subprocess.DEVNULL
        )
    command = [NEXT, "start", str(APP), "--port", str(port), "--hostname", "127.0.0.1"]
    app = rig.keep(App("Next.js", rig.folder(), port, command, env))
    app.start()
    return app


def sign_in(app: App, anteroom: Anteroom) -> str:
    """Follows the redirects as a browser that is signed in to Anteroom. Returns its cookies."""
    own = (anteroom.lists / "RS256/cookies").read_text().splitlines()[0]
    jar: dict[str, str] = {}
    address = f"http://localhost:{app.port}/api/auth/restart?returnTo=/guarded"
    for _ in range(3):
        url = urlsplit(address)
        cookies = "; ".join([own, *(f"{name}={value}" for name, value in jar.items())])
        headers = {"Cookie": cookies, "Host": url.netloc}
        server = anteroom if url.port == anteroom.port else app
        reply = server.send(f"{url.path}?{url.query}", headers=headers)
        jar.update(reply.cookies)
        address = reply.location
    return f"authjs.session-token={jar['authjs.session-token']}"


def report(rig: Rig) -> None:
    anteroom = rig.on_sqlite()
    population.populate(anteroom, population.ACTIVE_USERS)
    app = start_app(rig, anteroom)
    headers = {"Cookie": sign_in(app, anteroom), "Host": f"localhost:{app.port}"}
    connection = http.client.HTTPConnection("127.0.0.1", app.port, timeout=60)
    times: dict[str, list[float]] = {path: [] for path in PAGES}
    for _ in range(WARM_UP + SAMPLES):
        for path, own in times.items():
            began = time.perf_counter()
            connection.request("GET", path, headers=headers)
            reply = connection.getresponse()
            body = reply.read().decode()
            own.append((time.perf_counter() - began) * 1000)
            if reply.status != 200 or "@example.test" not in body:
                raise SystemExit(f"{path}: status {reply.status}, without the user's address")
    medians = {path: statistics.median(own[WARM_UP:]) for path, own in times.items()}
    heading("A page", "Median", "More than the first")
    for path, title in PAGES.items():
        row(title, f"{medians[path]:.1f} ms", f"{medians[path] - medians['/open']:.1f} ms")
