"""What the processors did, from /proc/stat."""

import time
from pathlib import Path

IDLE, STOLEN = 3, 7


class Ticks:
    """Counts from the moment that it is made."""

    def __init__(self, core: str = "") -> None:
        self.label = f"cpu{core}"
        self.before = self.read()

    def read(self) -> list[int]:
        lines = (line.split() for line in Path("/proc/stat").read_text().splitlines())
        counts = next(fields[1:] for fields in lines if fields[0] == self.label)
        return [int(count) for count in counts[: STOLEN + 1]]

    def share(self, *kinds: int) -> float:
        spent = [now - before for now, before in zip(self.read(), self.before, strict=True)]
        return sum(spent[kind] for kind in kinds) / max(sum(spent), 1)

    def stolen(self) -> float:
        """The share of the time that the host gave to other machines."""
        return self.share(STOLEN)


def wait_until_quiet() -> None:
    """After a bulk load, the server counts its users and PostgreSQL vacuums."""
    for _ in range(200):
        ticks = Ticks("0")
        time.sleep(3)
        if ticks.share(IDLE, STOLEN) > 0.95:
            return
    raise SystemExit("the server's core was still busy after ten minutes")
