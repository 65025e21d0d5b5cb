"""Requests and CPU time of syncing with Radicale: python -m tests.benchmarks.sync [CONTACTS]"""

import argparse
import os
import tempfile
import time

import keyring

from saydial.contacts.book import AddressBook
from saydial.contacts.sync.service import SyncService
from saydial.store import open_database
from tests.benchmarks.contacts import made_up_vcards
from tests.support.carddav import PASSWORD, USER, MemoryKeyring, serving


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("contacts", nargs="?", type=int, default=5000)
    count = parser.parse_args().contacts
    keyring.set_keyring(MemoryKeyring())
    with tempfile.TemporaryDirectory() as home, serving() as server:
        os.environ["SAYDIAL_HOME"] = home
        server.fill(made_up_vcards(count))
        with open_database() as database:
            service = SyncService(database, AddressBook(database))
            account = service.add(server.url, USER, PASSWORD)
            for occasion in ("first", "unchanged"):
                server.requests.clear()
                start = time.thread_time()  # which leaves out the server's
                report = service.sync(account)
                seconds = time.thread_time() - start
                assert len(report.added) + report.unchanged == count
                print(f"{occasion}: {len(server.requests)} requests, {seconds:.2f} s")


if __name__ == "__main__":
    main()
