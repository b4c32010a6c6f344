"""How long ordinary users wait while one user is greedy. Every limit has its default."""

import base64
import email.policy
import hmac
import itertools
import json
import multiprocessing
import os
import re
import socketserver
import statistics
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from queue import SimpleQueue
from urllib.parse import parse_qs, urlsplit

from population import PASSWORD, VERIFIER, address, basic, import_users, query, write_users
from servers import REDIRECT, Anteroom, Reply

SAMPLES = 40
REQUESTS_PER_SECOND = 100
AT_ONCE = 200
LONGEST_SECONDS = 60
# A provider's usual time to take a mail.
SMTP_SECONDS = 0.05

Greed = Callable[[int], Reply]


class Mailboxes(socketserver.ThreadingTCPServer):
    """An SMTP server on loopback that keeps each mail's link, by recipient and route."""

    daemon_threads = True

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Conversation)
        self.tokens: dict[tuple[str, str], SimpleQueue[str]] = {}
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def box(self, to: str, route: str) -> SimpleQueue[str]:
        return self.tokens.setdefault((to, route), SimpleQueue())

    def token(self, to: str, route: str) -> str:
        return self.box(to, route).get(timeout=LONGEST_SECONDS)


class Conversation(socketserver.StreamRequestHandler):
    server: Mailboxes

    def handle(self) -> None:
        self.wfile.write(b"220 sink\r\n")
        while line := self.rfile.readline():
            if line == b"DATA\r\n":
                self.wfile.write(b"354 go on\r\n")
                self.keep(b"".join(itertools.takewhile(b".\r\n".__ne__, self.rfile)))
            self.wfile.write(b"250 ok\r\n")

    def keep(self, raw: bytes) -> None:
        time.sleep(SMTP_SECONDS)
        mail = email.message_from_bytes(raw, policy=email.policy.default)
        text = next(mail.iter_parts()).get_content()
        if link := re.search(r"(/[a-z-]+)\?token=([^\s&]+)", text):
            self.server.box(mail["To"], link[1]).put(link[2])


class Browser:
    def __init__(self, server: Anteroom, ip: str) -> None:
        self.server, self.ip = server, ip
        cookie, self.csrf = server.form()
        self.cookies = dict([cookie.split("=", 1)])

    def send(self, path: str, form: dict[str, str] | None = None, ip: str = "") -> Reply:
        jar = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        fields = None if form is None else {"csrf": self.csrf, **form}
        reply = self.server.send(path, fields, {"Cookie": jar, "X-Forwarded-For": ip or self.ip})
        self.cookies.update(reply.cookies)
        return reply

    def sign_in(self, user: str) -> Reply:
        return expect(303, self.send("/login", {"email": user, "password": PASSWORD}))


def expect(status: int, reply: Reply) -> Reply:
    if reply.status != status:
        raise SystemExit(f"expected {status}, and got {reply.status}: {reply.body[:2000]}")
    return reply


def found(pattern: str, reply: Reply) -> str:
    return str(re.findall(pattern, expect(200, reply).body)[0])


def code_for(key: str) -> str:
    step = int(time.time() // 30).to_bytes(8)
    digest = hmac.digest(base64.b32decode(key), step, "sha1")
    return f"{(int.from_bytes(digest[digest[-1] & 15 :][:4]) & 0x7FFFFFFF) % 10**6:06}"


class Site:
    def __init__(self, server: Anteroom) -> None:
        self.server, self.mail, self.users = server, Mailboxes(), itertools.count()
        server.env = {name: value for name, value in server.env.items() if "_LIMIT_" not in name}
        server.env["ANTEROOM_SMTP_URL"] = f"smtp://127.0.0.1:{self.mail.server_address[1]}"
        server.env["ANTEROOM_TRUSTED_PROXIES"] = "127.0.0.1"
        write_users(server, 1000)
        import_users(server)
        server.start()

    def newcomer(self) -> tuple[str, Browser]:
        """Another user, at an address of their own."""
        number = next(self.users)
        return address(number), Browser(self.server, f"198.18.{number // 256}.{number % 256}")

    def ordinary_times(self) -> list[float]:
        """Milliseconds for a sign-in, a token check, and from asking for a reset to its mail."""
        (user, browser), client = self.newcomer(), {"Authorization": basic("ES256")}
        sign_in = timed(lambda: browser.sign_in(user))
        back = browser.send(f"/oauth/authorize?{query('ES256')}").location
        form = {
            "grant_type": "authorization_code",
            "code": parse_qs(urlsplit(back).query)["code"][0],
            "redirect_uri": REDIRECT,
            "code_verifier": VERIFIER,
        }
        token = json.loads(self.server.send("/oauth/token", form, client).body)["access_token"]
        # An app checks at any moment, and not just when the server has finished something.
        time.sleep(0.05)
        check = timed(
            lambda: found(
                '"active":true', self.server.send("/oauth/introspect", {"token": token}, client)
            )
        )
        return [sign_in, check, timed(lambda: self.reset_token(user, browser))]

    def reset_token(self, user: str, browser: Browser) -> str:
        expect(303, browser.send("/forgot-password", {"email": user}))
        return self.mail.token(user, "/reset-password")

    def with_authenticator(self) -> tuple[str, Browser]:
        user, browser = self.newcomer()
        browser.sign_in(user)
        attempt = found(
            r'name="attempt" value="([^"]+)"',
            self.follow(browser, browser.send("/account/authenticator")),
        )
        expect(303, browser.send("/login/mail-link", {"attempt": attempt}))
        browser.send("/confirm", {"token": self.mail.token(user, "/confirm")})
        page = self.follow(browser, browser.send("/account/authenticator"))
        form = {
            "challenge": found(r'name="challenge" value="([^"]+)"', page),
            "code": code_for(found(r"secret=([A-Z2-7]+)", page)),
        }
        expect(303, browser.send("/account/authenticator", form))
        return user, browser

    def follow(self, browser: Browser, reply: Reply) -> Reply:
        return browser.send(reply.location.removeprefix(self.server.env["ANTEROOM_ISSUER"]))

    def one_reset_link(self) -> Greed:
        user, browser = self.with_authenticator()
        form = {
            "token": self.reset_token(user, browser),
            "password": PASSWORD,
            "password_confirmation": PASSWORD,
        }
        return lambda _: browser.send("/reset-password", form)

    def new_recovery_codes(self) -> Greed:
        _, browser = self.with_authenticator()
        return lambda _: browser.send("/account/recovery-codes", {})

    def wrong_codes(self) -> Greed:
        (user, _), (_, browser) = self.with_authenticator(), self.newcomer()
        attempt = parse_qs(urlsplit(browser.sign_in(user).location).query)["attempt"][0]
        return lambda _: browser.send("/login/code", {"attempt": attempt, "code": "wrong"})

    def passwords_from_a_site(self) -> Greed:
        _, browser = self.newcomer()

        def guess(number: int) -> Reply:
            form = {"email": f"nobody{number}@example.test", "password": PASSWORD}
            return browser.send("/login", form, f"2001:db8:1:{number * 257 % 65536:x}::1")

        return guess


def timed(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return (time.perf_counter() - began) * 1000


@contextmanager
def meanwhile(greed: Greed, statuses: dict[int, int]) -> Iterator[None]:
    """In a process of its own, which yields the load core to the measuring."""
    context = multiprocessing.get_context("fork")
    is_over, (results, sender) = context.Event(), context.Pipe(duplex=False)

    def insist() -> None:
        os.nice(19)
        with ThreadPoolExecutor(AT_ONCE) as pool:
            began, sent = time.perf_counter(), []
            for number in range(REQUESTS_PER_SECOND * LONGEST_SECONDS):
                if is_over.wait(began + number / REQUESTS_PER_SECOND - time.perf_counter()):
                    break
                sent.append(pool.submit(greed, number))
        sender.send([reply.result().status for reply in sent])

    process = context.Process(target=insist, daemon=True)
    process.start()
    sender.close()
    time.sleep(2)
    yield
    is_over.set()
    for status in results.recv():
        statuses[status] = statuses.get(status, 0) + 1
    process.join()


def measure(server: Anteroom) -> Iterator[tuple[str, list[float], dict[int, int]]]:
    """The medians with nobody greedy, and then with each greed and the answers that it got."""
    site = Site(server)

    def medians() -> list[float]:
        samples = [site.ordinary_times() for _ in range(SAMPLES)]
        return [statistics.median(times) for times in zip(*samples, strict=True)]

    yield "Nobody", medians(), {}
    for title, prepare in [
        ("Submits one reset link", site.one_reset_link),
        ("Replaces recovery codes", site.new_recovery_codes),
        ("Guesses codes", site.wrong_codes),
        ("Guesses passwords from a /48", site.passwords_from_a_site),
    ]:
        statuses: dict[int, int] = {}
        with meanwhile(prepare(), statuses):
            times = medians()
        yield title, times, statuses
