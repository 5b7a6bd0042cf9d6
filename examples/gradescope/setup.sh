#!/usr/bin/env bash
# Gradescope runs this once, to build the image.
set -euo pipefail

# Ubuntu's own Node is too old, so its npm fetches a current one.
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends npm
npm install --prefix /opt/node node@22 npm@10
ln -sf /opt/node/node_modules/.bin/{node,npm} /usr/local/bin/
hash -r

# The tarball that `npm pack` makes. A git URL works too, if git is installed.
npm install --global --prefix /usr/local /autograder/source/features-a-la-carte-*.tgz
alacarte --version
