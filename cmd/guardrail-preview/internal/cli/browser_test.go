//go:build browser

package cli

import (
	"bytes"
	"cmp"
	"context"
	"image"
	"image/color"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// chromium opens a page from a file, and returns what the browser prints. CHROMIUM names another program.
func chromium(t *testing.T, page string, args ...string) string {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, "report.html")
	require.NoError(t, os.WriteFile(path, []byte(page), 0o600))
	args = append(args, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir="+filepath.Join(dir, "profile"))
	if os.Geteuid() == 0 {
		// Chromium does not start as root otherwise.
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	browser := exec.CommandContext(ctx, cmp.Or(os.Getenv("CHROMIUM"), "chromium"), append(args, "file://"+path)...)
	var log strings.Builder
	browser.Stderr = &log
	output, err := browser.Output()
	require.NoError(t, err, log.String())
	return string(output)
}

// imageServer returns an image tag that points at a server of the test, and the number of its requests.
func imageServer(t *testing.T) (string, *atomic.Int64) {
	var requests atomic.Int64
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { requests.Add(1) }))
	t.Cleanup(server.Close)
	return `<img src="` + server.URL + `/a.png">`, &requests
}

var securityPolicy = regexp.MustCompile(`<meta http-equiv="Content-Security-Policy".*>`)

func TestBrowserKeepsSpanTextAsText(t *testing.T) {
	img, requests := imageServer(t)
	markup := `"'></title><script>document.title=1</script>` + img
	// Without the policy, so that escaping alone is tested.
	page := securityPolicy.ReplaceAllString(reportOf(t, everywhere(markup)+everywhere(img+address), "--raw"), "")
	// An attribute's value may be dumped with its angle brackets.
	dom := regexp.MustCompile(` title="[^"]*"`).ReplaceAllString(chromium(t, page, "--dump-dom"), "")
	assert.Contains(t, dom, "<title>Guardrail report</title>")
	assert.Contains(t, dom, "&lt;script&gt;document.title=1&lt;/script&gt;")
	assert.NotRegexp(t, "<script|<img", dom)
	assert.Zero(t, requests.Load())
}

func TestBrowserLoadsNothingAndRunsNothing(t *testing.T) {
	img, requests := imageServer(t)
	page := strings.Replace(reportOf(t, deniedTrace()), "</main>", img+"<script>document.title='ran'</script></main>", 1)
	assert.Contains(t, chromium(t, page, "--dump-dom"), "<title>Guardrail report</title>")
	assert.Zero(t, requests.Load())

	assert.Contains(t, chromium(t, securityPolicy.ReplaceAllString(page, ""), "--dump-dom"), "<title>ran</title>")
	assert.Positive(t, requests.Load(), "without the policy")
}

func TestBrowserDrawsTheCharts(t *testing.T) {
	path := filepath.Join(t.TempDir(), "report.png")
	chromium(t, reportOf(t, deniedTrace()), "--screenshot="+path, "--window-size=1200,800", "--blink-settings=preferredColorScheme=1")
	file, err := os.ReadFile(path)
	require.NoError(t, err)
	screenshot, err := png.Decode(bytes.NewReader(file))
	require.NoError(t, err)
	// The colours are the style sheet's, so they also show that the policy lets it through.
	const smallestBar = 200 * 10
	assert.Greater(t, pixelsOf(screenshot, color.RGBA{0xcf, 0x2e, 0x3d, 0xff}), smallestBar, "denials")
	assert.Greater(t, pixelsOf(screenshot, color.RGBA{0x2a, 0x68, 0xd8, 0xff}), smallestBar, "findings")
}

func pixelsOf(picture image.Image, wanted color.RGBA) (count int) {
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.RGBAModel.Convert(picture.At(x, y)) == wanted {
				count++
			}
		}
	}
	return count
}
