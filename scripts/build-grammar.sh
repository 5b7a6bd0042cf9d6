#!/usr/bin/env bash
# Compiles a tree-sitter grammar's C source to a .wasm file that web-tree-sitter can load.
# On Debian it needs the packages clang, lld and wasi-libc.
set -euo pipefail

if [ $# != 2 ] || [ ! -f "$1/parser.c" ]; then
  echo "Usage: $0 <folder that has parser.c> <output.wasm>" >&2
  exit 2
fi

sources=("$1/parser.c")
[ ! -f "$1/scanner.c" ] || sources+=("$1/scanner.c")
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT

# Older clangs make position-independent WebAssembly only for the Emscripten target.
# wasi-libc gives just the headers: web-tree-sitter supplies the functions.
for source in "${sources[@]}"; do
  clang --target=wasm32-unknown-emscripten -D__wasi__ -isystem /usr/include/wasm32-wasi \
    -Os -fPIC -fvisibility=default -DNDEBUG -I "$1" -c "$source" -o "$objects/${source##*/}.o"
done
wasm-ld --shared --experimental-pic -Bsymbolic "$objects"/*.o -o "$2"
