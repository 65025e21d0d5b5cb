"""Finds and opens acoustic models."""

from functools import cache, partial
from pathlib import Path

from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION, AcousticModel, CarefulModel
from saydial_recognizer.container import Container, read_container
from saydial_recognizer.errors import ModelError
from saydial_recognizer.languages import DEFAULT_LANGUAGE
from saydial_recognizer.resources import RESOURCES
from saydial_recognizer.units import UNITS

__all__ = ["AcousticModel", "load_model"]

MODELS = RESOURCES / "models"
CAREFUL_MODEL = MODELS / "careful.model"
# The file of each name's first pass.
SHIPPED_MODELS = {"default": "default", "quick": "default", "compact": "compact"}


def load_model(language: str = DEFAULT_LANGUAGE, name: str | Path = "default") -> AcousticModel:
    """`name` is "default", "quick", "compact" or the path of a model file.

    "default" is "quick" with the careful second pass.
    """
    if language not in UNITS:
        raise ModelError(f"there is no model for '{language}': choose {' or '.join(UNITS)}")
    path = model_path(language, name)
    model = _model_in(read_container(path, MODEL_KIND, MODEL_VERSION))
    if model.language != language:
        raise ModelError(f"{path} is a model for '{model.language}', not '{language}'")
    if name == "default":
        model.open_careful = partial(_careful_model, language)
    return model


def model_path(language: str, name: str | Path) -> Path:
    shipped = SHIPPED_MODELS.get(name) if isinstance(name, str) else None
    return MODELS / f"{language}-{shipped}.model" if shipped else Path(name)


@cache
def _careful_model(language: str) -> CarefulModel:
    from saydial_recognizer.acoustic.encoder.model import EncoderModel

    return EncoderModel(CAREFUL_MODEL, language)


def _model_in(file: Container) -> AcousticModel:
    """Only the scorer in use is imported."""
    match file.settings.get("scorer"):
        case "network":
            from saydial_recognizer.acoustic.network.model import NetworkModel

            return NetworkModel(file)
        case "gaussian":
            from saydial_recognizer.acoustic.gaussian.model import GaussianModel

            return GaussianModel(file)
    raise file.damaged("its scorer is unknown")
