"""Says sentences in flite's and eSpeak's voices, with varied pitch, pace and pauses."""

import argparse
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from .clips import Clip, Rng, Samples, pick, save, trimmed
from .corpus import VALIDATION_VOICE, read_audio
from .talk import radio_sentence

FLITE_PITCH_HZ = {"rms": (90, 170), "slt": (140, 270), "kal16": (85, 210), VALIDATION_VOICE: (100, 190)}
ESPEAK_ACCENTS = ("en-us", "en-us", "en-us", "en-us-nyc", "en-gb", "en-029")
ESPEAK_VARIANTS = "m1 m2 m3 m4 m5 m6 m7 f1 f2 f3 f4 f5 klatt klatt2 klatt3".split()
RESPELLED = {"mayday": ("mayday", "may day"), "en": ("en", "on", "in"), "route": ("route", "root", "rowt")}


def as_read_aloud(rng: Rng, text: str) -> str:
    pause_rate = pick(rng, [0, 0.06, 0.15])
    words = [pick(rng, RESPELLED.get(word, (word,))) for word in text.split()]
    pauses = [rng.random() < (0.4 if "may" in word else pause_rate) for word in words]
    return " ".join(word + "," * pause for word, pause in zip(words, pauses)).rstrip(",") + pick(rng, "..!?")


def synthesize(rng: Rng, voice: str, text: str) -> Samples:
    said = as_read_aloud(rng, text)
    with tempfile.NamedTemporaryFile(suffix=".wav") as wav:
        if voice == "espeak":
            command = ["espeak-ng", "-v", f"{pick(rng, ESPEAK_ACCENTS)}+{pick(rng, ESPEAK_VARIANTS)}"]
            command += ["-s", str(rng.integers(150, 230)), "-p", str(rng.integers(25, 90)), "-w", wav.name, said]
        else:
            command = ["flite", "-voice", voice, "--setf", f"duration_stretch={rng.uniform(0.72, 1.15):.2f}"]
            command += ["--setf", f"int_f0_target_mean={rng.uniform(*FLITE_PITCH_HZ[voice]):.0f}"]
            command += ["--setf", f"int_f0_target_stddev={rng.uniform(8, 35):.0f}", "-t", said, "-o", wav.name]
        subprocess.run(command, check=True)
        return trimmed(read_audio(Path(wav.name)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--count", type=int, required=True)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--sentences", type=Path, help="one a line, used in place of talk.yaml")
    args = parser.parse_args()
    rng = np.random.default_rng(args.seed)
    given = args.sentences.read_text().splitlines() if args.sentences else None
    clips = []
    for index in range(args.count):
        voice = pick(rng, ["rms", "rms", "slt", "kal16", "kal16", "espeak"]) if index % 25 else VALIDATION_VOICE
        text = pick(rng, given) if given else radio_sentence(rng)
        clips.append(Clip(synthesize(rng, voice, text).astype(np.float16), text, voice, "synthetic"))
    save(args.work / f"synthetic-{args.seed}.pickle", clips)
