#!/bin/sh
# What can be checked of Windows, macOS and ARM on Debian: that everything compiles or parses.
# Run it after a build, with that build's Python.
set -eu
cd "$(dirname "$0")/.."
python=${1:-python3}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

desktop-file-validate packaging/linux/saydial.desktop
appstreamcli validate --no-net packaging/linux/*.metainfo.xml
"$python" -c "import plistlib; plistlib.load(open('packaging/macos/entitlements.plist', 'rb'))"

mkdir "$scratch/frozen"
touch "$scratch/frozen/saydial.exe" "$scratch/frozen/saydialw.exe"
makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION=0 -DCOMPRESSOR=zlib -DFROZEN="$scratch/frozen" \
    -DOUTPUT="$scratch/saydial-setup.exe" -DICON=/usr/share/nsis/Contrib/Graphics/Icons/modern-install.ico \
    packaging/windows/saydial.nsi

# Only this system's pyconfig.h is at hand, so for Windows what it claims is corrected.
cp -rL "$("$python" -c "import sysconfig; print(sysconfig.get_path('include'))")" "$scratch/linux"
cp -r "$scratch/linux" "$scratch/windows"
sed -i -E '/define HAVE_(SYS_SELECT|PTHREAD|ALLOCA)_H/d; s/(define SIZEOF_LONG) 8/\1 4/' \
    "$scratch/windows/pyconfig.h"
printf '#define MS_WINDOWS\n#define MS_WIN64\n#define NT_THREADS\n' >>"$scratch/windows/pyconfig.h"

engine=recognizer/saydial_recognizer
for source in $(find $engine -name '*.pyx' | sed 's|^|build/cython/|; s/pyx$/c/') \
    $(find $engine -name '*.c'); do
    flags="-c -o $scratch/object -Werror=implicit -I$engine -I$(dirname "${source#build/cython/}")"
    # shellcheck disable=SC2086
    x86_64-w64-mingw32-gcc $flags -I"$scratch/windows" "$source"
    # shellcheck disable=SC2086
    aarch64-linux-gnu-gcc $flags -I"$scratch/linux" "$source"
done
echo "The installer script and all C sources compile."
