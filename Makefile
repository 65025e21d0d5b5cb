# Each target does all its own set-up: Debian packages, the virtual environment and the build.
PYTHON ?= python3
BIN := .venv/bin
export PATH := $(abspath $(BIN)):$(PATH)
BUILD_INPUTS := pyproject.toml setup.py \
	$(shell find recognizer -name '*.pyx' -o -name '*.pxd' -o -name '*.[ch]')

.PHONY: run test lint sanitize fuzz wheel installers check-installers windows clean

run: .venv/.installed
	@tools/system-packages.sh run
	@if [ "$$(uname)" != Linux ] || [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then \
		$(BIN)/saydial; \
	else \
		echo "There is no screen, so here is Saydial in the terminal."; echo; \
		$(BIN)/saydial demo; \
	fi

test: .venv/.installed-dev
	@tools/system-packages.sh run test
	$(BIN)/pytest -q -n 2 --dist loadfile $(ARGS)

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/cython-lint $(filter %.pyx %.pxd,$(BUILD_INPUTS))
	$(BIN)/mypy
	$(BIN)/lint-imports

# These two build a copy in build/sanitize with AddressSanitizer and UBSan.
NATIVE_TESTS := tests/recognizer tests/fuzz tests/app/dialer tests/app/learning tests/app/messages \
	tests/app/phrasebook/recognition

sanitize: .venv/.installed-dev
	@tools/system-packages.sh run test
	tools/sanitize.sh -m pytest -q --capture=sys $(or $(ARGS),$(NATIVE_TESTS))

fuzz: .venv/.installed-dev
	tools/sanitize.sh -m tests.fuzz $(ARGS)

wheel: $(BIN)/pip
	$(BIN)/pip wheel --no-deps --wheel-dir dist .

installers: .venv/.installed
	@tools/system-packages.sh run
	$(BIN)/pip install --quiet pyinstaller
	$(BIN)/python packaging/build.py

# Needs root, to make a fresh Debian system in build/.
check-installers: installers
	@tools/system-packages.sh packaging
	packaging/check-portability.sh $(BIN)/python
	packaging/linux/check-deb.sh dist/*.deb build/debian-root

# Builds, installs and tests the Windows program under Wine. STAGES and TESTS name a part of that.
windows: .venv/.installed-dev
	@tools/system-packages.sh run wine
	$(BIN)/pip install --quiet uv
	packaging/windows/wine.sh $(STAGES)

clean:
	rm -rf .venv build dist *.egg-info
	find recognizer -name '*.so' -delete -o -name '*.pyd' -delete

$(BIN)/pip:
	@tools/system-packages.sh build
	$(PYTHON) -m venv .venv

.venv/.installed: $(BUILD_INPUTS) | $(BIN)/pip
	@echo "Building Saydial; this takes a few minutes."
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.installed-dev: $(BUILD_INPUTS) | $(BIN)/pip
	@echo "Building Saydial and its test tools; this takes a few minutes."
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@ .venv/.installed
