#!/bin/sh
# Builds a small collector and the preview, saying how far it is, and runs the demo on them; `make demo` calls it.
set -eu
manifest=e2e/demo/builder-config.yaml
sources=_build/src/demo
out=$PWD/_build/demo
preview=github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview
# Without optimisation Go compiles in about half the time, and the demo sends only a few hundred spans.
quickly='-gcflags=all=-N -l -dwarf=false'
started=$(date +%s)
mkdir -p "$sources" "$out"

# progress reads the go command's messages, counts its downloads and compiled packages, and keeps them all in the log.
progress() {
	downloaded=0 compiled=0 shown=$(date +%s)
	while IFS= read -r line; do
		printf '%s\n' "$line" >>"$out/build.log"
		case $line in
		"go: downloading "*) downloaded=$((downloaded + 1)) && doing="$downloaded modules downloaded" ;;
		*[[:space:]]*) continue ;;
		*) compiled=$((compiled + 1)) && doing="$compiled ${1:+of at most $1 }packages compiled" ;;
		esac
		now=$(date +%s)
		if [ -t 1 ]; then
			printf '\r\033[K      %s (%d s)' "$doing" $((now - started))
		elif [ $((now - shown)) -ge 10 ]; then
			printf '      %s (%d s)\n' "$doing" $((now - started))
			shown=$now
		fi
	done
	[ ! -t 1 ] || printf '\r\033[K'
}

# step takes what to say, the number of packages if it is known, and a command.
step() {
	echo "$1"
	packages=$2
	shift 2
	: >"$out/build.log"
	rm -f "$out/failed"
	{ "$@" 2>&1 || touch "$out/failed"; } | progress "$packages"
	if [ -e "$out/failed" ]; then
		grep '[[:space:]]' "$out/build.log" | grep -v '^go: downloading ' >&2
		exit 1
	fi
}

# ocb only writes the Go files. Its own `go mod tidy` would also download what the components' tests need.
write_sources() {
	go -C tools build -v "$quickly" -o "$out/ocb" go.opentelemetry.io/collector/cmd/builder &&
		"$out/ocb" --config $manifest --skip-get-modules --skip-compilation
}

# write_module writes the go.mod that ocb leaves out with that step. The collector's core has its receiver's version.
write_module() {
	printf 'module otelcol-demo\n'
	grep '^go ' go.mod
	awk '{ sub(/^ *-? */, "") }
		$1 == "gomod:" { module = $2; print "require", $2, $3 }
		$1 == "gomod:" && $2 ~ /otlpreceiver$/ { print "require go.opentelemetry.io/collector/otelcol", $3 }
		$1 == "path:" { print "replace", module, "=> ../../../" $2 }' $manifest | sort -u
}

list_packages() {
	write_module >"$sources/go.mod"
	go -C "$sources" list -mod=mod -deps . "$preview" >"$out/packages.txt"
}

# Both programs are built in the collector's module, so that they share every package.
compile() {
	go -C "$sources" build -v "$quickly" -ldflags '-s -w' -o "$out/otelcol-demo" . &&
		go -C "$sources" build -v "$quickly" -ldflags '-s -w' -o "$out/guardrail-preview" "$preview" &&
		go -C e2e build -v "$quickly" -ldflags '-s -w' -o "$out/demo" ./demo
}

step "[1/3] Building ocb, the collector builder. Only the first run is slow." "" write_sources
step "[2/3] Downloading the collector's components." "" list_packages
step "[3/3] Compiling a small collector, the preview and the demo." $(($(wc -l <"$out/packages.txt"))) compile
exec "$out/demo" -collector "$out/otelcol-demo" -preview "$out/guardrail-preview" -output _build/demo/output
