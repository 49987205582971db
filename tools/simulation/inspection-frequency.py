"""The inspection-frequency process with levels by life fraction, as a plain loop."""


def draw(amount, rng):
    if isinstance(amount, dict):
        return max(0.0, rng.gauss(amount["mean"], amount["sd"]))
    return amount


def simulate(parameters, plan, rng):
    horizon, costs, interval = parameters["horizon"], parameters["costs"], plan["interval"]
    scale, shape = parameters["lifetime"]["scale"], parameters["lifetime"]["shape"]
    clock = total = 0.0
    while True:
        life = rng.weibullvariate(scale, shape)
        found = None
        age = interval
        while age < life and clock + age <= horizon:
            total += draw(costs["inspectionRate"], rng) * draw(parameters["inspectionTime"], rng)
            for level in parameters["levels"]:
                if age >= level["fromLifeFraction"] * life:
                    found = level
            if found:
                break
            age += interval
        clock += age if found else life
        if clock > horizon:
            return total
        repair_time = draw((found or parameters["failure"])["repairTime"], rng)
        rate = draw(costs["labourRate"], rng) + draw(costs["downtimeRate"], rng)
        total += draw(costs["spareParts"], rng) + rate * repair_time
