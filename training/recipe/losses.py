"""How wrong the model is on a batch."""

import torch
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from .clips import Samples
from .labels import END, KEYWORDS, START, Vocabulary, letter_ids, phone_ids
from .model import RadioModel

WEIGHTS = {"tokens": 1.0, "letters": 0.4, "phones": 0.4, "keywords": 0.5}
# Hiding some of the words so far makes the decoder lean on the sound.
HIDDEN_TOKEN_SHARE = 0.08


def ctc(log_probs: Tensor, targets: list[list[int]]) -> Tensor:
    flat = torch.tensor([label for target in targets for label in target], dtype=torch.long)
    frames, lengths = [log_probs.shape[1]] * len(targets), [len(target) for target in targets]
    total = functional.ctc_loss(log_probs.transpose(0, 1), flat, frames, lengths, reduction="sum", zero_infinity=True)
    return total / max(50, len(flat))


def losses(model: RadioModel, vocabulary: Vocabulary, samples: Samples, texts: list[str]) -> dict[str, Tensor]:
    rows = [torch.tensor([START, *vocabulary.encode(text), END]) for text in texts]
    tokens = pad_sequence(rows, batch_first=True, padding_value=-1)
    given, wanted = tokens[:, :-1].clamp(min=0), tokens[:, 1:]
    if model.training:
        given = given.masked_fill((torch.rand(given.shape) < HIDDEN_TOKEN_SHARE) & (given != START), 0)
    with torch.autocast("cpu", torch.bfloat16):
        memory, (letters, phones, keywords) = model.listen(torch.tensor(samples))
        logits = model.decoder.logits(model.decoder(given, memory)[wanted >= 0])
    present = torch.tensor([[float(keyword in text) for keyword in KEYWORDS] for text in texts])
    return {
        "tokens": functional.cross_entropy(logits, wanted[wanted >= 0]),
        "letters": ctc(letters, [letter_ids(text) for text in texts]),
        "phones": ctc(phones, [phone_ids(text) for text in texts]),
        "keywords": functional.binary_cross_entropy_with_logits(keywords.amax(1), present),
    }
