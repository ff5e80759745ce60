#!/bin/sh
# Prepares OpenSearch for guardrail events: an index template for ECS and one for OCSF, and the pipeline
# that stores a resent event once. It needs curl, reads OPENSEARCH_URL and SIEM_CA_FILE, and can be run again.
set -eu
url=${OPENSEARCH_URL:-http://localhost:9200}
here=$(dirname "$0")

# call takes a path and curl's arguments, and prints the answer. The URL can hold a
# password, so it goes in through standard input, where no list of processes shows it.
call() {
	path=$1
	shift
	if [ -n "${SIEM_CA_FILE:-}" ]; then set -- --cacert "$SIEM_CA_FILE" "$@"; fi
	printf 'url = "%s/%s"\n' "${url%/}" "$path" | curl --silent --show-error --max-time 120 --config - "$@"
}

put() {
	answer=$(call "$1" --request PUT --header 'Content-Type: application/json' --data-binary "@$here/$2")
	case $answer in
	*'"acknowledged":true'*) echo "Installed $1" ;;
	*)
		echo "OpenSearch did not take $1: $answer" >&2
		exit 1
		;;
	esac
}

put _ingest/pipeline/guardrail-event-id pipeline.json
for format in ecs ocsf; do
	put "_index_template/guardrail-$format" "$format-template.json"
done

# A template shapes only the indexes that are made after it.
for format in ecs ocsf; do
	case $(call "guardrail-$format/_settings?ignore_unavailable=true") in
	'{}' | *guardrail-event-id*) ;;
	*)
		echo "The index guardrail-$format was made before its template, so its fields are untyped and resent events count twice." >&2
		echo "Stop the collector, reindex it into guardrail-$format-old, delete it, and start the collector again." >&2
		exit 1
		;;
	esac
done
