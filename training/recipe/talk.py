"""Makes sentences from talk.yaml."""

import re
from collections.abc import Callable
from pathlib import Path

import numpy as np
import yaml

from .clips import Rng, pick

SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen"
).split()
TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
RULES = yaml.safe_load((Path(__file__).parents[1] / "talk.yaml").read_text())
INNERMOST = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")


def below_hundred(value: int) -> str:
    if value < 20:
        return SMALL[value]
    return TENS[value // 10 - 2] + (f" {SMALL[value % 10]}" if value % 10 else "")


def pair(rng: Rng, value: int) -> str:
    if value == 0:
        return "hundred"
    return f"{pick(rng, ['oh', 'oh', 'zero'])} {SMALL[value]}" if value < 10 else below_hundred(value)


def spoken_number(rng: Rng, value: int) -> str:
    if rng.random() < 0.22:
        return " ".join(SMALL[int(digit)] for digit in str(value))
    return below_hundred(value) if value < 100 else f"{below_hundred(value // 100)} {pair(rng, value % 100)}"


NUMBER_FORMS: dict[str, Callable[[Rng], str]] = {
    "number": lambda rng: spoken_number(rng, int(rng.integers(1, pick(rng, [10, 20, 100, 100, 100, 1000])))),
    "long": lambda rng: spoken_number(rng, int(rng.integers(100, pick(rng, [1000, 3000, 10000])))),
    "tens": lambda rng: below_hundred(int(rng.integers(10, 100))),
    "clock": lambda rng: f"{pair(rng, int(rng.integers(1, 24)))} {pair(rng, int(rng.integers(60)))}",
}


def expand(rng: Rng, template: str) -> str:
    def choose(match: re.Match[str]) -> str:
        if match[1] is not None:
            return pick(rng, match[1].split("|"))
        return pick(rng, match[2].split("|")) if rng.random() < 0.5 else ""

    def fill(match: re.Match[str]) -> str:
        if match[1] in NUMBER_FORMS:
            return NUMBER_FORMS[match[1]](rng)
        rule = RULES[match[1]]
        return expand(rng, pick(rng, rule.split() if isinstance(rule, str) else rule))

    while INNERMOST.search(template):
        template = INNERMOST.sub(choose, template)
    return " ".join(re.sub(r"<(\w+)>", fill, template).split())


def radio_sentence(rng: Rng) -> str:
    weights = np.array(list(RULES["lines"].values()), dtype=float)
    return expand(rng, str(rng.choice(list(RULES["lines"]), p=weights / weights.sum())))
