import pytest

from tests.support.address_book import home  # noqa: F401
from tests.support.dialing import contact
from tests.support.phrase_sets import bundled  # noqa: F401
from tests.support.session import User

BOOK = (
    contact(1, "Ada Park", mobile="+12015550101", work="+12015550102"),
    contact(2, "John Miller", mobile="+12015550103"),
    contact(3, "John Baker", mobile="+12015550104"),
)


@pytest.fixture
def user(home):  # noqa: F811
    return User(BOOK, message_backend="clipboard")
