package cli

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
)

const (
	byteOrderMark = "\ufeff"
	gzipMagic     = "\x1f\x8b"
	zstdMagic     = "\x28\xb5\x2f\xfd"
	mebibyte      = 1 << 20

	card    = "4539 0000 1234 5676"
	address = "zoe@example.com"
	traceID = "0af7651916cd43dd8448eb211c80319c"
)

func TestMain(m *testing.M) {
	for _, variable := range os.Environ() {
		name, _, _ := strings.Cut(variable, "=")
		if strings.HasPrefix(name, "OPENINFERENCE_") || strings.HasPrefix(name, "OTEL_") || name == "NO_COLOR" || name == "TERM" {
			os.Unsetenv(name)
		}
	}
	os.Exit(m.Run())
}

type result struct {
	stdout, stderr string
	status         int
}

func runOn(t *testing.T, sys System, args ...string) result {
	t.Helper()
	var stdout, stderr strings.Builder
	if sys.Stdout == nil {
		sys.Stdout = &stdout
	}
	if sys.Now == nil {
		sys.Now = func() time.Time { return time.Time{} }
	}
	sys.Stderr = &stderr
	status := Run(t.Context(), args, sys)
	return result{stdout.String(), stderr.String(), status}
}

func runWith(t *testing.T, input string, args ...string) result {
	t.Helper()
	return runOn(t, System{Stdin: strings.NewReader(input)}, args...)
}

// outputOf requires a run with no complaint.
func outputOf(t *testing.T, input string, args ...string) string {
	t.Helper()
	r := runWith(t, input, args...)
	require.Empty(t, r.stderr)
	require.Equal(t, exitOK, r.status)
	return r.stdout
}

func saved(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text)
	return string(encoded)
}

// attributes takes keys and values in turn.
func attributes(pairs ...string) string {
	var list []string
	for i := 0; i < len(pairs); i += 2 {
		list = append(list, fmt.Sprintf(`{"key":%s,"value":{"stringValue":%s}}`, quoted(pairs[i]), quoted(pairs[i+1])))
	}
	return `"attributes":[` + strings.Join(list, ",") + `]`
}

// span takes 0 for no parent, and further fields as JSON.
func span(id, parent int, name string, fields ...string) string {
	if parent != 0 {
		fields = append(fields, fmt.Sprintf(`"parentSpanId":"%016x"`, parent))
	}
	return "{" + display.JoinSet(",", fmt.Sprintf(`"traceId":%q,"spanId":"%016x","name":%s`, traceID, id, quoted(name)), strings.Join(fields, ",")) + "}"
}

func tracesLine(spans ...string) string {
	return `{"resourceSpans":[{"resource":{` + attributes("service.name", "shop") + `},"scopeSpans":[{"spans":[` + strings.Join(spans, ",") + "]}]}]}\n"
}

func logsLine(fields string) string {
	return `{"resourceLogs":[{"scopeLogs":[{"logRecords":[{` + fields + "}]}]}]}\n"
}

func noteLine(name, note string) string {
	return tracesLine(span(1, 0, name, attributes("note", note)))
}

func indented(t *testing.T, line string) string {
	t.Helper()
	var text bytes.Buffer
	require.NoError(t, json.Indent(&text, []byte(line), "", "  "))
	return text.String()
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(text))
	require.NoError(t, err)
	require.NoError(t, w.Close())
	return packed.String()
}

// metricsLine has a counter with one point for each user.
func metricsLine(name string, users ...string) string {
	var points []string
	for _, user := range users {
		points = append(points, `{"asInt":"1",`+attributes("to", user)+"}")
	}
	return `{"resourceMetrics":[{"scopeMetrics":[{"metrics":[{"name":` + quoted(name) +
		`,"sum":{"aggregationTemporality":1,"isMonotonic":true,"dataPoints":[` + strings.Join(points, ",") + "]}}]}]}]}\n"
}

const clinicPolicy = `{policies: [{name: strict, condition: 'resource.attributes["service.name"] == "clinic"', masking: {content: {action: drop}}}]}`

func withSettings(settings string) string {
	return "--config=yaml:processors::guardrail: " + settings
}
