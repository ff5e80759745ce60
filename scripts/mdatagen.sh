#!/bin/sh
# Runs mdatagen for the component in the current folder; `go generate` calls it.
# mdatagen names its package after the folder, so it works on a copy that has the module's name.
set -eu
root=$(go list -m -f '{{.Dir}}')
component=${PWD#"$root"}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
copy=$scratch/guardrailprocessor

mkdir -p "$copy$component"
cp "$root/go.mod" "$root/go.sum" "$copy"
cp metadata.yaml doc.go "$copy$component"
(cd "$copy$component" && go tool -modfile="$root/tools/go.mod" mdatagen metadata.yaml)
cp -R "$copy$component"/generated_* "$copy$component/documentation.md" "$copy$component/internal" .
