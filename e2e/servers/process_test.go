//go:build servers && unix

package servers

import (
	"context"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// startPatience allows for a Java server on a busy machine.
const startPatience = 5 * time.Minute

// server is a program that runs, with all that it starts, until stop or the end of the test.
type server struct {
	logPath string
	stop    func()
}

// serve starts a command, and waits until a URL answers with 200.
func serve(t *testing.T, cmd *exec.Cmd, readyURL string) server {
	t.Helper()
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	require.NoError(t, err)
	defer log.Close()
	cmd.Stdout, cmd.Stderr = log, log
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	cmd.SysProcAttr.Setpgid = true
	require.NoError(t, cmd.Start())

	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // It reports the kill.
		close(exited)
	}()
	s := server{logPath: log.Name(), stop: sync.OnceFunc(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // It may have exited already.
		<-exited
		harness.Wait(t, "the port to close", func() bool {
			_, err := harness.Get(context.Background(), readyURL)
			return err != nil
		})
	})}
	t.Cleanup(func() {
		if s.stop(); t.Failed() {
			t.Logf("log of %s:\n%s", cmd.Path, s.log())
		}
	})
	for deadline := time.After(startPatience); ; {
		if response, err := harness.Get(t.Context(), readyURL); err == nil && response.Status == http.StatusOK {
			return s
		}
		select {
		case <-exited:
			t.Fatalf("%s ended with %s", cmd.Path, cmd.ProcessState)
		case <-deadline:
			t.Fatalf("%s did not get ready", cmd.Path)
		case <-time.After(200 * time.Millisecond):
		}
	}
}

func (s server) log() string {
	text, _ := os.ReadFile(s.logPath) // serve made it.
	return string(text)
}

// run returns the output of a command that must succeed.
func run(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	output, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s:\n%s", cmd, output)
	return string(output)
}

// call returns the JSON answer to a request that must succeed.
func call(t *testing.T, method, url, body string) gjson.Result {
	t.Helper()
	response, err := harness.Call(t.Context(), method, url, harness.JSON, []byte(body))
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, response.Status, "%s: %s", url, response.Body)
	return gjson.Parse(response.Body)
}

func texts(list gjson.Result) []string {
	var all []string
	for _, item := range list.Array() {
		all = append(all, item.String())
	}
	slices.Sort(all)
	return all
}

func save(t *testing.T, path, text string) string {
	t.Helper()
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// programIn returns the path that make puts into a variable.
func programIn(t *testing.T, variable string) string {
	t.Helper()
	path := os.Getenv(variable)
	require.NotEmpty(t, path, "%s is not set: run this test through make", variable)
	return path
}
