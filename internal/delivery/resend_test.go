package delivery

import (
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func (b *bench) resend(address string) (Outcome, error) {
	files, err := Files(b.Directory)
	require.NoError(b.t, err)
	require.Len(b.t, files, 1)
	parsed, err := url.Parse(address)
	require.NoError(b.t, err)
	return Target{URL: parsed, Token: "open", Transport: siemOf{b}}.Resend(b.t.Context(), files[0])
}

func TestResendLeavesOnlyWhatIsRefusedAgain(t *testing.T) {
	for _, w := range wires {
		b := newBench(t, always(400))
		require.True(t, b.export(w, names(5, 2)).ok())

		b.answer = always(503)
		_, err := b.resend("http://siem.invalid")
		require.ErrorContains(t, err, "503")
		assert.Len(t, b.keptNames(), 5)

		b.answer = refuseBad(422)
		outcome, err := b.resend("http://siem.invalid")
		require.NoError(t, err)
		assert.Equal(t, Outcome{Sent: 4, Refused: 1}, outcome)
		assert.Equal(t, []string{"<bad002>"}, b.keptNames())

		b.answer = accept
		_, err = b.resend("http://siem.invalid")
		require.NoError(t, err)
		assert.ElementsMatch(t, names(5, 2), b.stored)
		assert.Empty(t, b.keptText())
		assert.Equal(t, w.contentType, b.requests[len(b.requests)-1].Header.Get("Content-Type"))
	}
}

func TestResendAddressesTheSIEMAsItsExporterDoes(t *testing.T) {
	f := func(w wire, address, wantPath, wantAuthorization string) {
		t.Helper()
		b := newBench(t, always(400))
		require.True(t, b.export(w, names(1)).ok())
		b.answer = indexAll
		_, err := b.resend(address)
		require.NoError(t, err)
		last := b.requests[len(b.requests)-1]
		assert.Equal(t, wantPath, last.URL.RequestURI())
		assert.Equal(t, wantAuthorization, last.Header.Get("Authorization"))
	}
	f(logsProto, "http://siem.invalid", "/v1/logs", "Bearer open")
	f(logsProto, "http://siem.invalid/otlp/?tenant=a", "/otlp/v1/logs?tenant=a", "Bearer open")
	f(logsJSON, "http://siem.invalid/custom/path", "/custom/path", "Bearer open")
	f(spansProto, "http://siem.invalid", "/v1/traces", "Bearer open")
	f(hecEvents, "http://siem.invalid/services/collector/event", "/services/collector/event", "Splunk open")
	f(bulkEvents, "http://a:b@siem.invalid", "/_bulk", "Basic YTpi")
}

func TestResendLeavesAnyOtherFileAlone(t *testing.T) {
	for _, text := range []string{"", "{", string(logsJSON.body(names(1)))} {
		b := newBench(t, accept)
		path := filepath.Join(b.Directory, "siem.jsonl")
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		_, err := b.resend("http://siem.invalid")
		require.Error(t, err)
		assert.FileExists(t, path)
		assert.Empty(t, b.requests)
	}
}
