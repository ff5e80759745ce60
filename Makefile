# Needs only Go and make (3.81 or later). Everything that is built lands in _build.

GOLANGCI_LINT_VERSION := v2.15.0
OPENSEARCH_VERSION := 3.5.0
JAEGER_VERSION := v1.75.0
TEST_TAGS := browser,gateway,servers,soak
FUZZTIME ?= 5m
SOAKTIME ?= 10m

# One set of flags for every build, so that they all share Go's build cache.
export CGO_ENABLED := 0
export GOFLAGS := $(sort $(shell go env GOFLAGS) -buildvcs=false -trimpath)

# GOOS and GOARCH choose the platform of `make dist` alone: tools and tests run here.
DIST_OS := $(or $(GOOS),$(shell go env GOHOSTOS))
DIST_ARCH := $(or $(GOARCH),$(shell go env GOHOSTARCH))
unexport GOOS GOARCH

GOLANGCI_LINT := _build/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint
OPENSEARCH := _build/opensearch-$(OPENSEARCH_VERSION)/libexec/opensearch
JAEGER := _build/jaeger-$(JAEGER_VERSION)/jaeger
# buildah mounts folders and changes user, so its test runs as root.
AS_ROOT = $(if $(filter 0,$(shell id -u)),env,sudo --preserve-env=CI)
SOURCES := go.mod go.sum $(shell find *.go $(wildcard internal processor siemconnector deliveryextension) \
	\( -name '*.go' -o -name '*.s' \) ! -name '*_test.go')

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.PHONY: help demo run otelcol otelcol-gateway preview resend dist test test-unit test-e2e test-gateway \
	test-install test-dist test-browser test-opensearch test-prometheus test-image test-jaeger \
	test-arm64 test-soak capture lint generate bench fuzz

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  make %-17s %s\n", $$1, $$2 }' Makefile

demo: ## Build a small collector, send it an agent's traces and show what changed
	@scripts/demo.sh

run: otelcol ## Take OTLP on localhost, and write traces and SIEM events to files
	@echo "OTLP on localhost:4317 (gRPC) and :4318 (HTTP); output in _build/run/. Ctrl-C stops it."
	OUTPUT_DIR=_build/run _build/otelcol-guardrail --config examples/local.yaml

otelcol: _build/otelcol-guardrail ## Build _build/otelcol-guardrail

otelcol-gateway: _build/otelcol-gateway ## Build _build/otelcol-gateway, with Kafka and tail sampling

preview: ## Build _build/guardrail-preview
	go build -o _build/ ./cmd/guardrail-preview

resend: ## Build _build/guardrail-resend, which sends refused events again
	go build -o _build/ ./cmd/guardrail-resend

dist: _build/src/guardrail/go.sum ## Write a release archive to _build/dist (takes GOOS and GOARCH)
	scripts/dist.sh $(DIST_OS) $(DIST_ARCH)

test: test-unit test-e2e ## Run the unit and end-to-end tests

test-unit: ## Run the unit tests, with the race detector, then on the scanner's other kernels
	@if [ "$$(go env GOOS)" = darwin ]; then \
		set -x; go test -race ./...; \
	elif command -v "$$(go env CC)" >/dev/null; then \
		set -x; CGO_ENABLED=1 go test -race ./...; \
	else \
		echo "The race detector needs a C compiler, and there is none: testing without it."; \
		set -x; go test ./...; \
	fi
	go test -tags purego ./internal/scan/...
	@if grep -qs avx512vbmi /proc/cpuinfo; then set -x; GODEBUG=cpu.avx512f=off go test ./internal/scan/kernel ./internal/scan; fi

test-e2e: otelcol resend ## Run the tests that drive the built collector
	go -C e2e test -count=1 ./...

test-gateway: otelcol-gateway ## Test two agents and two gateways around a Kafka broker
	go -C e2e test -count=1 -tags gateway -run Gateway ./configs
	go -C e2e test -count=1 -tags gateway ./gateway

test-install: ## Build and run a collector from someone else's manifest
	scripts/check-install.sh

test-dist: dist ## Unpack and run this machine's release archive
	scripts/check-dist.sh

test-browser: ## Open the preview's report in headless Chromium
	go test -count=1 -tags browser -run Browser ./cmd/guardrail-preview/...

test-opensearch: otelcol resend $(OPENSEARCH) ## Test the OpenSearch example and the rules' queries (needs micromamba, curl)
	OPENSEARCH_HOME="$(abspath $(OPENSEARCH))" go -C e2e test -count=1 -tags servers -run OpenSearch ./servers

test-prometheus: otelcol ## Run the dashboard's queries and the alerts (needs Prometheus)
	go -C e2e test -count=1 -tags servers -run Prometheus ./servers

test-image: dist ## Build the image's last stage and run it; check the Kubernetes example (needs buildah, root)
	go -C e2e test -count=1 -tags servers -run 'Image|Kubernetes' -exec '$(AS_ROOT)' ./servers

test-jaeger: otelcol $(JAEGER) ## Run the manual's Jaeger queries (builds Jaeger, which takes minutes)
	JAEGER="$(abspath $(JAEGER))" go -C e2e test -count=1 -tags servers -run Jaeger ./servers

test-arm64: ## Test the NEON kernel and the arm64 release archive under emulation (needs Linux, qemu-user)
	$(MAKE) dist GOOS=linux GOARCH=arm64
	scripts/check-arm64.sh

test-soak: otelcol ## Hold a steady load for SOAKTIME (default 10m), and check that the heap stays flat
	go -C e2e test -count=1 -tags soak -timeout 0 -v ./soak -duration $(SOAKTIME) $(SOAKFLAGS)

capture: ## Capture real libraries again; NAMES picks some (needs Node and micromamba)
	testdata/capture/run $(NAMES)

lint: $(GOLANGCI_LINT) ## Run go vet and golangci-lint on every module
	@status=0; for module in . e2e tools; do \
		echo "Linting $$module"; \
		(cd $$module && go vet -tags $(TEST_TAGS) ./... && "$(CURDIR)/$(GOLANGCI_LINT)" run --build-tags $(TEST_TAGS) ./...) || status=1; \
	done; exit $$status

generate: ## Regenerate the metadata, the assembly and the tables in the docs
	go generate ./...
	go test $$(grep -rl --include=docs_test.go 'flag.Bool("update"' ./internal | xargs -n 1 dirname | sort -u) -run Current -update

bench: otelcol ## Measure the processor beside its peers, and beside the commit BASELINE; BENCHFLAGS=-quick is shorter
	go -C e2e run ./bench/report -baseline "$(BASELINE)" $(BENCHFLAGS)

# Left to itself, Go spends most of the time shrinking inputs that did not fail.
fuzz: ## Run each fuzz target for FUZZTIME (default 5m)
	@grep -ro --include='*_test.go' --exclude-dir=_build --exclude-dir=node_modules '^func Fuzz[A-Za-z0-9_]*' . | while IFS=': ' read -r file _ name; do \
		(set -x; go -C "$$(dirname "$$file")" test -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 20x) || exit; \
	done

# ocb writes the sources and go compiles them, so that `make dist` can reuse them for another platform.
define generate-collector
@echo "Building a collector from $<. The first build downloads and compiles its components, which takes minutes."
@mkdir -p $(@D)
go tool -modfile=tools/go.mod builder --config $< --skip-compilation
@touch $@
endef

_build/src/guardrail/go.sum: builder-config.yaml $(SOURCES)
	$(generate-collector)

_build/src/gateway/go.sum: examples/gateway/builder-config.yaml $(SOURCES)
	$(generate-collector)

_build/otelcol-%: _build/src/%/go.sum
	go -C $(<D) build -ldflags '-s -w' -o ../../$(@F) .

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

$(OPENSEARCH):
	micromamba create --quiet --yes --prefix "$(CURDIR)/_build/opensearch-$(OPENSEARCH_VERSION)" \
		--override-channels --channel conda-forge opensearch=$(OPENSEARCH_VERSION)

# Jaeger gets a module of its own, to keep its dependencies out of ours. Without optimisation it compiles sooner.
$(JAEGER):
	rm -rf $(@D) && mkdir -p $(@D)
	cd $(@D) && go mod init jaeger && go get -tool github.com/jaegertracing/jaeger/cmd/jaeger@$(JAEGER_VERSION) && \
		go build -gcflags='all=-N -l' -ldflags '-s -w' -o jaeger github.com/jaegertracing/jaeger/cmd/jaeger
