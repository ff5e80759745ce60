package main

import (
	"encoding/pem"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const keptLine = `{"refusal":{"time":"2026-09-21T14:13:20Z","status":400},"resourceLogs":[{"scopeLogs":[{"logRecords":[{}]}]}]}`

func resend(t *testing.T, env map[string]string, args ...string) (code int, output string) {
	var out strings.Builder
	code = run(t.Context(), args, func(name string) string { return env[name] }, &out, &out)
	return code, out.String()
}

func TestTheCollectorsOwnVariablesAreEnough(t *testing.T) {
	siem := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "Bearer sesame" || r.Header.Get("X-Tenant") != "shop" {
			w.WriteHeader(http.StatusUnauthorized)
		}
	}))
	defer siem.Close()
	dir := t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(dir, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		return path
	}
	kept := write("refused/a.jsonl", keptLine+"\n")
	env := map[string]string{
		"QUEUE_DIR": dir, "SIEM_URL": siem.URL, "SIEM_TOKEN_FILE": write("token", "sesame\n"),
		"SIEM_CA_FILE": write("ca.pem", string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: siem.Certificate().Raw}))),
	}

	code, output := resend(t, env)
	assert.Equal(t, exitEventsLeft, code)
	assert.Contains(t, output, "401 Unauthorized")
	assert.FileExists(t, kept)

	code, output = resend(t, env, "--header", "X-Tenant: shop")
	assert.Zero(t, code)
	assert.Equal(t, "Events sent: 1. Refused again: 0. Files not sent: 0.\n", output)
	assert.NoFileExists(t, kept)
}

func TestWrongUseIsExplainedWithoutACredential(t *testing.T) {
	f := func(want string, args ...string) {
		t.Helper()
		code, output := resend(t, nil, args...)
		assert.Equal(t, exitUsage, code)
		assert.Contains(t, output, want)
		assert.NotContains(t, output, "sesame")
	}
	f("--url takes")
	f("--url takes", "--url", "user:sesame@siem.invalid")
	f("--header takes", "--header", "sesame")
	f("missing", "--url", "http://siem.invalid", "missing")
}

func TestSplunksTokenGoesToNoOtherSIEM(t *testing.T) {
	siem := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		assert.Empty(t, r.Header.Get("Authorization"))
	}))
	defer siem.Close()
	kept := filepath.Join(t.TempDir(), "a.jsonl")
	require.NoError(t, os.WriteFile(kept, []byte(keptLine), 0o600))
	env := map[string]string{"SIEM_URL": siem.URL, "SPLUNK_URL": siem.URL + "/splunk", "SPLUNK_TOKEN": "sesame"}

	_, output := resend(t, env, kept)
	assert.Contains(t, output, "several SIEMs")
	code, _ := resend(t, env, "--url", siem.URL, kept)
	assert.Zero(t, code)
}
