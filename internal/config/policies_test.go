package config

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/confmap"
)

func parse(t *testing.T, yaml string) *Config {
	t.Helper()
	retrieved, err := confmap.NewRetrievedFromYAML([]byte("{" + yaml + "}"))
	require.NoError(t, err)
	conf, err := retrieved.AsConf()
	require.NoError(t, err)
	settings := Default()
	require.NoError(t, conf.Unmarshal(&settings))
	require.NoError(t, settings.Validate())
	return &settings
}

func TestPolicyIsMergedOverTheBase(t *testing.T) {
	const base = `masking: {content: {max_bytes: 99}, hide_inputs: true, allow: [a], keys: [{match: a, action: drop}],
		patterns: [{name: badge, regex: B}], replacements: {badge: plain, email: none, phone: last4}}`
	f := func(own, want string) {
		t.Helper()
		settings := parse(t, base+`, policies: [{name: p, condition: "true", masking: `+own+`}]`)
		assert.Equal(t, parse(t, want).Masking, settings.Merged()[0].Masking)
		assert.Equal(t, parse(t, base).Masking, settings.Masking, "the base is untouched")
	}
	f(`{}`, base)
	f(`{content: {action: drop}, evidence: {max_bytes: 0}, hide_inputs: false, allow: [b], keys: [], patterns: [], replacements: {email: typed}}`,
		`masking: {content: {action: drop, max_bytes: 99}, evidence: {max_bytes: 0}, hide_inputs: false, allow: [b], keys: [], patterns: [],
		replacements: {email: typed, phone: last4}}`)
}

func TestPolicyBuiltInGoInherits(t *testing.T) {
	settings := Default()
	settings.Masking.Allow = []string{"a"}
	settings.Policies = []NamedPolicy{{Name: "p", Condition: "true", Masking: Masking{Content: Handling{Action: Drop}}}}
	require.NoError(t, settings.Validate())
	merged := settings.Merged()[0].Masking
	assert.Equal(t, []any{Drop, 4096, []string{"a"}}, []any{merged.Content.Action, merged.Evidence.MaxBytes, merged.Allow})
}

func TestWithMaskingChangesEveryPolicyOfACopy(t *testing.T) {
	settings := parse(t, `masking: {replacements: {email: none}}, policies: [{name: p, condition: "true", masking: {content: {max_bytes: 9}}}]`)
	changed := settings.WithMasking(func(m *Masking) { delete(m.Replacements, "email") })
	assert.Empty(t, changed.Masking.Replacements)
	assert.Empty(t, changed.Merged()[0].Masking.Replacements)
	assert.Equal(t, 9, changed.Merged()[0].Masking.Content.MaxBytes)
	assert.Len(t, settings.Merged()[0].Masking.Replacements, 1)
}

func TestWarnings(t *testing.T) {
	warnings := func(match string) []string {
		return Warnings(&Masking{Keys: []KeyRule{{Match: "first.*"}, {Match: match}}})
	}
	for _, match := range []string{`^acme\..*$`, `acme\.prompt`, `.*prompt`, `acme..*`, `acme.(a|b)`, `acme.[a-z]+`, `acme.+`, "first.a*"} {
		assert.Len(t, warnings(match), 1, match)
	}
	for _, match := range []string{"acme.*", "*.prompt", "genkit:input", "items[0].*", "$ai_input", "*"} {
		assert.Empty(t, warnings(match), match)
	}
}

func TestUnusedHMACKey(t *testing.T) {
	const key, policy = "hmac_key: 0123456789abcdef", `policies: [{name: p, condition: "true", masking: `
	for yaml, want := range map[string]bool{
		``:                       false,
		`masking: {` + key + `}`: true,
		`masking: {` + key + `, keys: [{match: a, action: hash}]}`:            false,
		`masking: {` + key + `}, ` + policy + `{replacements: {ssn: hmac}}}]`: false,
		policy + `{` + key + `}}]`:                                            true,
	} {
		assert.Equal(t, want, parse(t, yaml).HasUnusedHMACKey(), yaml)
	}
}
