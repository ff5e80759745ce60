version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    # The import table: which of our packages each of ours may import. docs/architecture.md draws it.
    depguard:
      rules:
        # A new package needs a name here before another can import it, and a row of its own below.
        # Lax mode leaves other modules free. Tests may import any package.
        all-packages:
          files: [$all, "!$test"]
          <<: &only
            list-mode: lax
            deny:
              - pkg: github.com/otel-guardrail/guardrailprocessor
                desc: see the import table in .golangci.yml
          allow:
            - &chars github.com/otel-guardrail/guardrailprocessor/internal/scan/chars$
            - &kernel github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel$
            - &quotes github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes$
            - &marker github.com/otel-guardrail/guardrailprocessor/internal/scan/marker$
            - &margin github.com/otel-guardrail/guardrailprocessor/internal/scan/margin$
            - &learnt github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt$
            - &lexicon github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon$
            - &looks github.com/otel-guardrail/guardrailprocessor/internal/scan/looks$
            - &detect github.com/otel-guardrail/guardrailprocessor/internal/scan/detect$
            - &media github.com/otel-guardrail/guardrailprocessor/internal/scan/media$
            - &decode github.com/otel-guardrail/guardrailprocessor/internal/scan/decode$
            - &email github.com/otel-guardrail/guardrailprocessor/internal/scan/email$
            - &numeric github.com/otel-guardrail/guardrailprocessor/internal/scan/numeric$
            - &keyformat github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat$
            - &secret github.com/otel-guardrail/guardrailprocessor/internal/scan/secret$
            - &field github.com/otel-guardrail/guardrailprocessor/internal/scan/field$
            - &position github.com/otel-guardrail/guardrailprocessor/internal/scan/position$
            - &pattern github.com/otel-guardrail/guardrailprocessor/internal/scan/pattern$
            - &words github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words$
            - &ids github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids$
            - &dates github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates$
            - &addresses github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses$
            - &names github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names$
            - &personal github.com/otel-guardrail/guardrailprocessor/internal/scan/personal$
            - &scan github.com/otel-guardrail/guardrailprocessor/internal/scan$
            - &decision github.com/otel-guardrail/guardrailprocessor/internal/decision$
            - &glob github.com/otel-guardrail/guardrailprocessor/internal/glob$
            - &lineage github.com/otel-guardrail/guardrailprocessor/internal/lineage$
            - &dialect github.com/otel-guardrail/guardrailprocessor/internal/dialect$
            - &emitter github.com/otel-guardrail/guardrailprocessor/internal/emitter$
            - &repeat github.com/otel-guardrail/guardrailprocessor/internal/repeat$
            - &config github.com/otel-guardrail/guardrailprocessor/internal/config$
            - &rules github.com/otel-guardrail/guardrailprocessor/internal/rules$
            - &mask github.com/otel-guardrail/guardrailprocessor/internal/mask$
            - &policy github.com/otel-guardrail/guardrailprocessor/internal/policy$
            - &series github.com/otel-guardrail/guardrailprocessor/internal/series$
            - &siem github.com/otel-guardrail/guardrailprocessor/internal/siem$
            - &delivery github.com/otel-guardrail/guardrailprocessor/internal/delivery$
            - &processor github.com/otel-guardrail/guardrailprocessor/processor$
            - &root github.com/otel-guardrail/guardrailprocessor$
            - &siemconnector github.com/otel-guardrail/guardrailprocessor/siemconnector$
            - &deliveryextension github.com/otel-guardrail/guardrailprocessor/deliveryextension$
            - &display github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display$
            - &console github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/console$
            - &input github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input$
            - &diff github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff$
            - &host github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host$
            - &terminal github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/terminal$
            - &report github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/report$
            - &cli github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/cli$
            - &harness github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness$
            - &bench github.com/otel-guardrail/guardrailprocessor/e2e/bench$
            - &extension-metadata github.com/otel-guardrail/guardrailprocessor/deliveryextension/internal/metadata$
            - &metadata github.com/otel-guardrail/guardrailprocessor/internal/metadata$
            - &connector-metadata github.com/otel-guardrail/guardrailprocessor/siemconnector/internal/metadata$

        # The scanner: reading text in place, shapes and words
        chars: {<<: *only, files: ["${config-path}/internal/scan/chars/*.go", "!$test"]}
        kernel: {<<: *only, files: ["${config-path}/internal/scan/kernel/*.go", "!$test"]}
        quotes: {<<: *only, files: ["${config-path}/internal/scan/quotes/*.go", "!$test"],
          allow: [*chars]}
        marker: {<<: *only, files: ["${config-path}/internal/scan/marker/*.go", "!$test"],
          allow: [*chars]}
        margin: {<<: *only, files: ["${config-path}/internal/scan/margin/*.go", "!$test"],
          allow: [*chars, *marker]}
        learnt: {<<: *only, files: ["${config-path}/internal/scan/learnt/*.go", "!$test"],
          allow: [*chars]}
        lexicon: {<<: *only, files: ["${config-path}/internal/scan/lexicon/*.go", "!$test"],
          allow: [*chars, *marker]}
        looks: {<<: *only, files: ["${config-path}/internal/scan/looks/*.go", "!$test"],
          allow: [*chars, *marker, *lexicon]}
        detect: {<<: *only, files: ["${config-path}/internal/scan/detect/*.go", "!$test"],
          allow: [*chars, *kernel, *quotes, *learnt, *lexicon]}

        # The scanner: detectors, decoders and the engine
        media: {<<: *only, files: ["${config-path}/internal/scan/media/*.go", "!$test"],
          allow: [*chars, *lexicon, *detect]}
        decode: {<<: *only, files: ["${config-path}/internal/scan/decode/*.go", "!$test"],
          allow: [*chars, *kernel, *lexicon, *detect, *media]}
        email: {<<: *only, files: ["${config-path}/internal/scan/email/*.go", "!$test"],
          allow: [*chars, *kernel, *lexicon, *looks, *detect]}
        numeric: {<<: *only, files: ["${config-path}/internal/scan/numeric/*.go", "!$test"],
          allow: [*chars, *kernel, *lexicon, *detect]}
        keyformat: {<<: *only, files: ["${config-path}/internal/scan/keyformat/*.go", "!$test"],
          allow: [*chars, *kernel, *lexicon, *looks, *detect, *media]}
        secret: {<<: *only, files: ["${config-path}/internal/scan/secret/*.go", "!$test"],
          allow: [*chars, *kernel, *marker, *lexicon, *looks, *detect, *email]}
        field: {<<: *only, files: ["${config-path}/internal/scan/field/*.go", "!$test"],
          allow: [*chars, *kernel, *quotes, *marker, *margin, *lexicon, *looks, *detect, *secret]}
        position: {<<: *only, files: ["${config-path}/internal/scan/position/*.go", "!$test"],
          allow: [*chars, *kernel, *marker, *margin, *lexicon, *looks, *detect, *email, *secret, *field]}
        pattern: {<<: *only, files: ["${config-path}/internal/scan/pattern/*.go", "!$test"],
          allow: [*chars, *kernel, *detect, *decode]}
        words: {<<: *only, files: ["${config-path}/internal/scan/personal/words/*.go", "!$test"],
          allow: [*chars, *lexicon]}
        ids: {<<: *only, files: ["${config-path}/internal/scan/personal/ids/*.go", "!$test"],
          allow: [*chars, *lexicon]}
        dates: {<<: *only, files: ["${config-path}/internal/scan/personal/dates/*.go", "!$test"],
          allow: [*chars, *words]}
        addresses: {<<: *only, files: ["${config-path}/internal/scan/personal/addresses/*.go", "!$test"],
          allow: [*chars, *words]}
        names: {<<: *only, files: ["${config-path}/internal/scan/personal/names/*.go", "!$test"],
          allow: [*chars, *words]}
        personal: {<<: *only, files: ["${config-path}/internal/scan/personal/*.go", "!$test"],
          allow: [*chars, *kernel, *marker, *learnt, *lexicon, *looks, *detect, *words, *ids, *dates, *addresses, *names]}
        scan: {<<: *only, files: ["${config-path}/internal/scan/*.go", "!$test"],
          allow: [*chars, *kernel, *quotes, *marker, *learnt, *lexicon, *detect, *media, *decode, *email, *numeric, *keyformat, *secret, *field, *position, *pattern, *personal]}
        arrange: {<<: *only, files: ["${config-path}/internal/scan/arrange/*.go", "!$test"],
          allow: [*kernel, *scan]}

        # Verdicts
        decision: {<<: *only, files: ["${config-path}/internal/decision/*.go", "!$test"]}
        glob: {<<: *only, files: ["${config-path}/internal/glob/*.go", "!$test"]}
        lineage: {<<: *only, files: ["${config-path}/internal/lineage/*.go", "!$test"]}
        dialect: {<<: *only, files: ["${config-path}/internal/dialect/*.go", "!$test"],
          allow: [*decision, *glob, *lineage]}
        emitter: {<<: *only, files: ["${config-path}/internal/emitter/*.go", "!$test"],
          allow: [*decision, *glob, *dialect]}
        repeat: {<<: *only, files: ["${config-path}/internal/repeat/*.go", "!$test"],
          allow: [*decision, *lineage, *dialect]}

        # Settings and masking
        config: {<<: *only, files: ["${config-path}/internal/config/*.go", "!$test"],
          allow: [*scan, *decision, *glob]}
        rules: {<<: *only, files: ["${config-path}/internal/rules/*.go", "!$test"],
          allow: [*decision, *config]}
        mask: {<<: *only, files: ["${config-path}/internal/mask/*.go", "!$test"],
          allow: [*scan, *config]}
        policy: {<<: *only, files: ["${config-path}/internal/policy/*.go", "!$test"],
          allow: [*scan, *decision, *dialect, *config, *rules, *mask]}
        series: {<<: *only, files: ["${config-path}/internal/series/*.go", "!$test"]}

        # Events and their delivery
        siem: {<<: *only, files: ["${config-path}/internal/siem/*.go", "!$test"],
          allow: [*decision]}
        delivery: {<<: *only, files: ["${config-path}/internal/delivery/*.go", "!$test"]}

        # The components
        processor: {<<: *only, files: ["${config-path}/processor/*.go", "!$test"],
          allow: [*scan, *decision, *lineage, *dialect, *emitter, *repeat, *config, *rules, *mask, *policy, *series, *metadata]}
        root: {<<: *only, files: ["${config-path}/*.go", "!$test"],
          allow: [*config, *policy, *processor, *metadata]}
        siemconnector: {<<: *only, files: ["${config-path}/siemconnector/*.go", "!$test"],
          allow: [*decision, *lineage, *dialect, *emitter, *siem, *connector-metadata]}
        deliveryextension: {<<: *only, files: ["${config-path}/deliveryextension/*.go", "!$test"],
          allow: [*delivery, *extension-metadata]}

        # The commands
        display: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/display/*.go", "!$test"],
          allow: [*scan]}
        console: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/console/*.go", "!$test"],
          allow: [*display]}
        input: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/input/*.go", "!$test"],
          allow: [*policy]}
        diff: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/diff/*.go", "!$test"],
          allow: [*decision, *policy, *processor, *display, *input]}
        host: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/host/*.go", "!$test"],
          allow: [*scan, *decision, *dialect, *emitter, *config, *policy, *root, *input, *diff]}
        terminal: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/terminal/*.go", "!$test"],
          allow: [*decision, *display, *input, *diff]}
        report: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/report/*.go", "!$test"],
          allow: [*scan, *decision, *config, *display, *diff, *host]}
        cli: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/internal/cli/*.go", "!$test"],
          allow: [*display, *console, *input, *diff, *host, *terminal, *report]}
        preview: {<<: *only, files: ["${config-path}/cmd/guardrail-preview/*.go", "!$test"],
          allow: [*cli]}
        resend: {<<: *only, files: ["${config-path}/cmd/guardrail-resend/*.go", "!$test"],
          allow: [*delivery]}
        schemagen: {<<: *only, files: ["${config-path}/internal/schemagen/*.go", "!$test"],
          allow: [*decision, *config, *siem, *root, *siemconnector, *deliveryextension]}

        # Test support and tools
        capturetest: {<<: *only, files: ["${config-path}/internal/capturetest/*.go", "!$test"]}
        harness: {<<: *only, files: ["${config-path}/e2e/internal/harness/*.go", "!$test"]}
        bench: {<<: *only, files: ["${config-path}/e2e/bench/*.go", "!$test"]}
        bench-report: {<<: *only, files: ["${config-path}/e2e/bench/report/*.go", "!$test"],
          allow: [*kernel, *harness, *bench]}
        demo: {<<: *only, files: ["${config-path}/e2e/demo/*.go", "!$test"],
          allow: [*harness]}
        asmgen: {<<: *only, files: ["${config-path}/tools/asmgen/*.go", "!$test"]}

        scanner-knows-no-collector:
          files: ["${config-path}/internal/scan/**"]
          list-mode: lax
          deny:
            - pkg: go.opentelemetry.io
              desc: the scanner takes text and returns findings
            - pkg: github.com/open-telemetry
              desc: the scanner takes text and returns findings
  exclusions:
    generated: strict
    presets:
      - std-error-handling
    rules:
      # A name that explains itself needs no comment in a package that nobody else can import.
      - path: (^|/)(internal|e2e)/
        linters: [revive]
        text: "^exported: exported .* should have comment"

formatters:
  enable:
    - gofmt
  exclusions:
    generated: strict

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
