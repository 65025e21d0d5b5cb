"""A sorted table of strings that is searched where it lies in a memory-mapped file."""

from libc.stdint cimport uint8_t, uint32_t
from libc.string cimport memchr, memcmp

import numpy as np

from saydial_recognizer.errors import ModelError


def table_arrays(name, entries):
    """The two arrays that hold a mapping from text to bytes: records, and where each starts."""
    records = sorted(key.encode() + b"\0" + value for key, value in entries.items())
    return {
        f"{name}.records": np.frombuffer(b"".join(records), np.uint8),
        f"{name}.starts": np.cumsum([0, *map(len, records)]).astype(np.uint32),
    }


cdef class Table:
    """Each record is a UTF-8 key, a zero byte and a value."""

    cdef const uint8_t[::1] records
    cdef const uint32_t[::1] starts
    cdef Py_ssize_t count

    def __init__(self, name, container):
        self.records = container.array(f"{name}.records", np.uint8, None)
        self.starts = container.array(f"{name}.starts", np.uint32, None)
        self.count = self.starts.shape[0] - 1
        if self.count < 0:
            raise container.damaged(f"the table of {name} is empty")

    def __len__(self):
        return self.count

    def __contains__(self, str key):
        return self.index(key) >= 0

    def index(self, str key):
        """The rank of `key` among the keys, or -1."""
        cdef bytes wanted = key.encode("utf-8", "replace") + b"\0"
        cdef Py_ssize_t at = self.first_not_before(wanted)
        return at if self.starts_with(at, wanted) else -1

    def get(self, str key):
        cdef Py_ssize_t at = self.index(key)
        return None if at < 0 else self.item(at)[1]

    def item(self, Py_ssize_t index):
        """The key and the value of the given rank."""
        if not 0 <= index < self.count:
            raise IndexError(index)
        cdef Py_ssize_t size = self.size(index)
        cdef const char* record = <const char*>&self.records[self.starts[index]]
        cdef const char* gap = <const char*>memchr(record, 0, size)
        if gap == NULL:
            raise ModelError("a table of words is damaged")
        return record[:gap - record].decode("utf-8", "replace"), record[gap - record + 1:size]

    def prefixes(self, str text, Py_ssize_t start):
        """(end, value) for each key that equals text[start:end], shortest first."""
        cdef Py_ssize_t at, end
        found = []
        for end in range(start + 1, len(text) + 1):
            wanted = text[start:end].encode("utf-8", "replace")
            at = self.first_not_before(wanted)
            if not self.starts_with(at, wanted):
                break
            if self.starts_with(at, wanted + b"\0"):
                found.append((end, self.item(at)[1]))
        return found

    cdef Py_ssize_t size(self, Py_ssize_t index) except -1:
        # Checked at each use, because checking on opening would read the whole table.
        if not self.starts[index] < self.starts[index + 1] <= self.records.shape[0]:
            raise ModelError("a table of words is damaged")
        return self.starts[index + 1] - self.starts[index]

    cdef bint starts_with(self, Py_ssize_t index, bytes prefix) except -1:
        if index == self.count or self.size(index) < len(prefix):
            return False
        return memcmp(&self.records[self.starts[index]], <const char*>prefix, len(prefix)) == 0

    cdef Py_ssize_t first_not_before(self, bytes key) except -1:
        cdef Py_ssize_t low = 0, high = self.count, middle, size
        cdef int order
        while low < high:
            middle = (low + high) // 2
            size = self.size(middle)
            order = memcmp(
                &self.records[self.starts[middle]], <const char*>key, min(size, len(key))
            )
            if order < 0 or (order == 0 and size < len(key)):
                low = middle + 1
            else:
                high = middle
        return low
