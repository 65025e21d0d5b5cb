import threading
import weakref

from PySide6.QtCore import QObject

from saydial.gui.tasks import Tasks


def test_qt_objects_in_a_cycle_die_on_the_gui_thread_whoever_makes_garbage(qtbot):
    tasks, died_on = Tasks(), []
    cycle = QObject()
    cycle.itself = cycle
    weakref.finalize(cycle, lambda: died_on.append(threading.current_thread()))
    del cycle
    kept = []
    worker = threading.Thread(target=lambda: kept.extend([] for _ in range(200_000)))
    worker.start()
    worker.join()
    qtbot.waitUntil(lambda: bool(died_on))
    assert died_on == [threading.main_thread()]
    tasks.close()
