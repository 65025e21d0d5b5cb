"""Keeping the address book in step with CardDAV servers, to which nothing is ever written.

`service` is the way in. Nothing here opens a connection or the keyring until there is an account.
"""
