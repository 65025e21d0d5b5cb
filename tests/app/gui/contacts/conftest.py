import pytest

from saydial.gui.contacts import ContactsPage
from tests.support.carddav import passwords, server, start_server  # noqa: F401


@pytest.fixture
def settle(qtbot, context):
    def wait():
        for _ in range(2):  # a change is followed by a search
            qtbot.wait(1)
            qtbot.waitUntil(lambda: context.tasks.is_idle, timeout=30_000)

    return wait


@pytest.fixture
def page(qtbot, context, settle):
    made = ContactsPage(context)
    qtbot.addWidget(made)
    made.resize(860, 680)
    with qtbot.waitActive(made):
        made.show()
    settle()
    return made
