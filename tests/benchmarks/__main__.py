"""Runs every benchmark: `python -m tests.benchmarks`. It needs a display."""

import os
import subprocess
import sys
from pathlib import Path

for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
    print(f"\n## {path.stem}", flush=True)
    subprocess.run(
        [sys.executable, "-m", f"tests.benchmarks.{path.stem}"],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        check=True,
    )
