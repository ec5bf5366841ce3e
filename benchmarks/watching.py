"""Time the watchers from a save to their answer, as multiples of `import cadquery`: `python -m benchmarks.watching`.

Words after it pick machines. `view` is timed up to the checked model, before that is handed to the viewer.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.edits import EDITS
from benchmarks.processes import run
from tests.viewer.standalone import standalone

VERDICTS = ("passed", "FAILED")
CHECKED = ("pass ", "warn ", "fail ")  # how a row of the table of checks starts


def answers(machine: str, folder: str, command: list[str], signs: tuple[str, ...]) -> Iterator[float]:
    """From each save to the first line that has one of `signs`, over the time of an import just before the save."""
    file = Path(folder, "mine.toml")
    file.write_text(f'extends = "{machine}"\n')
    arguments = [sys.executable, "-u", "-m", "parts", *command, file.name, "--watch"]
    with subprocess.Popen(arguments, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as watch:
        assert watch.stdout
        try:
            for edit in EDITS[machine]:
                next(line for line in watch.stdout if line.startswith("Watching"))
                baseline, _ = run(["-c", "import cadquery"], folder)
                start = time.perf_counter()
                file.write_text(f"{file.read_text()}{edit}\n")
                next(line for line in watch.stdout if any(sign in line for sign in signs))
                yield (time.perf_counter() - start) / baseline
        finally:
            watch.kill()


def main(words: list[str]) -> None:
    print("| Machine | `view`: no solid | `view`: a few | `build`: no solid | `build`: a few |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as home, standalone(home) as port:
        for machine in (name for name in EDITS if not words or any(word in name for word in words)):
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                ratios = [
                    *answers(machine, folder, ["view", "--port", str(port)], CHECKED),
                    *answers(machine, folder, ["build"], VERDICTS),
                ]
            print(f"| `{machine}` | {' | '.join(f'{each:.2f}' for each in ratios)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
