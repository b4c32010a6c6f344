import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[2] / ".ci/check_scripts.py"
UNTYPED = "def double(number):\n    return number * 2\n"
UNQUOTED = "#!/bin/sh\necho $1\n"


def check(files, exempt=""):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["git", "init", "--quiet", folder], check=True)
        for name, text in {".ci/exempt-scripts": exempt, **files}.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(text)
        done = subprocess.run([sys.executable, CHECKER], cwd=folder, capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr


class CheckScripts(unittest.TestCase):
    def test_each_tool_fails_a_new_file(self):
        for files, complaint in [
            ({"tests/a.py": "import os\n"}, "F401"),
            ({"tests/a.py": "a=1\n"}, "reformat"),
            ({"a.py": UNTYPED}, "no-untyped-def"),
            ({"tool": "#!/usr/bin/env python3\n" + UNTYPED}, "no-untyped-def"),
            ({"tests/run": UNQUOTED}, "SC2086"),
        ]:
            with self.subTest(files=files):
                status, output = check(files)
                self.assertEqual(status, 1)
                self.assertIn(complaint, output)

    def test_tests_need_no_types_and_exempt_files_are_left_alone(self):
        files = {"tests/a.py": UNTYPED, "old.py": "import os", "old": UNQUOTED}
        status, output = check(files, exempt="old.py\nold\n")
        self.assertEqual(status, 0, output)

    def test_the_exempt_list_names_no_file_that_is_gone(self):
        status, output = check({}, exempt="gone.py\n")
        self.assertEqual(status, 1)
        self.assertIn("gone.py", output)


if __name__ == "__main__":
    unittest.main()
