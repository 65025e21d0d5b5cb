import pytest

from tests.fuzz.targets import TARGETS
from tests.fuzz.trial import is_accepted
from tests.support.address_book import home  # noqa: F401


@pytest.mark.usefixtures("home")
@pytest.mark.parametrize("name", TARGETS)
def test_a_damaged_file_is_used_or_clearly_refused(name, tmp_path):
    target = TARGETS[name]
    seed = target.seed(tmp_path)
    accepted = [is_accepted(target, seed, number, tmp_path / "input") for number in range(40)]
    assert any(accepted), "no damaged file got past the first checks"
