#!/bin/sh
# Unpacks this machine's release archive, and runs the demo on its binary and its configuration.
set -eu
version=$(sed -n 's/^  version: //p' builder-config.yaml)
archive=otelcol-guardrail_${version}_$(go env GOHOSTOS)_$(go env GOHOSTARCH).tar.gz
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if command -v sha256sum >/dev/null; then checksum=sha256sum; else checksum="shasum -a 256"; fi
(cd _build/dist && grep -F "$archive" checksums.txt | $checksum -c -)
tar -xzf "_build/dist/$archive" -C "$work"
"$work/otelcol-guardrail" --version | grep -F "$version"
go -C e2e run ./demo -collector "$work/otelcol-guardrail" -config "$work/config.yaml" >"$work/demo.txt"
grep "SIEM got" "$work/demo.txt"
