import pytest

from saydial.gui.phrasebook.page import PhrasebookPage
from tests.support.phrase_sets import bundled  # noqa: F401
from tests.support.scripted_model import script  # noqa: F401
from tests.support.ward import voices  # noqa: F401


@pytest.fixture
def settle(qtbot, context):
    return lambda: qtbot.waitUntil(lambda: context.tasks.is_idle, timeout=20_000)


@pytest.fixture
def page(qtbot, bundled, script, voices, context, settle):  # noqa: F811
    context.update_settings(target_language="es")
    context.session.open_page("phrasebook")
    made = PhrasebookPage(context)
    qtbot.addWidget(made)
    made.resize(860, 680)
    made.show()
    settle()
    return made


@pytest.fixture
def view(page):
    return page.view
