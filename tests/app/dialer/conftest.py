import pytest

from saydial.dialer.books import FixedBook
from tests.support.address_book import book, database, home  # noqa: F401
from tests.support.dialing import new_dialer, perfect_engine


@pytest.fixture(scope="session")
def dialer_for():
    def make(*contacts, language="en", **settings):
        return new_dialer(perfect_engine(language, **settings), FixedBook(contacts))

    return make
