from tests.support.phrase_sets import bundled, library, phrase_database  # noqa: F401
from tests.support.scripted_model import script  # noqa: F401
from tests.support.ward import voices, ward  # noqa: F401
