package terminal

import (
	"bufio"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

// WriteJSON writes lines as the file exporter does.
func WriteJSON(out *bufio.Writer, r input.Request) error {
	if r.Traces.ResourceSpans().Len() > 0 {
		line, err := (&ptrace.JSONMarshaler{}).MarshalTraces(r.Traces)
		if err != nil {
			return err
		}
		writeJSONLine(out, line)
	}
	if r.Logs.ResourceLogs().Len() > 0 {
		line, err := (&plog.JSONMarshaler{}).MarshalLogs(r.Logs)
		if err != nil {
			return err
		}
		writeJSONLine(out, line)
	}
	if r.Metrics.ResourceMetrics().Len() > 0 {
		line, err := (&pmetric.JSONMarshaler{}).MarshalMetrics(r.Metrics)
		if err != nil {
			return err
		}
		writeJSONLine(out, line)
	}
	return nil
}

// writeJSONLine escapes what JSON allows in a string but a terminal would act on.
// A byte that is not UTF-8 becomes U+FFFD.
func writeJSONLine(out *bufio.Writer, line []byte) {
	written := 0
	for at := 0; at < len(line); {
		r, size := utf8.DecodeRune(line[at:])
		if !display.IsPrintable(r, size) {
			_, _ = out.Write(line[written:at])
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(out, `\u%04x`, unit)
			}
			written = at + size
		}
		at += size
	}
	_, _ = out.Write(line[written:])
	_ = out.WriteByte('\n')
}
