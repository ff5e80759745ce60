//go:build servers && unix

package servers

import (
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// nobody runs OpenSearch when the test runs as root, which OpenSearch refuses.
const nobody = 65534

// openSearch is one node on loopback. It keeps its data and its address over a restart.
type openSearch struct {
	server
	url, dir string
}

// newOpenSearch copies the installation, since that may be where only its owner can read, and lacks a plugins folder.
func newOpenSearch(t *testing.T) *openSearch {
	installed := programIn(t, "OPENSEARCH_HOME")
	port := harness.FreePort()
	o := &openSearch{url: fmt.Sprintf("http://127.0.0.1:%d", port), dir: harness.SharedDir(t)}
	run(t, exec.Command("cp", "-RL", installed, filepath.Join(o.dir, "home")))
	run(t, exec.Command("cp", "-RL", filepath.Join(installed, "../../lib/jvm"), filepath.Join(o.dir, "java")))
	require.NoError(t, os.MkdirAll(filepath.Join(o.dir, "home/plugins"), 0o755))
	save(t, filepath.Join(o.dir, "home/config/opensearch.yml"), fmt.Sprintf(`
discovery.type: single-node
network.host: 127.0.0.1
http.port: %d
transport.port: %d
cluster.routing.allocation.disk.threshold_enabled: false
`, port, harness.FreePort()))
	if os.Geteuid() == 0 {
		require.NoError(t, filepath.WalkDir(o.dir, func(path string, _ fs.DirEntry, err error) error {
			return errors.Join(err, os.Lchown(path, nobody, nobody))
		}))
	}
	return o
}

func (o *openSearch) start(t *testing.T) {
	cmd := exec.Command(filepath.Join(o.dir, "home/bin/opensearch"))
	cmd.Dir = o.dir
	cmd.Env = []string{
		"PATH=" + os.Getenv("PATH"), "OPENSEARCH_JAVA_HOME=" + filepath.Join(o.dir, "java"), "OPENSEARCH_TMPDIR=" + o.dir,
		"OPENSEARCH_JAVA_OPTS=-Xms512m -Xmx512m -XX:TieredStopAtLevel=1",
	}
	if os.Geteuid() == 0 {
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	}
	o.server = serve(t, cmd, o.url+"/_cluster/health?wait_for_status=yellow&timeout=1s")
}

func (o *openSearch) search(t *testing.T, index, query string) gjson.Result {
	t.Helper()
	return call(t, http.MethodPost, o.url+"/"+index+"/_search", query)
}

// await waits until an index holds count events, and fails if it holds more.
func (o *openSearch) await(t *testing.T, index string, count int) {
	t.Helper()
	var got int64
	harness.Poll(func() bool {
		// Both fail while the index is missing or recovers.
		_, _ = harness.Get(t.Context(), o.url+"/"+index+"/_refresh")
		response, _ := harness.Get(t.Context(), o.url+"/"+index+"/_count")
		got = gjson.Get(response.Body, "count").Int()
		return got >= int64(count)
	})
	require.EqualValues(t, count, got)
}
