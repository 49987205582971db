"""The multi-component process as a plain event loop, with the standard library alone.

It takes no small time steps. A failure time is found by halving a gamma bridge down to a
thousandth of the component's life, and a level is drawn only when a rule needs it.
"""

from bisect import bisect
from math import inf

HALVINGS = 10


class Part:
    def __init__(self, component, fractions, rng):
        self.name = component["name"]
        self.monitored = component["monitored"]
        self.shape = component["degradation"]["shapePerTime"]
        self.scale = 1 / component["degradation"]["rate"]
        self.limit = component["failureLevel"]
        self.unit = self.limit if fractions else 1
        self.behind = component["behind"]
        self.effect = component["repairEffect"]
        self.costs = component["costs"]
        self.rng = rng
        self.restart(0, 0)

    def restart(self, time, level):
        """Draws the next failure, keeping the points of the path that lie before it."""
        step = self.limit / (self.shape * self.scale)
        self.times, self.levels = [time], [level]
        above = None
        for _ in range(HALVINGS):
            while above is None:
                reached = level + self.rng.gammavariate(self.shape * step, self.scale)
                if reached >= self.limit:
                    above = reached
                else:
                    time, level = self.note(time + step, reached)
            step /= 2
            half = self.shape * step
            middle = level + (above - level) * self.rng.betavariate(half, half)
            if middle >= self.limit:
                above = middle
            else:
                time, level = self.note(time + step, middle)
        self.fails_at = time + step / 2

    def note(self, time, level):
        self.times.append(time)
        self.levels.append(level)
        return time, level

    def level_at(self, time):
        if time >= self.fails_at:
            return self.limit
        at = bisect(self.times, time)
        if at == len(self.times) or self.times[at - 1] == time:
            return self.levels[at - 1]
        before, after = time - self.times[at - 1], self.times[at] - time
        share = self.rng.betavariate(self.shape * before, self.shape * after)
        level = self.levels[at - 1] + share * (self.levels[at] - self.levels[at - 1])
        self.times.insert(at, time)
        self.levels.insert(at, level)
        return level

    def is_due(self, time, level):
        if time >= self.fails_at or level == 0:
            return True
        return level is not None and self.level_at(time) >= level * self.unit


def simulate(parameters, plan, rng):
    fractions = parameters["levels"] == "fraction"
    parts = {c["name"]: Part(c, fractions, rng) for c in parameters["components"]}
    subsystems = [[parts[name] for name in names] for names in parameters["subsystems"]]
    inspection = sum(p.costs["inspection"] for p in parts.values() if not p.monitored)
    time_based = parameters["strategy"] == "time-based"
    interval = plan["interval"] or inf
    cost, visits, last_visit = 0, 0, 0

    while True:
        lasts = (max(members, key=lambda p: p.fails_at) for members in subsystems)
        cause = min(lasts, key=lambda p: p.fails_at)
        visit = (visits + 1) * interval
        time = min(visit, cause.fails_at)
        if time >= parameters["horizon"]:
            return cost

        if time == visit:
            visits, last_visit = visits + 1, time
            cost += 0 if time_based else inspection
            level = 0 if time_based else plan["replaceLevel"]
            due = [p for p in parts.values() if p.is_due(time, level)]
            replace = True
        else:
            cost += parameters["costs"]["systemFailure"] + (0 if cause.monitored else inspection)
            group = (p for p in parts.values() if p.monitored == cause.monitored)
            due = [p for p in group if p.is_due(time, plan.get("opportunityLevel"))]
            replace = time - last_visit < plan.get("replaceWithin", 0)

        opened = set()
        for part in due:
            opened.update(part.behind, [part.name])
            if replace:
                cost += part.costs["replacement"]
                part.restart(time, 0)
            else:
                cost += part.costs["repair"]
                effect = rng.uniform(part.effect["min"], part.effect["max"])
                part.restart(time, max(0, part.level_at(time) - effect))
        if due:
            cost += parameters["costs"]["setup"]
            cost += sum(parts[name].costs["disassembly"] for name in opened)
