#!/bin/sh
# Installs those Debian packages of the named groups (build, run, test, packaging, wine)
# that are missing.
set -eu

packages_for() {
    case $1 in
    build) echo build-essential python3-dev python3-venv ;;
    run) echo libportaudio2 xdg-utils fonts-dejavu-core fonts-noto-cjk fonts-lohit-deva \
        libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libx11-xcb1 libxkbcommon-x11-0 \
        libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0 \
        libxcb-render-util0 libxcb-shape0 libxcb-xkb1 ;;
    test) echo baresip-core dbus-daemon python3-dbusmock espeak-ng faad xvfb xauth xdotool \
        pulseaudio pulseaudio-utils libasound2-plugins qemu-user
        [ "$(uname -m)" = aarch64 ] || echo gcc-aarch64-linux-gnu libc6-dev-arm64-cross ;;
    packaging) echo debootstrap desktop-file-utils appstream nsis gcc-mingw-w64-x86-64-win32 \
        gcc-aarch64-linux-gnu libc6-dev-arm64-cross ;;
    wine) echo wine wine64 gcc-mingw-w64-x86-64-win32 nsis xvfb xauth ;;
    esac
}

command -v apt-get >/dev/null || exit 0

# What a package provides counts too, since libraries are renamed between releases.
present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
    grep '^installed ' | tr ', ' '\n\n')
missing=
for group in "$@"; do
    for package in $(packages_for "$group"); do
        echo "$present" | grep -qxF "$package" || missing="$missing $package"
    done
done
[ -n "$missing" ] || exit 0

echo "Installing system packages:$missing"
[ "$(id -u)" = 0 ] && as_root= || as_root=sudo
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
