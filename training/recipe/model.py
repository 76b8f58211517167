"""Moonshine tiny at 8 kHz, with heads for letters, phones and the emergency words."""

import copy

import torch
from torch import Tensor, nn
from torch.nn import functional

from .labels import KEYWORDS, LETTERS, PHONES

WIDTH, HEADS, LAYERS, ROTATED = 288, 8, 6, 32
HEAD_WIDTH = WIDTH // HEADS
FILTER_TAPS, FILTER_STRIDE = 96, 32
FRAME_SAMPLES = FILTER_STRIDE * 6
# Frame k is centred on sample k * FRAME_SAMPLES + FRAME_OFFSET.
FRAME_OFFSET = FILTER_TAPS // 2 + 6 * FILTER_STRIDE
# The heads read this layer beside the last, because it is nearer to the sound.
TAPPED_LAYER = 3


def rotation(length: int) -> tuple[Tensor, Tensor]:
    """The cosines and sines of the rotary positions, one for each pair of a head's channels."""
    speeds = torch.zeros(HEAD_WIDTH // 2)
    speeds[: ROTATED // 2] = 10000 ** (-torch.arange(0, ROTATED, 2) / ROTATED)
    angles = torch.arange(length)[:, None] * speeds
    return angles.cos(), angles.sin()


def rotate(heads: Tensor) -> Tensor:
    pairs = torch.view_as_complex(heads.float().unflatten(-1, (-1, 2)))
    return torch.view_as_real(pairs * torch.complex(*rotation(heads.shape[1]))[:, None]).flatten(-2)


def windows(frames: Tensor, size: int, stride: int) -> Tensor:
    """Lays neighbouring frames side by side, so that a convolution is one matrix product."""
    span = frames.shape[1] - size + 1
    return torch.cat([frames[:, i : i + span : stride] for i in range(size)], -1)


def norm() -> nn.LayerNorm:
    return nn.LayerNorm(WIDTH, bias=False)


class Attention(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.q_proj, self.k_proj, self.v_proj, self.dense = (nn.Linear(WIDTH, WIDTH, bias=False) for _ in range(4))

    def forward(self, hidden: Tensor, memory: Tensor | None = None, causal: bool = False) -> Tensor:
        source = hidden if memory is None else memory
        q, k, v = (
            x.unflatten(-1, (HEADS, HEAD_WIDTH))
            for x in (self.q_proj(hidden), self.k_proj(source), self.v_proj(source))
        )
        if memory is None:
            q, k = rotate(q), rotate(k)
        # Written out, because on a CPU this is twice as fast in bfloat16 as the fused operator.
        scores = (q * HEAD_WIDTH**-0.5).transpose(1, 2) @ k.permute(0, 2, 3, 1)
        if causal:
            scores = scores + torch.full(scores.shape[-2:], -torch.inf, dtype=scores.dtype).triu(1)
        mixed = scores.softmax(-1) @ v.transpose(1, 2)
        return self.dense(mixed.transpose(1, 2).flatten(2))


class EncoderLayer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.input_layernorm, self.post_attention_layernorm = norm(), norm()
        self.self_attn = Attention()
        self.fc1, self.fc2 = nn.Linear(WIDTH, 4 * WIDTH), nn.Linear(4 * WIDTH, WIDTH)

    def forward(self, hidden: Tensor) -> Tensor:
        hidden = hidden + self.self_attn(self.input_layernorm(hidden))
        return hidden + self.fc2(functional.gelu(self.fc1(self.post_attention_layernorm(hidden))))


class Encoder(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.conv1 = nn.Linear(FILTER_TAPS, WIDTH, bias=False)
        self.groupnorm = nn.GroupNorm(1, WIDTH)
        self.conv2, self.conv3 = nn.Linear(7 * WIDTH, 2 * WIDTH), nn.Linear(6 * WIDTH, WIDTH)
        self.layers = nn.ModuleList(EncoderLayer() for _ in range(LAYERS))
        self.layer_norm = norm()

    def forward(self, samples: Tensor) -> tuple[Tensor, Tensor]:
        with torch.no_grad(), torch.autocast("cpu", enabled=False):
            bands = self.conv1(samples.unfold(1, FILTER_TAPS, FILTER_STRIDE).contiguous()).tanh_()
            bands = functional.layer_norm(bands, bands.shape[1:]).mul_(self.groupnorm.weight).add_(self.groupnorm.bias)
        if torch.is_autocast_enabled("cpu"):
            bands = bands.bfloat16()
        hidden = functional.gelu(self.conv2(windows(bands, 7, 3)))
        hidden = tapped = functional.gelu(self.conv3(windows(hidden, 3, 2))).float()
        for index, layer in enumerate(self.layers):
            hidden = layer(hidden)
            if index == TAPPED_LAYER:
                tapped = hidden
        return self.layer_norm(hidden), tapped


class DecoderLayer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.input_layernorm, self.post_attention_layernorm, self.final_layernorm = norm(), norm(), norm()
        self.self_attn, self.encoder_attn = Attention(), Attention()
        self.up_proj, self.down_proj = nn.Linear(WIDTH, 8 * WIDTH), nn.Linear(4 * WIDTH, WIDTH)

    def forward(self, hidden: Tensor, memory: Tensor) -> Tensor:
        hidden = hidden + self.self_attn(self.input_layernorm(hidden), causal=True)
        hidden = hidden + self.encoder_attn(self.post_attention_layernorm(hidden), memory)
        value, gate = self.up_proj(self.final_layernorm(hidden)).chunk(2, -1)
        return hidden + self.down_proj(functional.silu(gate) * value)


class Decoder(nn.Module):
    def __init__(self, vocabulary_size: int) -> None:
        super().__init__()
        self.embed_tokens = nn.Embedding(vocabulary_size, WIDTH)
        self.layers = nn.ModuleList(DecoderLayer() for _ in range(LAYERS))
        self.norm = norm()

    def forward(self, tokens: Tensor, memory: Tensor) -> Tensor:
        hidden = self.embed_tokens(tokens)
        for layer in self.layers:
            hidden = layer(hidden, memory)
        return self.norm(hidden)

    def logits(self, hidden: Tensor) -> Tensor:
        return functional.linear(hidden, self.embed_tokens.weight).float()


class Heads(nn.Module):
    """Scores for each frame that need no decoder: letters and phones (CTC), and each keyword."""

    SIZES = (len(LETTERS), len(PHONES), len(KEYWORDS))

    def __init__(self) -> None:
        super().__init__()
        self.memory_norm, self.tapped_norm = norm(), norm()
        self.mix = nn.Linear(2 * WIDTH, WIDTH)
        self.context = nn.Linear(5 * WIDTH, WIDTH)
        self.scores = nn.Linear(WIDTH, sum(self.SIZES))

    def forward(self, memory: Tensor, tapped: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        hidden = functional.gelu(self.mix(torch.cat([self.memory_norm(memory), self.tapped_norm(tapped)], -1)))
        hidden = hidden + functional.gelu(self.context(windows(functional.pad(hidden, (0, 0, 2, 2)), 5, 1)))
        letters, phones, keywords = self.scores(hidden).float().split(self.SIZES, -1)
        return letters.log_softmax(-1), phones.log_softmax(-1), keywords


class RadioModel(nn.Module):
    def __init__(self, vocabulary_size: int) -> None:
        super().__init__()
        self.encoder, self.decoder, self.heads = Encoder(), Decoder(vocabulary_size), Heads()
        # Empty until recipe.blend gives the heads their own copy of the encoder's upper layers.
        self.branch = nn.Sequential()

    def add_branch(self) -> None:
        self.branch.extend(copy.deepcopy([*self.encoder.layers[TAPPED_LAYER + 1 :], self.encoder.layer_norm]))

    def listen(self, samples: Tensor) -> tuple[Tensor, tuple[Tensor, Tensor, Tensor]]:
        """The decoder's memory, and the heads' scores."""
        memory, tapped = self.encoder(samples)
        return memory, self.heads(self.branch(tapped) if self.branch else memory, tapped)
