#!/bin/sh
# Tests the scanner's arm64 code under qemu, and runs the arm64 release archive on the captures; `make test-arm64` calls it.
set -eu
qemu=$(command -v qemu-aarch64) || { echo "This needs qemu-aarch64, which is in Debian's qemu-user." >&2; exit 1; }
version=$(sed -n 's/^  version: //p' builder-config.yaml)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

GOARCH=arm64 go vet ./internal/scan/kernel
# Go's fuzzer starts copies of the test, which qemu cannot do without the host's help. A seeded loop stands in.
GOARCH=arm64 go test -count=1 -exec "$qemu" ./internal/scan/kernel -random-texts 50000
GOARCH=arm64 go test -count=1 -exec "$qemu" -short ./internal/scan -rapid.checks 200

tar -xzf "_build/dist/otelcol-guardrail_${version}_linux_arm64.tar.gz" -C "$work"
printf '#!/bin/sh\nexec "%s" "%s" "$@"\n' "$qemu" "$work/otelcol-guardrail" >"$work/emulated"
chmod +x "$work/emulated"
TEST_COLLECTOR=$work/emulated TEST_KERNEL=neon go -C e2e test -count=1 -run 'Captures|Scrubbing|SecondCollector|Kernel' .
