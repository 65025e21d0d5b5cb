"""The language of the interface."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from saydial.translation import TRANSLATIONS

__all__ = ["install_translations", "interface_language", "system_language"]

_installed: list[QTranslator] = []


def system_language() -> str:
    """The first of the user's preferred languages that Saydial has: "en" or "zh"."""
    preferred = (name.partition("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in preferred if code in ("en", "zh")), "en")


def interface_language() -> str:
    return "zh" if _installed else "en"


def install_translations(choice: str) -> None:
    """`choice` is "en", "zh" or "system". It holds for the widgets that are made afterwards."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    language = choice if choice in ("en", "zh") else system_language()
    # Dates keep the system's own form where that is in the interface's language.
    is_native = QLocale.system().name().startswith(language)
    QLocale.setDefault(QLocale.system() if is_native else QLocale(language))
    if language == "zh":
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        ours = [(path.stem, str(path.parent)) for path in TRANSLATIONS.glob(f"{language}/gui/*.qm")]
        for name, folder in (("qtbase_zh_CN", qt_folder), *sorted(ours)):
            translator = QTranslator()
            if translator.load(name, folder):
                QCoreApplication.installTranslator(translator)
                _installed.append(translator)
