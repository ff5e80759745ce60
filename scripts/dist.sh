#!/bin/sh
# Compiles the sources that ocb wrote for one platform, and packs the release archive; `make dist` calls it.
set -eu
os=$1 arch=$2
version=$(sed -n 's/^  version: //p' builder-config.yaml)
binary=otelcol-guardrail$(GOOS=$os go env GOEXE)
resend=guardrail-resend$(GOOS=$os go env GOEXE)
archive=otelcol-guardrail_${version}_${os}_$arch.tar.gz
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

GOOS=$os GOARCH=$arch go -C _build/src/guardrail build -ldflags '-s -w' -o "$stage/$binary" .
GOOS=$os GOARCH=$arch go build -ldflags '-s -w' -o "$stage/$resend" ./cmd/guardrail-resend
cp examples/local.yaml "$stage/config.yaml"
cp LICENSE "$stage"
mkdir -p _build/dist
# COPYFILE_DISABLE keeps macOS from adding its ._ files.
COPYFILE_DISABLE=1 tar -czf "_build/dist/$archive" -C "$stage" "$binary" "$resend" config.yaml LICENSE

cd _build/dist
if command -v sha256sum >/dev/null; then
	sha256sum -- *.tar.gz >checksums.txt
else
	shasum -a 256 -- *.tar.gz >checksums.txt
fi
echo "Wrote _build/dist/$archive and checksums.txt"
