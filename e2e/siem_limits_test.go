package e2e

import (
	"fmt"
	"net/http"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/pdata/ptrace/ptraceotlp"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/status"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func denialWithText(id, size int, keys ...string) ptrace.Traces {
	batch := forgeDenials(id, 1)
	for _, key := range keys {
		harness.Spans(batch)[0].Attributes().PutStr(key, strings.Repeat("word ", size/5))
	}
	return batch
}

func TestAnOversizedRequestIsRefusedAndTheCollectorKeepsServing(t *testing.T) {
	d := startDurable(t, "")

	response, err := d.Post(t.Context(), harness.Traces, harness.Protobuf, tracesRequest(denialWithText(1, 20<<20, "gen_ai.prompt")))
	require.NoError(t, err)
	assert.Equal(t, http.StatusBadRequest, response.Status)
	assert.Contains(t, response.Body, "request body too large")

	connection, err := grpc.NewClient(d.Env(harness.GRPCEndpoint), grpc.WithTransportCredentials(insecure.NewCredentials()))
	require.NoError(t, err)
	defer connection.Close()
	client := ptraceotlp.NewGRPCClient(connection)
	_, err = client.Export(t.Context(), ptraceotlp.NewExportRequestFromTraces(denialWithText(2, 4<<20, "gen_ai.prompt")))
	assert.Equal(t, codes.ResourceExhausted, status.Code(err))
	assert.ErrorContains(t, err, "larger than max")

	overHTTP, overGRPC := forgeDenials(3, 1), forgeDenials(4, 1)
	d.SendTraces(t, overHTTP)
	_, err = client.Export(t.Context(), ptraceotlp.NewExportRequestFromTraces(overGRPC))
	require.NoError(t, err)
	assert.Equal(t, wantedEventIDs(overHTTP, overGRPC), ocsfEventIDs(d.siem.WaitRecords(t, 2)))
}

func TestATenMegabyteAttributeGivesASmallEvent(t *testing.T) {
	d := startDurable(t, "")
	keys := []string{"forge.tool.name", "user.id", "metadata"}
	for i, key := range keys {
		d.SendTraces(t, denialWithText(1+i, 10_000_000, key))
	}
	for _, record := range d.siem.WaitRecords(t, len(keys)) {
		assert.Equal(t, "true", eventField(record, "metadata.is_truncated"))
		assert.Less(t, len(record.Body().AsString()), 16<<10)
	}
}

func TestTenMegabytesOfRepeatedTextFitIn512MiB(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("reads the peak memory from /proc")
	}
	collector, siem := startEvents(t, "ocsf", "evidence: {action: scrub}")
	units := []string{"api key token ", "1 ", "a@", "sk-", `\`, "[", "password=", "a@example.org "}
	for i, unit := range units {
		batch := forgeDenials(1+i, 1)
		harness.Spans(batch)[0].Attributes().PutStr("forge.guardrail.evidence", strings.Repeat(unit, 10_000_000/len(unit)))
		collector.SendTraces(t, batch)
	}
	require.Len(t, siem.Records(), len(units))

	process, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", collector.PID()))
	require.NoError(t, err)
	_, peak, _ := strings.Cut(string(process), "VmHWM:")
	var kibibytes int
	_, err = fmt.Sscan(peak, &kibibytes)
	require.NoError(t, err)
	t.Logf("peak: %d MiB", kibibytes>>10)
	assert.Less(t, kibibytes, 512<<10)
}
