"""The training loop: CTC with aligned states as a second target, resumable at any moment."""

import copy
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional
from tqdm import tqdm

from saydial_recognizer.training.quick.batches import BATCH_STEPS, NO_STATE, Batch, Batches
from saydial_recognizer.training.quick.block import working_precision
from saydial_recognizer.training.quick.muon import Muon
from saydial_recognizer.training.quick.network import Network
from saydial_recognizer.training.quick.restoration import restore

_PEAK_RATE = 3e-3
_PEAK_RATE_IF_RESTORED = 2e-3
_WARM_UP_UPDATES = 100
_STATE_LOSS_WEIGHT = 0.15
_AVERAGED_UPDATES = 200
_CHECKPOINT_SECONDS = 120


class Trainer:
    """The schedule runs on the clock, so a run ends annealed however fast the machine is."""

    def __init__(self, languages: Iterable[str], checkpoint: Path, start: Path | None) -> None:
        torch.manual_seed(0)
        self.network = Network(list(languages))
        if start:
            restore(self.network, start)
        self.average = copy.deepcopy(self.network).requires_grad_(False)
        self.updates, self.seconds = 0, 0.0
        self._checkpoint = checkpoint
        self._peak_rate = _PEAK_RATE_IF_RESTORED if start else _PEAK_RATE
        named = dict(self.network.named_parameters())
        hidden = [name for name in named if name.endswith(("expand.weight", "project.weight"))]
        # A Muon for each matrix, so that the cores can share an update.
        self._optimisers = [
            *(Muon([named.pop(name)]) for name in hidden),
            torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.01, fused=True),
        ]
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            self.updates, self.seconds = saved["updates"], saved["seconds"]
            for part, state in zip(self._parts(), saved["parts"], strict=True):
                part.load_state_dict(state)

    def run(
        self, supplies: Sequence[Batches], seconds: float, on_checkpoint: Callable[[], None]
    ) -> None:
        """An update learns from one batch of each supply."""
        losses: dict[str, float] = {}
        saved_at = self.seconds
        with (
            _cores_shared_among(len(supplies)) as pool,
            tqdm(total=round(seconds), initial=round(self.seconds), unit="s") as bar,
        ):
            while self.seconds < seconds:
                started = time.monotonic()
                for supply, loss in zip(supplies, pool.map(self._learn, supplies), strict=True):
                    smoothed = losses.get(supply.language, loss)
                    losses[supply.language] = 0.99 * smoothed + 0.01 * loss
                self._update(self.seconds / seconds, pool)
                self.seconds += time.monotonic() - started
                bar.set_postfix(losses, updates=self.updates, refresh=False)
                bar.update(min(round(self.seconds), bar.total) - bar.n)
                if self.seconds >= min(saved_at + _CHECKPOINT_SECONDS, seconds):
                    saved_at = self.seconds
                    self._save()
                    on_checkpoint()

    def _learn(self, supply: Batches) -> float:
        """Add the next batch's gradient, and return its CTC loss a unit."""
        batch = supply.next()
        states = torch.from_numpy(batch.states)
        inside = (states != NO_STATE).float().unsqueeze(1)
        with working_precision():
            unit_logits, state_logits = self.network(
                torch.from_numpy(batch.steps), inside, supply.language
            )
        ctc = _ctc_loss(unit_logits.float().log_softmax(dim=1), batch)
        aligned = functional.cross_entropy(state_logits.float(), states, reduction="sum")
        ((ctc + _STATE_LOSS_WEIGHT * aligned) / BATCH_STEPS).backward()
        return ctc.item() / sum(len(heard.units) for heard in batch.utterances)

    def _update(self, progress: float, pool: Executor) -> None:
        self.updates += 1
        rate = self._peak_rate * min(self.updates / _WARM_UP_UPDATES, 1, (1.01 - progress) / 0.7)
        torch.nn.utils.clip_grad_norm_(self.network.parameters(), 3.0, foreach=True)
        for optimiser in self._optimisers:
            for group in optimiser.param_groups:
                group["lr"] = rate
        list(pool.map(lambda optimiser: optimiser.step(), self._optimisers))
        self.network.zero_grad()
        share = max(10 / (self.updates + 9), 1 / _AVERAGED_UPDATES)
        for mean, latest in zip(self.average.parameters(), self.network.parameters(), strict=True):
            mean.lerp_(latest.detach(), share)

    def _parts(self) -> list[Network | torch.optim.Optimizer]:
        return [self.network, self.average, *self._optimisers]

    def _save(self) -> None:
        parts = [part.state_dict() for part in self._parts()]
        partial = self._checkpoint.with_suffix(".partial")
        torch.save({"updates": self.updates, "seconds": self.seconds, "parts": parts}, partial)
        partial.replace(self._checkpoint)


@contextmanager
def _cores_shared_among(tasks: int) -> Iterator[Executor]:
    """Torch's own threads share only the matrix products, and idle while audio is disguised."""
    cores = torch.get_num_threads()
    workers = min(cores, tasks)
    torch.set_num_threads(cores // workers)
    try:
        with ThreadPoolExecutor(workers, "", torch.set_num_threads, (cores // workers,)) as pool:
            yield pool
    finally:
        torch.set_num_threads(cores)


def _ctc_loss(log_posteriors: Tensor, batch: Batch) -> Tensor:
    """Each utterance on its own: padding them to one length would cost more than the calls."""
    sizes = np.diff([*batch.starts, BATCH_STEPS]).tolist()
    return sum(
        functional.ctc_loss(
            rows[: len(heard.steps)],
            torch.from_numpy(heard.units).long() + 1,
            (len(heard.steps),),
            (len(heard.units),),
            reduction="sum",
            zero_infinity=True,
        )
        for rows, heard in zip(log_posteriors.split(sizes), batch.utterances, strict=True)
    )
