"""The three ways in which words are given to the model: tokens, letters and phones."""

import ctypes
import json
import re
from functools import cache
from pathlib import Path

START, END = 1, 2
# Index 0 is the CTC blank in both.
LETTERS = "_ 'abcdefghijklmnopqrstuvwxyz"
PHONES = (
    "_ aa ae ah ao aw ax ay b ch d dh eh er ey f g hh ih iy jh k l m n ng ow oy p r s sh t th uh uw v w y z zh"
).split()
KEYWORDS = ("mayday", "emergency traffic")
# Where flite's rules differ from how these are said on the radio.
SAID_AS = {"mayday": "m ey1 d ey1", "en": "ih0 n", "rit": "r ih1 t", "hazmat": "hh ae1 z m ae1 t"}


class Vocabulary:
    """The lower-case part of the stock vocabulary, which halves the output layer."""

    def __init__(self, work: Path) -> None:
        stock: list[str] = json.loads((work / "stock/vocabulary.json").read_text())
        self.stock_ids = [i for i, piece in enumerate(stock) if i <= END or re.fullmatch("▁|▁?[a-z']+", piece)]
        self.pieces = ["" if i <= END else stock[i].replace("▁", " ") for i in self.stock_ids]
        self.ids = {piece: i for i, piece in enumerate(self.pieces) if piece}

    def encode(self, text: str) -> list[int]:
        return [token for word in text.split() for token in self.encode_word(word)]

    def encode_word(self, word: str) -> list[int]:
        """Byte-pair merging, where a lower id means an earlier merge."""
        parts = list(" " + word)
        while merges := [(self.ids[a + b], i) for i, (a, b) in enumerate(zip(parts, parts[1:])) if a + b in self.ids]:
            _, i = min(merges)
            parts[i : i + 2] = [parts[i] + parts[i + 1]]
        return [self.ids[part] for part in parts]

    def decode(self, tokens: list[int]) -> str:
        return "".join(self.pieces[token] for token in tokens).strip()


def clean_text(text: str) -> str:
    return " ".join(re.sub("[^a-z']", " ", text.lower()).split())


@cache
def flite_lexicon() -> tuple[ctypes.CDLL, ctypes.c_void_p]:
    flite = ctypes.CDLL("libflite.so.1", ctypes.RTLD_GLOBAL)
    lexicon = ctypes.CDLL("libflite_cmulex.so.1")
    for function in (lexicon.cmu_lex_init, flite.lex_lookup, flite.val_car, flite.val_cdr):
        function.restype = ctypes.c_void_p
    flite.val_string.restype = ctypes.c_char_p
    return flite, ctypes.c_void_p(lexicon.cmu_lex_init())


@cache
def stressed_phones(word: str) -> tuple[str, ...]:
    if word in SAID_AS:
        return tuple(SAID_AS[word].split())
    flite, lexicon = flite_lexicon()
    phones = []
    cell = flite.lex_lookup(lexicon, word.encode(), None, None)
    while cell:
        phones.append(flite.val_string(ctypes.c_void_p(flite.val_car(ctypes.c_void_p(cell)))).decode())
        cell = flite.val_cdr(ctypes.c_void_p(cell))
    return tuple(phone for phone in phones if phone.rstrip("01") in PHONES)


def phones_of(text: str) -> list[str]:
    return [phone for word in text.split() for phone in stressed_phones(word)]


def phone_ids(text: str) -> list[int]:
    return [PHONES.index(phone.rstrip("01")) for phone in phones_of(text)]


def letter_ids(text: str) -> list[int]:
    """Every word starts with a space, as its first token does."""
    return [LETTERS.index(letter) for word in text.split() for letter in " " + word]
