import pytest

from saydial.contacts.sync.service import SyncService
from tests.support.carddav import passwords, server, start_server  # noqa: F401


@pytest.fixture
def service(database, book):
    return SyncService(database, book)
