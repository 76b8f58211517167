"""What else a fireground radio picks up. Each maker returns a sound as long as its time axis."""

from collections.abc import Callable

import numpy as np
from scipy.signal import butter, lfilter, sawtooth, sosfilt, square

from .clips import RATE, Rng, Samples, levelled, pick


def band(samples: Samples, low_hz: float, high_hz: float, order: int = 2) -> Samples:
    return sosfilt(butter(order, [low_hz, high_hz], "bandpass", fs=RATE, output="sos"), samples)


def phase_of(hz: Samples) -> Samples:
    return 2 * np.pi * np.cumsum(hz) / RATE


def wander(rng: Rng, time: Samples, per_second: float) -> Samples:
    knots = rng.standard_normal(int(time[-1] * per_second) + 2)
    return np.interp(time * per_second, np.arange(len(knots)), knots)


def hiss(rng: Rng, time: Samples) -> Samples:
    return lfilter([1], [1, -pick(rng, [0, 0, rng.uniform(-0.6, 0.98)])], rng.standard_normal(len(time)))


def siren(rng: Rng, time: Samples) -> Samples:
    sweep = sawtooth(2 * np.pi * (pick(rng, [0.2, 0.35, 3, 4, 10]) * time + rng.random()), rng.uniform(0.3, 0.9))
    phase = phase_of(rng.uniform(850, 1150) + rng.uniform(250, 450) * sweep)
    return np.sin(phase) + rng.uniform(0, 0.4) * np.sin(pick(rng, [2, 3]) * phase)


def pass_alarm(rng: Rng, time: Samples) -> Samples:
    rate = rng.uniform(1, 6)
    sweep = np.sin(phase_of(rng.uniform(2200, 3000) + rng.uniform(100, 900) * sawtooth(2 * np.pi * rate * time)))
    return sweep * (square(2 * np.pi * rate * time / pick(rng, [1, 2, 4]), rng.uniform(0.5, 0.95)) > 0)


def low_air_alarm(rng: Rng, time: Samples) -> Samples:
    """A bell, or the rattle of a vibrating regulator."""
    strikes = np.exp(-rng.uniform(2, 9) * (time * rng.uniform(8, 35) % 1))
    bell = np.sin(2 * np.pi * rng.uniform(1200, 3500, (3, 1)) * time).sum(axis=0)
    return strikes * pick(rng, [bell, band(hiss(rng, time), 300, 2500)])


def motor(rng: Rng, time: Samples) -> Samples:
    """A saw when fast, a pump or a diesel when slow."""
    hz = pick(rng, [rng.uniform(20, 60), rng.uniform(100, 220)]) * (1 + 0.07 * wander(rng, time, 2))
    firing = sawtooth(phase_of(hz))
    return band(firing + rng.uniform(0.1, 0.6) * (1 + firing) * rng.standard_normal(len(time)), 100, 3000)


def breathing(rng: Rng, time: Samples) -> Samples:
    breaths = np.clip(np.sin(2 * np.pi * (rng.uniform(0.4, 1) * time + rng.random())), 0, 1)
    return (breaths + 0.02) * band(hiss(rng, time), rng.uniform(400, 1200), rng.uniform(1800, 3600))


def tones(rng: Rng, time: Samples) -> Samples:
    """Pages, high-low alerts, beeps and data bursts."""
    pitches = np.append(rng.uniform(300, 2800, 2), pick(rng, [0, 1000]))
    steps = (time / pick(rng, [0.001, 0.06, 0.25, 0.5, 1, 3])).astype(int)
    chosen = rng.integers(3, size=steps[-1] + 1) if rng.random() < 0.4 else np.arange(steps[-1] + 1) % 2
    return np.sin(phase_of(pitches[chosen[steps]]))


def crackle(rng: Rng, time: Samples) -> Samples:
    return hiss(rng, time) * np.exp(1.5 * wander(rng, time, rng.uniform(3, 60)))


MAKERS: list[Callable[[Rng, Samples], Samples]] = [
    *(hiss, hiss, hiss, hiss, motor, motor),
    *(siren, pass_alarm, low_air_alarm, breathing, crackle),
]


def noise(rng: Rng, length: int, recorded: list[Samples]) -> Samples:
    if recorded and rng.random() < 0.25:
        return levelled(np.resize(np.roll(pick(rng, recorded), rng.integers(RATE * 5)), length))
    return levelled(pick(rng, MAKERS)(rng, np.arange(length) / RATE))
