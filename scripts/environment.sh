# shellcheck shell=bash
# Sourced by the other scripts: moves to the checkout and puts the installed tools on PATH.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
# Outside the checkout, so that a second clone builds no tool again.
TOOLS=${SUBSPACE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/subspace-explorer}
export PATH="$TOOLS/rust/bin:$TOOLS/bin:$PWD/node_modules/.bin:$PATH"
