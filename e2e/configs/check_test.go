package configs

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bradleyjkemp/sigma-go"
	"go.yaml.in/yaml/v3"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// check tells from its keys what a source is for, and has the program that would read it do so.
func check(t *testing.T, s source) error {
	var keys map[string]yaml.Node
	if err := yaml.Unmarshal([]byte(s.text), &keys); err != nil {
		return err
	}
	has := func(key string) bool { _, ok := keys[key]; return ok }
	switch {
	case len(keys) == 0:
		return errors.New("it is empty")
	case strings.Contains(s.text, "gomod:"):
		return checkManifest(s.text)
	case has("apiVersion"):
		return nil // e2e/servers reads it with Kubernetes's own types.
	case has("detection"):
		_, err := sigma.ParseRule([]byte(s.text))
		return err
	case has("tests"):
		return promtool(t, "test", "rules", harness.Path(s.name))
	case has("groups"):
		return promtool(t, "check", "rules", saved(t, s.text))
	case has("scrape_configs"):
		return promtool(t, "check", "config", "--syntax-only", saved(t, s.text))
	case s.snippet:
		whole, err := complete(s.text)
		if err != nil {
			return err
		}
		return validate(t, s, whole)
	}
	return validate(t, s, s.text)
}

var requiredVariable = regexp.MustCompile(`\$\{env:(\w+)\}`)

func validate(t *testing.T, s source, text string) error {
	config := harness.Config{YAML: text, Env: map[string]string{}}
	for _, match := range requiredVariable.FindAllStringSubmatch(text, -1) {
		// Passes for a URL, a token or an HMAC key. Validation connects to nothing.
		config.Env[match[1]] = placeholderURL
	}
	if s.needsGateway() {
		config.Binary = harness.Path("_build/otelcol-gateway")
	}
	return harness.Validate(t.TempDir(), config)
}

func promtool(t *testing.T, args ...string) error {
	harness.NeedTool(t, "promtool")
	if output, err := exec.Command("promtool", args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	return nil
}

func saved(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "source.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
