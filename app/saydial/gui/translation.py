"""The language of the interface."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from saydial.languages import DEFAULT_LANGUAGE, LANGUAGES
from saydial.translation import TRANSLATIONS

__all__ = ["install_translations", "interface_language", "system_language"]

_installed: list[tuple[str, QTranslator]] = []


def system_language() -> str:
    """The first of the user's preferred languages that Saydial has."""
    preferred = (name.partition("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in preferred if code in LANGUAGES), DEFAULT_LANGUAGE)


def interface_language() -> str:
    return _installed[0][0] if _installed else DEFAULT_LANGUAGE


def install_translations(choice: str) -> None:
    """`choice` is a language's code or "system". It holds for widgets made afterwards."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop()[1])
    language = choice if choice in LANGUAGES else system_language()
    # Dates keep the system's own form where that is in the interface's language.
    is_native = QLocale.system().name().startswith(language)
    QLocale.setDefault(QLocale.system() if is_native else QLocale(language))
    if language != DEFAULT_LANGUAGE:
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        ours = [(path.stem, str(path.parent)) for path in TRANSLATIONS.glob(f"{language}/gui/*.qm")]
        for name, folder in ((f"qtbase_{QLocale(language).name()}", qt_folder), *sorted(ours)):
            translator = QTranslator()
            if translator.load(name, folder):
                QCoreApplication.installTranslator(translator)
                _installed.append((language, translator))
