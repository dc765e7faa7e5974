# Sourced by the launcher, which sets $root and $python.

install_debian_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. It needs the equivalents of: $*" >&2
        return 0
    fi
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing with apt:$missing" >&2
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    $as_root apt-get update -qq >&2
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

install_product() {
    # Without OpenBLAS, dense linear algebra is about twenty times slower.
    install_debian_packages freecad libopenblas0-pthread python3-scipy python3-matplotlib fonts-dejavu-core \
        python3-pip
    install_python_packages optional || echo "Carrying on without DXF, xlsx and IFC." >&2
}

tools_folder() {
    version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])')
    echo "${XDG_CACHE_HOME:-$HOME/.cache}/seisworkbench/python$version"
}

# Installs tools/requirements-$1.txt into a folder of its own, unless that very list is there already.
install_python_packages() {
    wanted="$root/tools/requirements-$1.txt"
    folder="$(tools_folder)/$1"
    cmp -s "$wanted" "$folder/requirements.txt" && return 0
    echo "Installing the $1 packages with pip into $folder" >&2
    rm -rf "$folder"
    "$python" -m pip install --quiet --no-warn-conflicts --target "$folder" -r "$wanted" >&2 || return 1
    cp "$wanted" "$folder/requirements.txt"
}

install_test_tools() {
    install_debian_packages xvfb xauth libgl1-mesa-dri libegl1 python3-pytest python3-pyside2.qttest \
        python3-git python3-setuptools python3-wheel poppler-utils qttools5-dev-tools git
    install_python_packages test
    install_python_packages lint
}
