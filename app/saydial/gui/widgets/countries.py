"""The countries that have phone numbers, as the interface names them."""

from PySide6.QtCore import QLocale


def country_names() -> dict[str, str]:
    """Qt names a region in the interface's language only if that is spoken there: those lead."""
    import phonenumbers

    names = {}
    for code in phonenumbers.SUPPORTED_REGIONS:
        territory = QLocale.codeToTerritory(code)
        name = QLocale.territoryToString(territory)
        local = QLocale(QLocale().language(), territory)
        if local.territory() == territory:
            name = local.nativeTerritoryName()
        names[code] = f"{name} (+{phonenumbers.country_code_for_region(code)})"
    is_chinese = QLocale().language() == QLocale.Language.Chinese
    return dict(
        sorted(names.items(), key=lambda item: (is_chinese and item[1] < "\u4e00", item[1]))
    )
