"""Records the calculators' public names in `tests/interface.json`. It only ever adds: what is released stays."""

import json
from pathlib import Path

from timberbook import registry

RECORD = Path(__file__).parents[1] / "tests" / "interface.json"


def current() -> dict[str, object]:
    """One entry for each thing that a script or a stored link may rely on."""
    entries: dict[str, object] = {}
    for id in registry.homes():
        calculator = registry.calculator(id)
        for name, declared in calculator.inputs.items():
            described = declared.describe()
            entries[f"{id} input {name}"] = [described["unit"], described["default"]]
            entries |= {f"{id} input {name} choice {choice}": [] for choice in getattr(declared, "options", ())}
        entries |= {f"{id} output {name}": [step.unit] for name, step in calculator.steps.items()}
    for slug in registry.chapters():
        for exercise in registry.exercises(slug):
            entries[f"{slug} exercise {exercise.id}"] = [len(exercise.pool), str(exercise.pool[0])]
    return entries


if __name__ == "__main__":
    recorded = current() | (json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {})
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in sorted(recorded.items()))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
