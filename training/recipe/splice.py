"""Makes real speakers say radio sentences, by joining the longest runs of phones found in their recordings.

Synthetic voices alone would teach the model that radio words come in synthetic voices.
"""

from collections import defaultdict

import numpy as np

from .clips import RATE, Clip, Rng, Samples, levelled, pick
from .labels import phones_of

OVERLAP = 48
PAUSE = "pause"
# The phones of a recording, each with the sample at its middle.
Alignment = list[tuple[str, int]]


class Splicer:
    def __init__(self, clips: list[Clip], alignments: list[Alignment]) -> None:
        self.clips, self.alignments = clips, alignments
        self.places: dict[tuple[str, str, str], list[tuple[int, int]]] = defaultdict(list)
        for index, (clip, alignment) in enumerate(zip(clips, alignments)):
            for position, ((first, start), (second, end)) in enumerate(zip(alignment, alignment[1:])):
                if 0 < end - start < 0.3 * RATE:
                    self.places[clip.speaker, first, second].append((index, position))
                    if clip.source == "librispeech":
                        self.places["anyone", first, second].append((index, position))
        # Short prompts cover too few pairs of phones to stay in one voice.
        self.speakers = sorted({clip.speaker for clip in clips if clip.source == "librispeech"})

    def longest_run(self, rng: Rng, speaker: str, wanted: list[str]) -> tuple[Samples, int]:
        """A recording of as many of the wanted phones as can be had in one piece, and how many steps that is."""
        places = self.places.get((speaker, *wanted[:2])) or self.places.get(("anyone", *wanted[:2]))
        if not places:
            return np.zeros(4 * OVERLAP, np.float32), 1
        best = (0.0, 0, 0, 0)
        for index, position in (pick(rng, places) for _ in range(min(60, 2 * len(places)))):
            run = self.alignments[index][position : position + len(wanted)]
            steps = 1
            while steps + 1 < len(run) and run[steps + 1][0] == wanted[steps + 1]:
                if run[steps + 1][1] - run[steps][1] > 0.3 * RATE:
                    break
                steps += 1
            best = max(best, (steps + 1.3 * rng.random(), steps, index, position))
        _, steps, index, position = best
        start, end = self.alignments[index][position][1], self.alignments[index][position + steps][1]
        return self.clips[index].samples[start : end + OVERLAP].astype(np.float32), steps

    def say(self, rng: Rng, text: str) -> Clip:
        speaker, pause_rate = pick(rng, self.speakers), pick(rng, [0, 0.05, 0.15])
        wanted = [PAUSE]
        for word in text.split():
            wanted += phones_of(word) + [PAUSE] * (rng.random() < (0.4 if word == "mayday" else pause_rate))
        wanted += [PAUSE] * (wanted[-1] != PAUSE)
        fade = np.linspace(0, 1, OVERLAP, dtype=np.float32)
        pieces = [np.zeros(OVERLAP, np.float32)]
        while len(wanted) > 1:
            piece, steps = self.longest_run(rng, speaker, wanted)
            piece = np.pad(piece, (0, max(0, 2 * OVERLAP - len(piece))))
            pieces[-1][-OVERLAP:] = pieces[-1][-OVERLAP:] * (1 - fade) + piece[:OVERLAP] * fade
            pieces.append(piece[OVERLAP:])
            wanted = wanted[steps:]
        return Clip(levelled(np.concatenate(pieces)), text, speaker, "spliced")
