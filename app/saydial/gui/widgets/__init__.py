"""The parts from which every page is built."""

from saydial.gui.widgets.basics import (
    IconView,
    button,
    clear,
    column,
    confirm,
    icon_button,
    label,
    row,
    scaled_font,
    scrolling,
)
from saydial.gui.widgets.page import Page
from saydial.gui.widgets.panels import Banner, Card, EmptyState
from saydial.gui.widgets.screen_reader import announce
from saydial.gui.widgets.talk_button import LevelMeter, TalkButton
from saydial.gui.widgets.talk_panel import RecordingPanel, SessionPanel, TalkPanel

__all__ = [
    "Banner",
    "Card",
    "EmptyState",
    "IconView",
    "LevelMeter",
    "Page",
    "RecordingPanel",
    "SessionPanel",
    "TalkButton",
    "TalkPanel",
    "announce",
    "button",
    "clear",
    "column",
    "confirm",
    "icon_button",
    "label",
    "row",
    "scaled_font",
    "scrolling",
]
