"""Draws batches of training examples, each through a channel of its own."""

from pathlib import Path

import numpy as np

from . import channel, noises
from .clips import RATE, Clip, Rng, Samples, levelled, load, pick
from .corpus import is_held_out
from .excerpts import excerpt
from .splice import Splicer
from .talk import radio_sentence

# The level that the product's front end gives the model.
LEVEL = 0.11
BATCH_SECONDS = 44
LONGEST_SECONDS = 13
SHARES = {
    "librispeech": 0.1,
    "excerpt": 0.26,
    "speechocean762": 0.08,
    "an4": 0.07,
    "synthetic": 0.17,
    "spliced": 0.28,
    "noise": 0.04,
}


class Examples:
    def __init__(self, work: Path, held_out: bool = False) -> None:
        real: list[Clip] = load(work / "real.pickle")
        synthetic = [clip for path in sorted(work.glob("synthetic-*.pickle")) for clip in load(path)]
        self.clips = {
            source: [c for c in real + synthetic if c.source == source and is_held_out(c.speaker) == held_out]
            for source in SHARES
        }
        self.noise: list[Samples] = [
            clip for i, clip in enumerate(load(work / "noise.pickle")) if (i % 4 == 0) == held_out
        ]
        self.words = sorted({word for clip in self.clips["librispeech"] for word in clip.text.split()})
        sampled = work / "grammar-sentences.txt"
        self.grammar_sentences = sampled.read_text().splitlines() if sampled.exists() else []
        self.splicer: Splicer | None = None
        if (work / "alignments.pickle").exists():
            kept = [
                pair for pair in zip(real, load(work / "alignments.pickle")) if is_held_out(pair[0].speaker) == held_out
            ]
            self.splicer = Splicer([clip for clip, _ in kept], [alignment for _, alignment in kept])

    def sentence(self, rng: Rng) -> str:
        from_grammar = self.grammar_sentences and rng.random() < 0.3
        words = (pick(rng, self.grammar_sentences) if from_grammar else radio_sentence(rng)).split()
        # A stray word now and then keeps the decoder listening instead of reciting.
        if rng.random() < 0.3:
            words.insert(int(rng.integers(len(words) + 1)), pick(rng, self.words))
        return " ".join(words)

    def clip(self, rng: Rng, source: str) -> Clip:
        if source not in ("spliced", "excerpt"):
            return pick(rng, self.clips[source])
        if not self.splicer:
            return self.clip(rng, "librispeech")
        if source == "excerpt":
            return excerpt(rng, self.splicer.clips, self.splicer.alignments)
        return self.splicer.say(rng, self.sentence(rng))

    def heard(self, rng: Rng, source: str) -> Clip:
        if source == "noise":
            time = np.arange(int(rng.uniform(0.3, 5) * RATE)) / RATE
            sound = noises.tones(rng, time) if rng.random() < 0.25 else noises.noise(rng, len(time), self.noise)
            return Clip(channel.transmitted(rng, levelled(sound), self.noise), "", "", source)
        clip = self.clip(rng, source)
        real = source not in ("synthetic", "spliced")
        samples = channel.spoken(rng, clip.samples, real)
        if rng.random() > 0.08:
            samples = channel.transmitted(rng, samples, self.noise, read_aloud=real)
        return Clip(levelled(samples), clip.text, clip.speaker, source)

    def example(self, rng: Rng) -> Clip:
        """One transmission, or a short exchange as a call recorder joins it."""
        sources = rng.choice(list(SHARES), 3, p=list(SHARES.values()))
        clip = self.heard(rng, str(sources[0]))
        for source in sources[1:]:
            if len(clip.samples) > 3.5 * RATE or rng.random() > 0.25:
                break
            reply = self.heard(rng, str(source))
            samples = np.concatenate(
                [clip.samples, np.zeros(rng.integers(RATE // 3)), reply.samples * rng.uniform(0.5, 1.6)]
            )
            clip = Clip(samples, f"{clip.text} {reply.text}".strip(), "", "exchange")
        return clip if len(clip.samples) <= LONGEST_SECONDS * RATE else self.example(rng)

    def batches(self, rng: Rng, count: int = 400) -> list[tuple[Samples, list[str]]]:
        """Examples of like length share a batch, so that padding is short and needs no mask."""
        clips = sorted((self.example(rng) for _ in range(count)), key=lambda clip: -len(clip.samples))
        batches = []
        while clips:
            length = len(clips[0].samples) + -len(clips[0].samples) % (RATE // 2)
            size = min(28, BATCH_SECONDS * RATE // length)
            group, clips = clips[:size], clips[size:]
            if len(group) * 2 > size:
                batches.append((np.stack([padded(rng, c.samples, length) for c in group]), [c.text for c in group]))
        return [batches[index] for index in rng.permutation(len(batches))]


def padded(rng: Rng, samples: Samples, length: int) -> Samples:
    before = int(rng.integers(length - len(samples) + 1))
    sound = levelled(samples, LEVEL * 2 ** rng.uniform(-0.8, 0.8)).clip(-1, 1)
    return np.pad(sound, (before, length - len(samples) - before))
