"""Times one policy's Python loop. Reads {policy, parameters, plan, seconds} and writes a Timing."""

import json
import random
import runpy
import statistics
import sys
import time
from pathlib import Path

job = json.load(sys.stdin)
simulate = runpy.run_path(str(Path(__file__).with_name(job["policy"] + ".py")))["simulate"]
rng = random.Random(1)
values = []
start = time.process_time()
while time.process_time() - start < job["seconds"]:
    values.extend(simulate(job["parameters"], job["plan"], rng) for _ in range(20))
seconds = time.process_time() - start

timing = {
    "mean": statistics.fmean(values),
    "standardError": statistics.stdev(values) / len(values) ** 0.5,
    "seconds": seconds / len(values),
}
json.dump(timing, sys.stdout)
