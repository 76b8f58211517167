"""Writes labelled folders for `readback evaluate`, in voices that the model was not trained on.

`validation` is for choosing settings: the held-out flite voice and held-out real speakers, spliced.
`festival` is only for reporting.
"""

import argparse
import csv
import subprocess
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np
import soundfile

from . import noises
from .channel import at_snr, clipped
from .clips import RATE, Rng, Samples, levelled, pick, trimmed
from .corpus import VALIDATION_VOICE, read_audio
from .examples import Examples
from .talk import expand, radio_sentence, spoken_number
from .vocoder import codec2
from .voices import synthesize

Speak = Callable[[Rng, str], Samples]
FESTIVAL_VOICES = ("ked_diphone", "kal_diphone", "cmu_us_slt_arctic_hts")
MAYDAY_SNRS_DB = (-5, 0, 5, 10, 20)
ROSTER = {
    "Engine": (1, 4, 12, 14, 40, 71, 205),
    "Ladder": (2, 9, 71),
    "Medic": (3, 15, 44, 50),
    "Ambulance": (20, 615),
    "Rescue": (3, 8),
    "Battalion": (1, 52),
    "Truck": (6, 321),
    "Tanker": (18,),
    "Squad": (7,),
}
STATUS_WORDS = {
    "en-route": "(en route|responding)",
    "staged": "(staged|staging)",
    "on-scene": "(on scene|on the scene|on location)",
    "transporting": "transporting [one patient]",
    "at-hospital": "at the hospital",
    "returning": "returning [to quarters]",
    "available": "(available|in service|back in service)",
    "out-of-service": "out of service",
}
REPORT = "({unit} [is]|dispatch from {unit} [we are]|{unit} to dispatch [we're]) {status}"
MAYDAY = "<call_for_help> [<unit>] <trouble>"


@cache
def festival_process(voice: str) -> subprocess.Popen[str]:
    """Kept running, because Festival takes far longer to start than to speak."""
    command = ["festival", f"(voice_{voice})", "--pipe"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def festival(rng: Rng, text: str) -> Samples:
    process = festival_process(pick(rng, FESTIVAL_VOICES))
    assert process.stdin and process.stdout
    with tempfile.NamedTemporaryFile(suffix=".wav") as wav:
        save = f'(utt.save.wave (utt.synth (Utterance Text "{text}")) "{wav.name}" (quote riff))'
        print(save, '(format t "done\\n") (fflush nil)', file=process.stdin, flush=True)
        process.stdout.readline()
        return trimmed(read_audio(Path(wav.name)))


def validation_voices(examples: Examples) -> Speak:
    def speak(rng: Rng, text: str) -> Samples:
        assert examples.splicer, "run recipe.align first"
        return (
            synthesize(rng, VALIDATION_VOICE, text) if rng.random() < 0.5 else examples.splicer.say(rng, text).samples
        )

    return speak


def on_the_air(rng: Rng, speech: Samples, snr_db: float, recorded_noise: list[Samples]) -> Samples:
    """Noise at a stated ratio inside the radio's band, soft clipping, then Codec 2 at 3200 bit/s."""
    sound = noises.band(np.pad(levelled(speech), RATE // 4), 300, 3400)
    noise = noises.band(noises.noise(rng, len(sound), recorded_noise), 300, 3400)
    return levelled(codec2(clipped(at_snr(sound, noise, snr_db), 0.5), 3200), 0.15).clip(-1, 1)


def status_report(rng: Rng) -> dict[str, str]:
    kind, status = pick(rng, list(ROSTER)), pick(rng, list(STATUS_WORDS))
    number = pick(rng, ROSTER[kind])
    text = expand(rng, REPORT.format(unit=f"{kind.lower()} {spoken_number(rng, number)}", status=STATUS_WORDS[status]))
    return {"text": text, "unit": f"{kind} {number}", "status": status}


def other_talk(rng: Rng) -> str:
    """No emergency in it, and one in three holds a near miss."""
    text = expand(rng, "[<aside>] <near> [<aside>]") if rng.random() < 0.33 else radio_sentence(rng)
    return other_talk(rng) if "mayday" in text or "emergency traffic" in text else text


def write_set(folder: Path, rows: list[dict[str, str]], sounds: list[Samples]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "labels.csv").open("w", newline="") as labels:
        writer = csv.DictWriter(labels, ["file", *rows[0]])
        writer.writeheader()
        for index, (row, sound) in enumerate(zip(rows, sounds)):
            soundfile.write(folder / f"{index:03}.wav", sound, RATE)
            writer.writerow({"file": f"{index:03}.wav", **row})


def write_spoken_sets(rng: Rng, out: Path, speak: Speak, noise: list[Samples], count: int) -> None:
    sets: dict[str, tuple[tuple[int, ...], Callable[[], dict[str, str]]]] = {
        "mayday": (MAYDAY_SNRS_DB, lambda: {"text": expand(rng, MAYDAY)}),
        "emergency": ((10,), lambda: {"text": expand(rng, "<emergency>")}),
        "status": ((15,), lambda: status_report(rng)),
        "other": ((15,), lambda: {"text": other_talk(rng)}),
    }
    for name, (snrs_db, make_row) in sets.items():
        rows = [make_row() for _ in range(count // 3 if name == "emergency" else count)]
        speech = [speak(rng, row["text"]) for row in rows]
        for snr_db in snrs_db:
            write_set(out / f"{name}_{snr_db}dB", rows, [on_the_air(rng, said, snr_db, noise) for said in speech])
    (out / "roster.csv").write_text("unit\n" + "".join(f"{kind} {n}\n" for kind in ROSTER for n in ROSTER[kind]))


def write_recorded_maydays(rng: Rng, out: Path, folder: Path, noise: list[Samples]) -> None:
    """Each recording goes through the channel ten times, with other noise each time."""
    sounds: list[Samples] = []
    for path in sorted(folder.iterdir()):
        command = ["ffmpeg", "-v", "error", "-i", str(path), "-ac", "1", "-ar", str(RATE), "-f", "f32le", "-"]
        speech = np.frombuffer(subprocess.check_output(command), np.float32)
        sounds += [on_the_air(rng, speech, 10, noise) for _ in range(10)]
    write_set(out, [{"mayday": "yes"}] * len(sounds), sounds)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("voices", help="validation, festival, or a folder of recorded maydays")
    parser.add_argument("--count", type=int, default=200)
    args = parser.parse_args()
    held_out, generator = Examples(args.work, held_out=True), np.random.default_rng(7)
    sets_folder = args.work / "sets"
    if args.voices == "validation":
        write_spoken_sets(
            generator, sets_folder / "validation", validation_voices(held_out), held_out.noise, args.count
        )
        read = [
            held_out.heard(generator, pick(generator, ["librispeech", "speechocean762", "an4"]))
            for _ in range(args.count)
        ]
        write_set(sets_folder / "validation/read", [{"text": c.text} for c in read], [0.1 * c.samples for c in read])
    elif args.voices == "festival":
        write_spoken_sets(generator, sets_folder / "festival", festival, held_out.noise, args.count)
    else:
        write_recorded_maydays(generator, sets_folder / "recorded-mayday_10dB", Path(args.voices), held_out.noise)
