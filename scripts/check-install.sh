#!/bin/sh
# Builds a collector as a user would, from a manifest in a folder of their own, and runs the demo on it.
# The committed HEAD is taken once as a module zip from a file proxy, and once from a git URL.
set -eu
module=github.com/otel-guardrail/guardrailprocessor
# Two versions, so that the second build cannot use what the first downloaded.
zip_version=v0.999.1
git_version=v0.999.2
root=$PWD
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT

go -C tools build -o "$work/ocb" go.opentelemetry.io/collector/cmd/builder
git clone --quiet --bare --no-tags . "$work/repository.git"
git -C "$work/repository.git" update-ref "refs/tags/$zip_version" HEAD
git -C "$work/repository.git" update-ref "refs/tags/$git_version" HEAD

# The made-up versions go to a module cache that is thrown away. The real one only serves as a proxy.
proxies=file://$(go env GOMODCACHE)/cache/download,$(go env GOPROXY)

from_git() {
	env GOPRIVATE=$module GONOPROXY=$module GONOSUMDB=$module GOPROXY="$proxies" GIT_ALLOW_PROTOCOL=file \
		GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$work/repository.git.insteadOf" \
		GIT_CONFIG_VALUE_0=https://$module "$@"
}

from_proxy() {
	env GOPRIVATE=none GONOPROXY=none GONOSUMDB=$module GOPROXY="file://$work/proxy/cache/download,$proxies" "$@"
}

# check takes one of the two functions above, and a version.
check() {
	echo "Installing $2 $1"
	mkdir "$work/$1"
	cd "$work/$1"
	cat >manifest.yaml <<-EOF
		dist: {name: otelcol-acme, output_path: dist}
		receivers:
		  - gomod: go.opentelemetry.io/collector/receiver/otlpreceiver v0.165.0
		processors:
		  - gomod: $module $2
		connectors:
		  - gomod: $module $2
		    import: $module/siemconnector
		exporters:
		  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/exporter/fileexporter v0.165.0
		extensions:
		  - gomod: $module $2
		    import: $module/deliveryextension
	EOF
	"$1" GOMODCACHE="$work/modules" "$work/ocb" --config manifest.yaml
	go version -m dist/otelcol-acme | grep "dep.$module.$2.h1:"
	go -C "$root/e2e" run ./demo -collector "$PWD/dist/otelcol-acme" >demo.txt
	grep "SIEM got" demo.txt
}

# Go itself packs the zip, so that it holds what a public proxy's would.
cd "$work"
from_git GOMODCACHE="$work/proxy" go mod download "$module@$zip_version"

check from_proxy $zip_version
check from_git $git_version
