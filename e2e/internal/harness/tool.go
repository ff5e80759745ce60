package harness

import (
	"os"
	"os/exec"
	"testing"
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
