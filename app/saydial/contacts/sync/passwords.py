"""Passwords, which are kept in the system's keyring and nowhere else."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from saydial.contacts.sync.accounts import Account
from saydial.contacts.sync.errors import PasswordError, SyncError
from saydial.translation import Message

_SERVICE = "Saydial"


def keep_password(account: Account, password: str) -> None:
    import keyring

    with _explained():
        keyring.set_password(_SERVICE, _entry(account), password)
        if keyring.get_password(_SERVICE, _entry(account)) != password:
            raise keyring.errors.PasswordSetError  # a keyring that is switched off takes anything


def password_of(account: Account) -> str:
    import keyring

    with _explained():
        password = keyring.get_password(_SERVICE, _entry(account))
    if password is None:
        raise PasswordError(
            Message("sync.no_password", "its password is not in the keyring; enter it again")
        )
    return password


def forget_password(account: Account) -> None:
    import keyring

    with _explained(), suppress(keyring.errors.PasswordDeleteError):
        keyring.delete_password(_SERVICE, _entry(account))


def _entry(account: Account) -> str:
    """It names the servers, so that a restored database cannot send a password to any other."""
    return f"{account.username} at {account.address} ({', '.join(sorted(account.origins))})"


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # each system's keyring raises errors of its own
        raise SyncError(
            Message(
                "sync.no_keyring",
                "the system's keyring is locked or missing ({cause}); on Linux it is GNOME "
                "Keyring, KWallet or KeePassXC",
                cause=type(error).__name__,
            )
        ) from None
