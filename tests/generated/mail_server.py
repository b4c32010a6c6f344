"""A real SMTP listener on loopback that keeps the links that it receives."""

import email
import email.policy
import queue
import re

from aiosmtpd.controller import Controller

PATIENCE_SECONDS = 60


class MailServer:
    def __init__(self, port):
        self.links = queue.Queue()
        self.controller = Controller(self, hostname="127.0.0.1", port=port)

    async def handle_DATA(self, server, session, envelope):  # noqa: N802 (aiosmtpd's name)
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        for link in re.findall(r"http\S+token=\S+", message.get_body("plain").get_content()):
            self.links.put(link)
        return "250 queued"

    def token_for(self, path):
        """Waits for a link to this page, and passes over the others."""
        while True:
            _, found, token = self.links.get(timeout=PATIENCE_SECONDS).partition(f"{path}?token=")
            if found:
                return token
