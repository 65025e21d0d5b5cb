"""The labels of phone numbers in the interface's language."""

from PySide6.QtCore import QCoreApplication


def label_names() -> dict[str, str]:
    return {
        "mobile": QCoreApplication.translate("PhoneLabels", "Mobile"),
        "home": QCoreApplication.translate("PhoneLabels", "Home"),
        "work": QCoreApplication.translate("PhoneLabels", "Work"),
        "other": QCoreApplication.translate("PhoneLabels", "Other"),
        "fax": QCoreApplication.translate("PhoneLabels", "Fax"),
        "home fax": QCoreApplication.translate("PhoneLabels", "Home fax"),
        "work fax": QCoreApplication.translate("PhoneLabels", "Work fax"),
        "pager": QCoreApplication.translate("PhoneLabels", "Pager"),
        "assistant": QCoreApplication.translate("PhoneLabels", "Assistant"),
    }


def shown_label(label: str) -> str:
    return label_names().get(label, label)


def stored_label(shown: str) -> str:
    return next((label for label, name in label_names().items() if name == shown), shown)
