package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/terminal"
)

const usage = `Usage: guardrail-preview [flags] [file ...]

Shows what the guardrail processor makes of traces, logs and metrics,
without a collector.
A file holds one OTLP/JSON request or the file exporter's lines, gzipped or not.
With no file, or with -, standard input is read.

  --config FILE        a collector configuration; repeat it to merge several
                       (without it: the default policy)
  --processor ID       which processor, such as guardrail/strict, if there are several
  --report FILE        write one HTML page with charts, traces and unclassified keys
  --all                also show the values that the processor left alone
  --full               do not abridge long values
  --raw                also show values as they came in, secrets included
  --json               write the processed OTLP/JSON, one request a line
  --max-request-mib N  skip a request that is larger than this (default 64)

Exit status: 0 if all input was read, 1 if not, 2 for a wrong flag or setting.
`

const (
	standardInput     = "-"
	defaultRequestMiB = 64
	largestRequestMiB = 2047
)

type options struct {
	files         []string
	settings      host.Source
	view          terminal.Options
	report        string
	json          bool
	maxRequestMiB int
}

func parseOptions(args []string, stdinIsTerminal bool) (options, error) {
	var o options
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("config", "", func(location string) error {
		if location == "" {
			return errors.New("name a file")
		}
		o.settings.Configs = append(o.settings.Configs, location)
		return nil
	})
	flags.StringVar(&o.settings.Processor, "processor", "", "")
	flags.Func("report", "", func(path string) error {
		if path == "" || path[0] == '-' {
			return errors.New("name a file, such as report.html")
		}
		o.report = path
		return nil
	})
	flags.BoolVar(&o.view.All, "all", false, "")
	flags.BoolVar(&o.view.Full, "full", false, "")
	flags.BoolVar(&o.view.Raw, "raw", false, "")
	flags.BoolVar(&o.json, "json", false, "")
	flags.IntVar(&o.maxRequestMiB, "max-request-mib", defaultRequestMiB, "")

	// Package flag stops at the first file, but people put flags after it too.
	for len(args) > 0 {
		if err := flags.Parse(args); err != nil {
			return o, err
		}
		rest := flags.Args()
		if parsed := len(args) - len(rest); len(rest) == 0 || parsed > 0 && args[parsed-1] == "--" {
			o.files = append(o.files, rest...)
			break
		}
		o.files, args = append(o.files, rest[0]), rest[1:]
	}
	if len(o.files) == 0 && !stdinIsTerminal {
		o.files = []string{standardInput}
	}
	return o, o.validate()
}

func (o options) validate() error {
	switch {
	case len(o.files) == 0:
		return errors.New("no input: name a file of OTLP/JSON, or pipe it in")
	case o.json && o.view.Raw:
		return errors.New("--raw does not go with --json, which writes only what the processor passes on")
	case o.report != "" && (o.json || o.view.All || o.view.Full):
		return errors.New("--report does not go with --json, --all or --full")
	case o.settings.Processor != "" && len(o.settings.Configs) == 0:
		return errors.New("--processor needs --config")
	case o.maxRequestMiB < 1 || o.maxRequestMiB > largestRequestMiB:
		return fmt.Errorf("--max-request-mib: %d is not between 1 and %d", o.maxRequestMiB, largestRequestMiB)
	}
	return nil
}
