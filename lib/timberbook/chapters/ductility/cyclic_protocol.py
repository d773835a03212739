"""The amplitudes, travel and duration of a cyclic test."""

from ...engine import GEOMETRY, Calculator, at, cases, ceil, let, maximum, words
from ...engine.pictures import Axis, Parameter, chart, dot, line, repeat
from .measures import REPORT

calculator = c = Calculator(
    "cyclic-protocol",
    "Protocol of a cyclic test",
    "Evaluate tests",
    "The amplitude of each cycle of a reversed cyclic test, and how long the test runs.",
    "EN 12512 as Kuhlmann and Brühl (2015) describe it in section 4.3.4. The defaults are their tests, up to the cycle of failure.",
)

u_y = c.number("u_y", "Yield slip", "mm", 3, (0.5, 10), de="Fließverschiebung")
cycle = c.number("cycle", "Cycle", "", 21, (1, 40), limits=(1, 1000), whole=True, de="Zyklus", symbol="i")
schedule = c.choice(
    "schedule",
    "Steps",
    "report",
    {"report": "Stuttgart: 1, 2, 3, 4 …", "en12512": "EN 12512: 1, 2, 4, 6 …"},
    de="Laststufen",
)
rate = c.number("rate", "Rate of slip", "mm/s", 0.067, (0.02, 0.2), de="Belastungsgeschwindigkeit", symbol="v")

later = cycle > 5
c.section("Amplitude", REPORT("section 4.3.4"))
j = c.step("j", "Set of three cycles, counted from the one at u_y", "", maximum(ceil((cycle - 5) / 3), 0), shown=later)
every_step = (schedule == "report") | (j <= 1)
multiple = c.step(
    "multiple",
    "Multiple of the yield slip",
    "",
    cases((cycle == 1, 0.25), (cycle == 2, 0.5), (cycle <= 5, 0.75), (every_step, j), otherwise=2 * (j - 1)),
    symbol="m",
)
u_a = c.step("u_a", "Amplitude", "mm", multiple * u_y)

c.section("Up to the end of this cycle", GEOMETRY)
B = c.step(
    "B",
    "Sum of the multiples of the earlier sets",
    "",
    cases((every_step, j * (j - 1) / 2), otherwise=1 + (j - 1) * (j - 2)),
    shown=later,
)
total = c.step(
    "sum",
    "Sum of the multiples of all cycles",
    "",
    cases((cycle == 1, 0.25), (cycle <= 5, 0.75 * (cycle - 1)), otherwise=3 + 3 * B + (cycle - 2 - 3 * j) * multiple),
    symbol="S",
)
travel = c.step("travel", "Travel of the jack", "mm", 4 * u_y * total, symbol="s")
duration = c.step("duration", "Duration", "min", travel / (60 * rate), symbol="t")

c.warn(u_a > 30, "u_a = {} mm: the test ends at 30 mm, so this cycle is not run in full.", u_a)
c.headline(u_a, multiple, travel, duration)

_i = Parameter()
_end, _amplitude = let(at(duration, {cycle: _i + 1})), let(at(u_a, {cycle: _i + 1}))
_quarter = let(_amplitude / (60 * rate))
c.picture(
    chart(
        words(
            "Slip against time, up to cycle {}. Each cycle starts in compression.{}",
            cycle,
            cases((cycle > 60, " Only 60 cycles are drawn."), otherwise=""),
        ),
        Axis("time in min"),
        Axis("slip in mm"),
        repeat(
            _i,
            cycle,
            line(
                [
                    (_end - 4 * _quarter, 0),
                    (_end - 3 * _quarter, -_amplitude),
                    (_end - _quarter, _amplitude),
                    (_end, 0),
                ],
                cases((_i + 1 == cycle, "c2 bold"), otherwise="c1"),
            ),
        ),
        dot(duration - u_a / (60 * rate), u_a),
    )
)
