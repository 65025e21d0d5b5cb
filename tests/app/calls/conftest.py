from tests.support.phones.bus import bus  # noqa: F401
from tests.support.phones.sip import exchange  # noqa: F401
from tests.support.programs import desktop, install  # noqa: F401
