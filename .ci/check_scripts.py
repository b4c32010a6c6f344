"""Lints the Python and shell files below the working folder, except those listed as exempt.

Ruff and ShellCheck see every such file. mypy sees those outside tests/, which need no annotations.
"""

import re
import subprocess
import sys
from pathlib import Path

EXEMPT_LIST = Path(".ci/exempt-scripts")
RUFF_RULES = "E,F,W,I,B,UP,SIM"
LINE_LENGTH = "100"


def project_files() -> list[Path]:
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return [path for name in names.split("\0") if (path := Path(name)).is_file()]


def exempt_files() -> set[Path]:
    lines = EXEMPT_LIST.read_text().splitlines()
    return {Path(line) for line in lines if line and not line.startswith("#")}


def is_script(path: Path, suffixes: set[str], interpreter: bytes) -> bool:
    with path.open("rb") as file:
        first_line = file.readline(200)
    return path.suffix in suffixes or bool(re.match(rb"#!.*\b" + interpreter + rb"\b", first_line))


def passes(tool: list[str], files: list[Path]) -> bool:
    """A tool that is missing raises, and so fails the run."""
    print(f"{' '.join(tool[:2])}: {len(files)} files", flush=True)
    return not files or subprocess.run([*tool, *files], check=False).returncode == 0


def main() -> int:
    everything, exempt = project_files(), exempt_files()
    gone = exempt.difference(everything)
    for path in sorted(gone):
        print(f"{EXEMPT_LIST} names {path}, which does not exist")

    files = [path for path in everything if path not in exempt]
    python = [path for path in files if is_script(path, {".py", ".pyi"}, rb"python[\d.]*")]
    shell = [path for path in files if is_script(path, {".sh", ".bash"}, rb"(ba|da)?sh")]
    source = [path for path in python if path.parts[0] != "tests"]
    ruff = ["--isolated", "--no-cache", "--line-length", LINE_LENGTH]
    # An exempt file that a new one imports is read for its types, and not judged.
    mypy = ["mypy", "--strict", "--follow-imports=silent", "--cache-dir=/dev/null"]
    results = [
        passes(["ruff", "check", *ruff, "--select", RUFF_RULES], python),
        passes(["ruff", "format", "--check", *ruff], python),
        passes([*mypy, "--scripts-are-modules"], source),
        passes(["shellcheck"], shell),
    ]
    return 0 if all(results) and not gone else 1


if __name__ == "__main__":
    sys.exit(main())
