"""Reads the real voices and the recorded noise into the work folder."""

import argparse
import csv
import zlib
from pathlib import Path

import numpy as np
import soundfile
from scipy.signal import resample_poly

from .clips import RATE, Clip, Samples, levelled, save, trimmed
from .labels import clean_text

VALIDATION_VOICE = "awb"


def is_held_out(speaker: str) -> bool:
    """One real speaker in twelve, and one synthetic voice, are never trained on."""
    return speaker == VALIDATION_VOICE or (":" in speaker and zlib.crc32(speaker.encode()) % 12 == 0)


def read_audio(path: Path) -> Samples:
    samples, rate = soundfile.read(path, dtype="float32", always_2d=True)
    mono = samples.mean(axis=1)
    return levelled(mono if rate == RATE else resample_poly(mono, RATE, rate))


def read_corpus(index: Path) -> list[Clip]:
    with index.open() as rows:
        return [
            Clip(
                trimmed(read_audio(index.parent / row["file"])).astype(np.float16),
                clean_text(row["text"]),
                f"{index.parent.name}:{row['speaker']}",
                index.parent.name,
            )
            for row in csv.DictReader(rows, delimiter="\t", quoting=csv.QUOTE_NONE)
        ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("speech", type=Path, help="holds a folder with an index.tsv for each corpus")
    parser.add_argument("noise", type=Path, help="holds Ogg files with no speech")
    args = parser.parse_args()
    save(
        args.work / "real.pickle", [c for index in sorted(args.speech.glob("*/index.tsv")) for c in read_corpus(index)]
    )
    save(args.work / "noise.pickle", [read_audio(path) for path in sorted(args.noise.glob("*.ogg"))])
