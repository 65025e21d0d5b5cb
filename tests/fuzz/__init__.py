"""A seeded fuzzer for the readers of files. See docs/internals/development.md."""
