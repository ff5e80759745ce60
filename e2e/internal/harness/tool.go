package harness

import (
	"bytes"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"
)

// NeedTool skips the test if a program is not installed. In CI, which installs it, the test fails instead.
func NeedTool(t testing.TB, name string) {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatal(err)
		}
		t.Skipf("%s is not installed", name)
	}
}

// Resend runs _build/guardrail-resend, which must succeed, and returns its report.
func Resend(t testing.TB, args ...string) string {
	t.Helper()
	cmd := exec.Command(Path("_build/guardrail-resend"), args...)
	cmd.Env = []string{}
	output, err := cmd.CombinedOutput()
	require.NoError(t, err, string(output))
	return string(bytes.TrimSpace(output))
}
