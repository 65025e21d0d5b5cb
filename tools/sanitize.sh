#!/usr/bin/env bash
# Runs Python in a copy of the tree whose native code has AddressSanitizer and UBSan.
# Usage: tools/sanitize.sh -m pytest tests/recognizer      (Linux, with GCC)
set -euo pipefail

copy=$(realpath -m "${SANITIZE_DIR:-$(dirname "$0")/../build/sanitize}")
cd "$(dirname "$0")/.."
mkdir -p "$copy"
# Times are kept, so only the modules that have changed are built again.
git ls-files -z --cached --others --exclude-standard |
    tar --create --null --ignore-failed-read --files-from - | tar --extract --directory "$copy"
cd "$copy"
SAYDIAL_SANITIZE=1 python setup.py --quiet build_ext --inplace

# Python itself is not instrumented: it needs the runtime loaded first, and it leaks by design.
# The C++ runtime comes too, or the sanitizer cannot follow the exceptions of libraries.
LD_PRELOAD="$(gcc -print-file-name=libasan.so) $(gcc -print-file-name=libstdc++.so)" \
    ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1:malloc_context_size=2:quarantine_size_mb=32 \
    UBSAN_OPTIONS=print_stacktrace=1 \
    PYTHONMALLOC=malloc \
    PYTHONPATH="$copy/app:$copy/recognizer" \
    exec python "$@"
