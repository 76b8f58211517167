"""Stand-ins for P25's vocoder: Codec 2, and a multi-band excitation model of the same family as IMBE."""

import ctypes
from functools import cache

import numpy as np
from scipy import fft
from scipy.ndimage import median_filter

from .clips import RATE, Rng, Samples

HOP, SPAN, FFT_SIZE, BANDS = 160, 288, 512, 8
BINS = FFT_SIZE // 2
WINDOW = np.hanning(SPAN).astype(np.float32)
LAG_STEPS = 4
LAGS = np.arange(19 * LAG_STEPS, 122 * LAG_STEPS)
WINDOW_CORRELATION = fft.irfft(np.abs(fft.rfft(WINDOW, FFT_SIZE)) ** 2, FFT_SIZE * LAG_STEPS)
CODEC2_MODES = {3200: 0, 2400: 1, 1600: 2}


def analyse(samples: Samples, tempo: float) -> tuple[Samples, Samples, Samples]:
    """For each frame: the power in each bin, the pitch in bins, and which bands are voiced."""
    starts = np.arange(0, len(samples) + HOP, HOP * tempo).astype(int)
    frames = np.pad(samples, (SPAN // 2, SPAN + HOP))[starts[:, None] + np.arange(SPAN)] * WINDOW
    power = np.abs(fft.rfft(frames, FFT_SIZE)[:, :BINS]) ** 2 + np.float32(1e-9)
    low_pass = 1 / (1 + (np.arange(BINS, dtype=np.float32) / 90) ** 4)
    correlation = fft.irfft(power**0.7 * low_pass, FFT_SIZE * LAG_STEPS)[:, LAGS]
    lag = median_filter(LAGS[(correlation / WINDOW_CORRELATION[LAGS] ** 0.5).argmax(axis=1)], 3)
    comb = np.cos(2 * np.pi * lag[:, None] / LAG_STEPS * np.arange(BINS) / FFT_SIZE)
    periodic = (power * comb).reshape(len(power), BANDS, -1).sum(2) / power.reshape(len(power), BANDS, -1).sum(2)
    periodic /= np.maximum(0.4, WINDOW_CORRELATION[lag] / WINDOW_CORRELATION[0])[:, None]
    # High harmonics smear, so a band leans on the voicing of the loudest low band.
    voiced = 0.6 * periodic + 0.4 * periodic[:, :3].max(axis=1, keepdims=True) > np.linspace(0.4, 0.45, BANDS)
    return power, FFT_SIZE * LAG_STEPS / lag, voiced


def envelope(power: Samples, pitch: Samples, at: Samples) -> Samples:
    """The mean power over one harmonic's width around each place."""
    running = np.cumsum(power, axis=1, dtype=np.float64)
    low, high = (np.clip(np.rint(at + side * pitch[:, None]), 0, BINS - 1).astype(int) for side in (-0.5, 0.5))
    total = np.take_along_axis(running, high, 1) - np.take_along_axis(running, low, 1)
    return np.maximum(0, total) / np.maximum(1, high - low)


def multiband(rng: Rng, samples: Samples, tempo: float = 1, pitch_ratio: float = 1, error_db: float = 2) -> Samples:
    """Analyses and resynthesizes, which can also hurry the speech or raise it to a shout."""
    power, pitch, voiced = analyse(samples.astype(np.float32), tempo)
    count, new_pitch = len(power), pitch * pitch_ratio
    orders = np.arange(1, min(56, int(0.93 * BINS / new_pitch.min())) + 1, dtype=np.float32)
    places = new_pitch[:, None] * orders
    is_voiced = np.take_along_axis(voiced, np.minimum(BANDS - 1, places * BANDS / BINS).astype(int), 1)
    strength = np.sqrt(envelope(power, pitch, places) * new_pitch[:, None] * 4 / FFT_SIZE / np.sum(WINDOW**2))
    strength *= is_voiced * (places < 0.93 * BINS) * 10 ** (rng.normal(0, error_db, places.shape) / 20)

    phase = np.cumsum(np.interp(np.arange((count - 1) * HOP) / HOP, np.arange(count), new_pitch)) / FFT_SIZE % 1
    offsets = (rng.uniform(-np.pi, np.pi, len(orders)) * rng.random() * (orders > 4)).astype(np.float32)
    waves = np.cos((2 * np.pi * phase).astype(np.float32).reshape(-1, HOP, 1) * orders + offsets)
    ends = waves @ np.stack([strength[:-1], strength[1:]], axis=2).astype(np.float32)
    fade = np.arange(HOP) / HOP
    harmonics = (ends[:, :, 0] * (1 - fade) + ends[:, :, 1] * fade).ravel()

    shape = envelope(power, pitch, np.arange(BINS)[None].astype(float)) * ~np.repeat(voiced, BINS // BANDS, axis=1)
    white = fft.rfft(rng.standard_normal((count, FFT_SIZE), dtype=np.float32))[:, :BINS]
    grains = fft.irfft(white * np.sqrt(shape / np.sum(WINDOW**2)).astype(np.float32), FFT_SIZE)[:, : 2 * HOP]
    grains *= np.sqrt(np.hanning(2 * HOP))
    return (harmonics + (grains[:-1, HOP:] + grains[1:, :HOP]).ravel()).astype(np.float32)


@cache
def codec2_library() -> ctypes.CDLL:
    library = ctypes.CDLL("libcodec2.so.1.0")
    library.codec2_create.restype = ctypes.c_void_p
    return library


def codec2(samples: Samples, bit_rate: int) -> Samples:
    library = codec2_library()
    state = ctypes.c_void_p(library.codec2_create(CODEC2_MODES[bit_rate]))
    size = library.codec2_samples_per_frame(state)
    scale = 20000 / (np.abs(samples).max() + 1e-7)
    pcm = np.pad(samples * scale, (0, -len(samples) % size)).astype(np.int16)
    bits = ctypes.create_string_buffer(RATE)
    for start in range(0, len(pcm), size):
        frame = ctypes.c_void_p(pcm.ctypes.data + 2 * start)
        library.codec2_encode(state, bits, frame)
        library.codec2_decode(state, frame, bits)
    library.codec2_destroy(state)
    return (pcm / scale).astype(np.float32)
