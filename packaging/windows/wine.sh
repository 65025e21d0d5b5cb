#!/bin/bash
# Builds, tests, freezes, installs and uses Saydial for Windows, on Debian under Wine.
#     wine.sh [STAGE…]        every stage in order if none is named; each can be run again
#     wine.sh run ARGUMENT…   the Windows Python, with this checkout on its path
# Run it with the Python of a Linux build first on PATH. All that it makes is in build/wine.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$PWD/build/wine
windows=$work/python
site=$windows/Lib/site-packages

export LANG=C.UTF-8 WINEPREFIX=$work/prefix WINEDEBUG=-all
# NumPy needs functions that only Microsoft's C library has. Wine is to add no menu entries,
# and not to wait in its debugger after a crash.
export WINEDLLOVERRIDES="ucrtbase=n,b;mscoree,mshtml,winemenubuilder.exe,winedbg.exe="

dos() { echo "Z:${1//\//\\}"; }

run() {
    # Python under Wine cannot start on a standard stream that is a file, so it is given pipes.
    true | env -u PYTHONPATH WINEPATH="$(dos "$windows");$(dos "$windows/Library/bin")" \
        wine "$windows/python.exe" "$@" 2>&1 | cat
}

stage_python() {
    [ -f "$windows/python.exe" ] || CONDA_OVERRIDE_WIN=10 micromamba create --quiet --yes \
        --prefix "$windows" --platform win-64 --override-channels --channel conda-forge python=3.11
    rm -rf "${windows:?}/lib" # pip, laid out for Linux; Wine would confuse the folder with Lib
    [ -f "$WINEPREFIX/system.reg" ] || env -u DISPLAY wine winecfg -v win10
    system=$WINEPREFIX/drive_c/windows/system32
    cp --remove-destination "$windows/ucrtbase.dll" "$system" # as Windows has it
    x86_64-w64-mingw32-gcc -shared -o "$system/bcryptprimitives.dll" packaging/windows/wine_gaps.c
    classes='HKLM\Software\Microsoft\WindowsRuntime\ActivatableClassId'
    wine reg add "$classes\\Windows.UI.ViewManagement.UISettings" /f /v DllPath /d bcryptprimitives.dll
}

stage_libraries() {
    # pip would choose the dependencies of Linux. Later versions of Qt need an ICU that Wine lacks.
    python -m uv pip install --quiet --native-tls --target "$site" --only-binary :all: \
        --python-platform windows --python-version 3.11 --requirements pyproject.toml \
        --extra dev pyinstaller PySide6-Essentials==6.9.3
}

stage_extensions() {
    # GCC spills vectors as if Windows aligned the stack to their width, which it does not.
    CFLAGS="-Wa,-muse-unaligned-vector-move -DMS_WIN64 -DNDEBUG -fwrapv -I$windows/include" \
        CC=x86_64-w64-mingw32-gcc \
        LDSHARED="x86_64-w64-mingw32-gcc -shared -static-libgcc -s" \
        SETUPTOOLS_EXT_SUFFIX=.cp311-win_amd64.pyd python setup.py --quiet \
        build_ext --parallel "${JOBS:-$(nproc)}" --inplace \
        --build-lib "$work/lib" --build-temp "$work/objects" \
        --link-objects "$windows/python311.dll" dist_info --output-dir "$site"
    printf '%s\n' "$(dos "$PWD/app")" "$(dos "$PWD/recognizer")" >"$site/saydial.pth"
}

stage_tests() {
    # shellcheck disable=SC2086
    WINEQT_QPA_PLATFORM=offscreen run -m pytest -q -p no:cacheprovider ${TESTS:-tests/recognizer tests/app}
}

stage_scores() {
    python packaging/scores.py record "$work/reference"
    run packaging/scores.py compare "$(dos "$work/reference")"
}

stage_freeze() { run packaging/build.py freeze-windows; }

stage_installer() { python packaging/build.py pack-windows; }

stage_use() {
    [ -n "${OWN_SCREEN-}" ] || {
        wineserver --wait # Wine keeps the screen that it started with.
        OWN_SCREEN=1 xvfb-run -a -s "-screen 0 1280x900x24" "$0" use
        return
    }
    run packaging/windows/use_installed.py dist/*-setup.exe \
        --reference "$(dos "$work/reference")" --screenshot "$(dos "$work/window.png")"
    wineserver --wait
}

if [ "${1-}" = run ]; then
    "$@"
else
    [ $# != 0 ] || set -- python libraries extensions scores freeze installer use tests
    for stage in "$@"; do
        echo "== $stage"
        "stage_$stage"
    done
fi
