package processor

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
)

var (
	docExample     = regexp.MustCompile("```yaml\nprocessors:\n  guardrail:\n([^`]*)```\n\n```text\n([^`]*)```")
	docExampleLine = regexp.MustCompile(`(?m)^(in|out) +(resource )?(\S+): (.*)$`)
)

func TestExamplesInTheManualAreTrue(t *testing.T) {
	page, err := os.ReadFile("../docs/configuration.md")
	require.NoError(t, err)
	examples := docExample.FindAllStringSubmatch(string(page), -1)
	require.Len(t, examples, strings.Count(string(page), "```yaml"), "each has an input and an output")
	for _, example := range examples {
		batch, spans := batchOf(t, attrs{})
		span, want, got := spans.At(0), map[string]string{}, map[string]string{}
		for _, line := range docExampleLine.FindAllStringSubmatch(example[2], -1) {
			switch key, value := line[3], line[4]; {
			case line[1] == "out":
				want[key] = value
			case line[2] != "":
				batch.ResourceSpans().At(0).Resource().Attributes().PutStr(key, value)
			default:
				span.Attributes().PutStr(key, value)
			}
		}
		require.NotEmpty(t, want)
		process(t, fromYAML(t, example[1], componenttest.NewNopTelemetrySettings()), batch)
		span.Attributes().PutStr("status", span.Status().Message())
		for key := range want {
			got[key] = "(removed)"
			if value, ok := span.Attributes().Get(key); ok {
				got[key] = value.AsString()
			}
		}
		assert.Equal(t, want, got, example[1])
	}
}
