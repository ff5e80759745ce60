package siemconnector

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/confmap"
)

func load(t *testing.T, yaml string) *Config {
	t.Helper()
	retrieved, err := confmap.NewRetrievedFromYAML([]byte(yaml))
	require.NoError(t, err)
	conf, err := retrieved.AsConf()
	require.NoError(t, err)
	cfg := NewFactory().CreateDefaultConfig().(*Config)
	require.NoError(t, conf.Unmarshal(cfg))
	return cfg
}

func TestSettingsReplaceTheDefaults(t *testing.T) {
	check := func(yaml string, want Config) {
		t.Helper()
		cfg := load(t, yaml)
		require.NoError(t, cfg.Validate())
		assert.Equal(t, &want, cfg)
	}
	check("{}", Config{Decisions: []string{"deny"}, Format: "ocsf"})
	check("decisions: [warn]", Config{Decisions: []string{"warn"}, Format: "ocsf"})
	check("{decisions: [mask, error], format: cef}", Config{Decisions: []string{"mask", "error"}, Format: "cef"})
}

func TestWrongSettingsAreNamedWithTheChoices(t *testing.T) {
	check := func(yaml, want string) {
		t.Helper()
		assert.EqualError(t, load(t, yaml).Validate(), want)
	}
	const decisions = "allow, error, warn, mask, approval, deny"
	check("decisions: []", "decisions: [] is empty; choose at least one of "+decisions)
	check("decisions: [deny, block]", `decisions[1]: "block" is not one of `+decisions)
	check("format: leef", `format: "leef" is not one of ocsf, ecs, cef`)
	check(`{decisions: [""], format: ""}`, `decisions[0]: "" is not one of `+decisions+"\n"+`format: "" is not one of ocsf, ecs, cef`)
}
