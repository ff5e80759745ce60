package harness

import (
	"bytes"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Secure is what examples/production.yaml needs around it: its secrets, and a SIEM that wants TLS and a token.
type Secure struct {
	// Dir holds tls.crt, tls.key, client-token and siem-token. The certificate is its own authority, and the SIEM's too.
	Dir                    string
	ClientToken, SIEMToken string
	SIEM                   *Sink
	SIEMURL                string

	server *httptest.Server
}

func NewSecure(t testing.TB) *Secure {
	t.Helper()
	s := &Secure{Dir: SharedDir(t), ClientToken: rand.Text(), SIEMToken: rand.Text(), SIEM: NewSink(t)}
	s.server = httptest.NewTLSServer(s.SIEM.Handler())
	t.Cleanup(s.server.Close)
	s.SIEMURL = s.server.URL
	s.Expect(s.SIEMToken)

	key, err := x509.MarshalPKCS8PrivateKey(s.server.TLS.Certificates[0].PrivateKey)
	require.NoError(t, err)
	s.Write(t, "tls.crt", string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: s.server.Certificate().Raw})))
	s.Write(t, "tls.key", string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})))
	s.Write(t, "client-token", s.ClientToken+"\n")
	s.Write(t, "siem-token", s.SIEMToken+"\n")
	return s
}

// Expect makes the SIEM answer 401 to any other token.
func (s *Secure) Expect(token string) {
	s.SIEM.Screen(func(r *http.Request, _ []byte) int {
		if r.Header.Get("Authorization") != "Bearer "+token {
			return http.StatusUnauthorized
		}
		return 0
	})
}

// Write replaces one of the secrets.
func (s *Secure) Write(t testing.TB, name, text string) {
	t.Helper()
	require.NoError(t, os.WriteFile(filepath.Join(s.Dir, name), []byte(text), 0o644))
}

// TLS returns a client's settings, which trust the certificate.
func (s *Secure) TLS() *tls.Config {
	return s.server.Client().Transport.(*http.Transport).TLSClientConfig.Clone()
}

// Post sends traces over TLS, with the token if there is one.
func (s *Secure) Post(t testing.TB, address, token string, traces ptrace.Traces) Response {
	t.Helper()
	body := bytes.NewReader([]byte(Wire([]ptrace.Traces{traces}, nil)))
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, "https://"+address+"/v1/traces", body)
	require.NoError(t, err)
	request.Header.Set("Content-Type", string(Protobuf))
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	response, err := do(&http.Client{Timeout: Patience, Transport: &http.Transport{DisableKeepAlives: true, TLSClientConfig: s.TLS()}}, request)
	require.NoError(t, err)
	return response
}

// SharedDir is a temporary folder that a server under another user id can read.
func SharedDir(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	require.NoError(t, os.Chmod(filepath.Dir(dir), 0o755))
	require.NoError(t, os.Chmod(dir, 0o755))
	return dir
}
