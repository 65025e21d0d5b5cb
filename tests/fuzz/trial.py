"""One damaged file, known by its target and its number, put through a reader."""

import random
import warnings
from contextlib import contextmanager
from unittest import mock

from saydial.errors import SaydialError
from saydial_recognizer import container
from saydial_recognizer.errors import RecognizerError


def is_accepted(target, seed, number, path):
    """A clear refusal is as good as success. Anything else, even a warning, is raised."""
    path.unlink(missing_ok=True)  # the last one may still be mapped
    path.write_bytes(target.mutate(seed, random.Random(number)))
    try:
        with warnings.catch_warnings(action="error", category=RuntimeWarning):
            target.use(path)
    except (SaydialError, RecognizerError):
        return False
    return True


@contextmanager
def arrays_on_the_heap():
    """AddressSanitizer sees no bounds between the arrays of a mapped file."""
    view = container._view
    with mock.patch.object(container, "_view", lambda *place: view(*place).copy()):
        yield
