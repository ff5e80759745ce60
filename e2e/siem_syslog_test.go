package e2e

import (
	"bytes"
	"encoding/json"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// syslogMessage is a line of testdata/siem/rsyslog.conf's output.
type syslogMessage struct {
	App, Priority string
	Parsed        struct{ CEF parsedCEF }
}

// parsedCEF is what liblognorm makes of a line. It is empty for one that is not CEF.
type parsedCEF struct {
	DeviceVendor, SignatureID, Name, Severity string
	Extensions                                map[string]string
}

type rsyslog struct {
	port, output string
}

func startRsyslog(t *testing.T) rsyslog {
	t.Helper()
	// Debian leaves sbin out of an ordinary user's PATH.
	binary := "/usr/sbin/rsyslogd"
	if _, err := os.Stat(binary); err != nil {
		binary = "rsyslogd"
	}
	harness.NeedTool(t, binary)
	dir := t.TempDir()
	r := rsyslog{port: strconv.Itoa(harness.FreePort()), output: filepath.Join(dir, "messages.jsonl")}
	command := func(args ...string) *exec.Cmd {
		cmd := exec.Command(binary, append(args, "-f", harness.Path("e2e/testdata/siem/rsyslog.conf"))...)
		cmd.Env = []string{"SYSLOG_PORT=" + r.port, "OUTPUT_FILE=" + r.output}
		return cmd
	}
	if complaint, err := command("-N1").CombinedOutput(); err != nil {
		require.Regexp(t, "could not load module.*mmnormalize", string(complaint))
		require.Empty(t, os.Getenv("CI"), string(complaint))
		t.Skip("needs rsyslog's mmnormalize module, which has liblognorm's CEF parser")
	}

	server := command("-n", "-i", filepath.Join(dir, "pid"))
	server.Stderr = t.Output()
	require.NoError(t, server.Start())
	t.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait() // It reports the kill.
	})
	harness.Wait(t, "rsyslog to listen", func() bool {
		connection, err := net.Dial("tcp", "127.0.0.1:"+r.port)
		return err == nil && connection.Close() == nil
	})
	return r
}

// messagesUntil returns all that rsyslog has taken, once that includes the given event.
func (r rsyslog) messagesUntil(t *testing.T, eventID string) []syslogMessage {
	t.Helper()
	var output []byte
	harness.Wait(t, "rsyslog's output", func() bool {
		output, _ = os.ReadFile(r.output) // There is none before the first message.
		return bytes.Contains(output, []byte(eventID)) && bytes.HasSuffix(output, []byte("\n"))
	})
	var messages []syslogMessage
	for line := range bytes.Lines(output) {
		var message syslogMessage
		require.NoError(t, json.Unmarshal(line, &message), string(line))
		messages = append(messages, message)
	}
	return messages
}

func TestRsyslogReadsBackEachCEFField(t *testing.T) {
	server := startRsyslog(t)
	collector := harness.Start(t, harness.Config{
		File:    "examples/syslog.yaml",
		Overlay: "processors: {guardrail: {masking: {evidence: {action: scrub}}}}",
		Env:     map[string]string{"SYSLOG_HOST": "127.0.0.1", "SYSLOG_PORT": server.port, "SYSLOG_PLAINTEXT": "true", "TRACES_URL": harness.NewSink(t).URL},
	})

	const forgery = "a|b\\ act=allowed\r\n<13>1 - - - - - - CEF:0|x|x|1|1|x|0| suid=root\u2028語\xff\\"
	batch := forgeDenials(1, 4)
	spans := harness.Spans(batch)
	ordinary, forged, long := spans[0], spans[1], spans[2]
	for key, value := range map[string]string{
		"forge.guardrail.gate": "tool_call", "forge.guardrail.type": "pii", "forge.guardrail.category": "ssn",
		"forge.guardrail.evidence": "write to ines@example.org", "forge.tool.name": "send_mail",
		"user.id": "u-17", "session.id": "s-4", "gen_ai.agent.id": "a-9",
		"ai.governance.audit.record_id": "rec-1", "ai.governance.audit.chain_hash": "9c1e",
	} {
		ordinary.Attributes().PutStr(key, value)
	}
	ordinary.Attributes().PutInt("forge.guardrail.violation_count", 1)
	ordinary.Status().SetMessage("an SSN was found")
	textKeys := []string{"forge.tool.name", "forge.guardrail.evidence", "forge.guardrail.category", "user.id", "session.id", "gen_ai.agent.id"}
	for _, key := range textKeys {
		forged.Attributes().PutStr(key, forgery)
		long.Attributes().PutStr(key, strings.Repeat("=", 5000))
	}
	forged.Status().SetMessage(forgery)
	for _, span := range spans {
		span.Status().SetCode(ptrace.StatusCodeError)
	}
	collector.SendTraces(t, batch)

	var ids []string
	for _, span := range spans {
		ids = append(ids, documentedEventID(span.TraceID(), span.SpanID()))
	}
	messages := server.messagesUntil(t, ids[len(ids)-1])
	require.Len(t, messages, len(spans), "one message for each denial")
	for i, message := range messages {
		assert.Equal(t, "guardrail", message.App)
		assert.Equal(t, ids[i], message.Parsed.CEF.Extensions["externalId"])
		assert.Equal(t, "blocked", message.Parsed.CEF.Extensions["act"])
	}

	got := messages[0].Parsed.CEF
	delete(got.Extensions, "cnt")
	delete(got.Extensions, "nt") // As liblognorm 2.0.6 reads the first key.
	assert.Equal(t, "local4.err", messages[0].Priority)
	assert.Equal(t, parsedCEF{
		DeviceVendor: "otel-guardrail", SignatureID: "pii", Name: "Guardrail blocked: pii", Severity: "8",
		Extensions: map[string]string{
			"rt": "1790000000250", "act": "blocked", "cat": "pii", "externalId": ids[0],
			"suid": "u-17", "sproc": "a-9", "sourceServiceName": "shop", "destinationServiceName": "send_mail",
			"reason": "an SSN was found", "msg": "write to [REDACTED:email]",
			"cs1": "rec-1", "cs1Label": "auditRecordId",
			"cs2": ordinary.TraceID().String(), "cs2Label": "traceId",
			"cs3": "9c1e", "cs3Label": "auditChainHash",
			"cs4": "ssn", "cs4Label": "rules",
			"cs5": "s-4", "cs5Label": "sessionId",
			"cs6": "forge", "cs6Label": "emitter",
			"cn1": "1", "cn1Label": "violationCount",
			"flexString1": ordinary.SpanID().String(), "flexString1Label": "spanId",
			"flexString2": "tool_call", "flexString2Label": "stage",
		},
	}, got)

	fields := []string{"destinationServiceName", "msg", "suid", "cs5", "sproc"}
	for _, field := range slices.Concat(fields, []string{"reason"}) {
		assert.Equal(t, "a|b\\ act=allowed  <13>1 - - - - - - CEF:0|x|x|1|1|x|0| suid=root 語\ufffd\\", messages[1].Parsed.CEF.Extensions[field], field)
	}
	for _, field := range fields {
		assert.Regexp(t, `^={256,1000}$`, messages[2].Parsed.CEF.Extensions[field], field)
	}
}
