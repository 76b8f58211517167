"""Cuts a few words out of real read speech.

Most real transmissions last a second or two. Without these, every short line in a real voice would be a radio
sentence, and the model would take any short mumble for one.
"""

from itertools import accumulate

from .clips import Clip, Rng, pick
from .labels import phones_of
from .splice import PAUSE, Alignment

MOST_WORDS = 7


def excerpt(rng: Rng, clips: list[Clip], alignments: list[Alignment]) -> Clip:
    clip, alignment = clips[index := int(rng.integers(len(clips)))], alignments[index]
    middles = [sample for phone, sample in alignment if phone != PAUSE]
    words = clip.text.split()
    if not middles or not all(phones_of(word) for word in words):
        return excerpt(rng, clips, alignments)
    first_phones = list(accumulate(len(phones_of(word)) for word in words[:-1]))
    edges = [0, *((middles[phone - 1] + middles[phone]) // 2 for phone in first_phones), len(clip.samples)]
    count = min(len(words), pick(rng, range(2, MOST_WORDS + 1)))
    start = int(rng.integers(len(words) - count + 1))
    samples = clip.samples[edges[start] : edges[start + count]]
    return Clip(samples, " ".join(words[start : start + count]), clip.speaker, "excerpt")
