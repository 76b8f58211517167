"""The way from a mouth to the dispatcher's loudspeaker."""

import numpy as np
from scipy import fft
from scipy.signal import fftconvolve, resample_poly

from . import noises
from .clips import RATE, Rng, Samples, levelled, pick
from .vocoder import codec2, multiband


def at_snr(speech: Samples, noise: Samples, snr_db: float) -> Samples:
    return speech + noise * np.float32(np.std(speech) / (np.std(noise) + 1e-7) * 10 ** (-snr_db / 20))


def coloured(rng: Rng, samples: Samples, masked: bool) -> Samples:
    """A microphone's uneven response; a breathing mask adds a hollow resonance and loses the highs."""
    size = fft.next_fast_len(len(samples) + 256, real=True)
    hz = fft.rfftfreq(size, 1 / RATE)
    gain_db = np.interp(hz, np.linspace(0, 4000, 9), rng.normal(0, 3, 9))
    gain_db += rng.uniform(-2, 5) * np.log2((hz + 200) / 1000)
    if masked:
        gain_db += rng.uniform(4, 12) * np.exp(-(((hz - rng.uniform(400, 1100)) / 200) ** 2))
        gain_db -= rng.uniform(6, 14) * np.log2(np.maximum(1, hz / rng.uniform(900, 1600)))
    return fft.irfft(fft.rfft(samples, size) * (10 ** (gain_db / 20)).astype(np.float32), size)[: len(samples)]


def echoed(rng: Rng, samples: Samples, seconds: float) -> Samples:
    tail = rng.standard_normal(int(seconds * RATE)) * np.exp(-np.linspace(0, 7, int(seconds * RATE)))
    tail *= rng.uniform(0.15, 0.7) / np.linalg.norm(tail)
    tail[0] = 1
    return fftconvolve(samples, tail.astype(np.float32))[: len(samples)]


def clipped(samples: Samples, drive: float) -> Samples:
    return np.tanh(levelled(samples, drive))


def spoken(rng: Rng, samples: Samples, real: bool) -> Samples:
    """Another throat and pace. The corpora are read aloud, so they are mostly hurried."""
    samples = resample_poly(levelled(samples), 40, int(rng.integers(36, 46) if real else rng.integers(34, 48)))
    if rng.random() < 0.15:
        samples = samples[int(rng.uniform(0.08, 0.2) * RATE) :] if len(samples) > 0.8 * RATE else samples
    return samples


def transmitted(rng: Rng, speech: Samples, recorded_noise: list[Samples], read_aloud: bool = False) -> Samples:
    masked, shouted = rng.random() < 0.1, rng.random() < 0.1
    if masked or rng.random() < 0.2:
        speech = echoed(rng, speech, 0.03 if masked else rng.uniform(0.05, 0.4))
    sound = np.pad(coloured(rng, speech, masked), rng.integers(0, RATE // 4, 2))
    snr_db = pick(rng, [rng.uniform(5, 15), rng.uniform(10, 25), rng.uniform(20, 45), rng.uniform(20, 45)])
    # Every fault at once leaves nothing to hear, and then the model learns only to guess.
    sound = at_snr(sound, noises.noise(rng, len(sound), recorded_noise), snr_db + 6 * (masked or shouted))
    if shouted or rng.random() < 0.3:
        sound = clipped(sound, rng.uniform(0.3, 2))

    system = rng.random()
    if shouted or system < 0.35:
        tempo = rng.uniform(0.95, 1.25) if read_aloud else rng.uniform(0.85, 1.15)
        pitch_ratio = rng.uniform(1.2, 1.6) if shouted else rng.uniform(0.9, 1.1)
        sound = multiband(rng, sound, tempo, pitch_ratio, rng.uniform(0.5, 3))
    elif system < 0.65:
        sound = codec2(sound, pick(rng, [3200, 3200, 2400, 1600]))
    elif rng.random() < 0.4:
        sound = at_snr(sound, noises.hiss(rng, np.arange(len(sound)) / RATE), rng.uniform(10, 30))
    if rng.random() < 0.25:
        sound = sound * np.exp(rng.uniform(0.2, 0.6) * noises.wander(rng, np.arange(len(sound)) / RATE, 3))
    if rng.random() < 0.8:
        sound = noises.band(sound, rng.uniform(100, 450), rng.uniform(2500, 3900), pick(rng, [1, 2, 4]))
    return keyed(rng, levelled(sound))


def keyed(rng: Rng, sound: Samples) -> Samples:
    """Adds the chirp, the squelch tail and the thump of the key that some radios make."""
    parts = [sound]
    if rng.random() < 0.1:
        parts.insert(0, levelled(noises.tones(rng, np.arange(rng.integers(400, 4000)) / RATE), rng.uniform(0.3, 1.5)))
    if rng.random() < 0.15:
        parts.append(levelled(noises.hiss(rng, np.arange(rng.integers(300, 2000)) / RATE), rng.uniform(0.3, 1.5)))
    if rng.random() < 0.12:
        burst = np.hanning(rng.integers(160, 700))
        burst *= pick(rng, [noises.motor, noises.tones, noises.hiss])(rng, np.arange(len(burst)) / RATE)
        parts.insert(pick(rng, [0, len(parts)]), np.pad(levelled(burst, rng.uniform(0.5, 6)), rng.integers(0, 1200, 2)))
    return np.concatenate(parts)
