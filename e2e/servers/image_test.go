//go:build servers && unix

package servers

import (
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const (
	imageName   = "otelcol-guardrail"
	imageUser   = 10001
	queuePath   = "/var/lib/otelcol-guardrail"
	secretsPath = "/run/secrets/guardrail"
	authorities = "/etc/ssl/certs/ca-certificates.crt"
)

// image is the Dockerfile's last stage, in a store of the test's own.
type image struct {
	store  string
	config gjson.Result
}

func (i image) buildah(args ...string) *exec.Cmd {
	cmd := exec.Command("buildah", slices.Concat([]string{"--storage-driver", "vfs", "--root", i.store + "/root", "--runroot", i.store + "/run"}, args)...)
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "BUILDAH_ISOLATION=chroot"}
	return cmd
}

// buildImage stands in for the first stage, whose base image it would have to pull, with what `make dist` wrote.
func buildImage(t *testing.T) image {
	harness.NeedTool(t, "buildah")
	archives, err := filepath.Glob(harness.Path("_build/dist/*_linux_" + runtime.GOARCH + ".tar.gz"))
	require.NoError(t, err)
	require.Len(t, archives, 1)
	stage, context := t.TempDir(), t.TempDir()
	save(t, stage+authorities, read(t, authorities))
	require.NoError(t, os.MkdirAll(stage+"/volume/otelcol-guardrail", 0o755))
	require.NoError(t, os.Mkdir(stage+"/out", 0o755))
	run(t, exec.Command("tar", "-xzf", archives[0], "-C", stage+"/out"))
	require.NoError(t, os.CopyFS(context+"/examples", os.DirFS(harness.Path("examples"))))

	dockerfile := read(t, harness.Path("Dockerfile"))
	lastStage := save(t, context+"/Dockerfile", dockerfile[strings.LastIndex(dockerfile, "\nFROM "):])
	i := image{store: harness.SharedDir(t)}
	run(t, i.buildah("build", "--pull-never", "--build-context", "build="+stage, "--file", lastStage, "--tag", imageName, context))
	i.config = gjson.Get(run(t, i.buildah("inspect", "--type", "image", imageName)), "OCIv1.config")
	return i
}

// container has the image's user and variables, and listens on the host's loopback.
type container struct {
	image
	name    string
	env     map[string]string
	volumes []string
}

func (i image) container(t *testing.T, env map[string]string, volumes ...string) container {
	maps.Copy(env, harness.Listeners())
	return container{image: i, name: strings.TrimSpace(run(t, i.buildah("from", "--pull-never", imageName))), env: env, volumes: volumes}
}

func (c container) command(args ...string) *exec.Cmd {
	options := []string{"run"}
	for name, value := range c.env {
		options = append(options, "--env", name+"="+value)
	}
	for _, volume := range c.volumes {
		options = append(options, "--volume", volume)
	}
	return c.buildah(slices.Concat(options, []string{c.name, "--"}, args)...)
}

// start runs the entry point, with the image's own arguments if there are none.
func (c container) start(t *testing.T, args ...string) server {
	inOrder := func(key string) (words []string) {
		for _, word := range c.config.Get(key).Array() {
			words = append(words, word.Str)
		}
		return words
	}
	if len(args) == 0 {
		args = inOrder("Cmd")
	}
	return serve(t, c.command(slices.Concat(inOrder("Entrypoint"), args)...), "http://"+c.env[harness.HealthEndpoint])
}

func TestImage(t *testing.T) {
	i := buildImage(t)
	assert.Equal(t, "10001:10001", i.config.Get("User").Str)
	t.Run("two variables are enough", func(t *testing.T) { imageRunsWithTwoVariables(t, i) })
	t.Run("as the Kubernetes example runs it", func(t *testing.T) { imageRunsInProduction(t, i) })
}

func imageRunsWithTwoVariables(t *testing.T, i image) {
	backend, siem := harness.NewSink(t), harness.NewSink(t)
	c := i.container(t, map[string]string{"TRACES_URL": backend.URL, "SIEM_URL": siem.URL})
	c.start(t)
	for signal, body := range map[harness.Signal]string{
		harness.Traces: harness.Wire([]ptrace.Traces{tracesOf(1, verdict{})}, nil),
		harness.Logs:   harness.Wire(nil, []plog.Logs{deniedRecord()}),
	} {
		response, err := harness.Call(t.Context(), http.MethodPost, "http://"+c.env[harness.HTTPEndpoint]+"/v1/"+string(signal), harness.Protobuf, []byte(body))
		require.NoError(t, err)
		require.Equal(t, http.StatusOK, response.Status)
	}
	backend.WaitSpans(t, 1)
	backend.WaitRecords(t, 1)
	siem.WaitRecords(t, 2)

	// A new volume takes this folder's owner.
	info, err := os.Stat(strings.TrimSpace(run(t, i.buildah("mount", c.name))) + queuePath)
	require.NoError(t, err)
	assert.EqualValues(t, imageUser, info.Sys().(*syscall.Stat_t).Uid)
}

func deniedRecord() plog.Logs {
	logs := plog.NewLogs()
	logs.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty().LogRecords().AppendEmpty().Attributes().PutStr("guardrail.decision", "deny")
	return logs
}

func imageRunsInProduction(t *testing.T, i image) {
	s, queue, pod := harness.NewSecure(t), t.TempDir(), readKubernetesExample(t).Spec.Template.Spec.Containers[0]
	require.NoError(t, os.Chown(queue, imageUser, imageUser))
	env := map[string]string{}
	for _, variable := range pod.Env {
		env[variable.Name] = variable.Value
	}
	maps.Copy(env, map[string]string{"TRACES_URL": harness.NewSink(t).URL, "SIEM_URL": s.SIEMURL, "SIEM_CA_FILE": secretsPath + "/tls.crt"})
	volumes := []string{queue + ":" + queuePath, s.Dir + ":" + secretsPath + ":ro"}

	first := i.container(t, env, volumes...)
	running := first.start(t, pod.Args...)
	s.SIEM.Fail(http.StatusForbidden)
	assert.Equal(t, http.StatusUnauthorized, s.Post(t, env[harness.HTTPEndpoint], "", tracesOf(1, verdict{})).Status)
	require.Equal(t, http.StatusOK, s.Post(t, env[harness.HTTPEndpoint], s.ClientToken, tracesOf(2, verdict{})).Status)
	harness.Wait(t, "a refusal", func() bool { return s.SIEM.Refused() > 0 })
	running.stop()

	// A new container finds the event on the volume. The SIEM now refuses it for good, and later takes it.
	s.SIEM.Fail(http.StatusBadRequest)
	second := i.container(t, env, volumes...)
	again := second.start(t, pod.Args...)
	harness.Wait(t, "the event to be kept", func() bool { return strings.Contains(again.log(), "refused events for good") })
	s.SIEM.Recover()
	assert.Contains(t, run(t, second.command("/guardrail-resend", queuePath+"/refused")), "Events sent: 1.")
	assert.Equal(t, []string{"0000000000000002"}, harness.SpanIDs(s.SIEM.Records()))

	for _, token := range []string{s.ClientToken, s.SIEMToken} {
		assert.NotContains(t, running.log()+again.log(), token)
	}
}
