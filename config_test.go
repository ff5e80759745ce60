package guardrailprocessor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/confmap"
)

func load(t *testing.T, yaml string) error {
	retrieved, err := confmap.NewRetrievedFromYAML([]byte(yaml))
	require.NoError(t, err)
	conf, err := retrieved.AsConf()
	require.NoError(t, err)
	cfg := NewFactory().CreateDefaultConfig().(*Config)
	if err := conf.Unmarshal(cfg); err != nil {
		return err
	}
	return cfg.Validate()
}

func TestEverythingIsOptional(t *testing.T) {
	require.NoError(t, load(t, "{}"))
	require.NoError(t, load(t, "masking:\n  content:\n  evidence: {max_bytes: 0}\nattributes: {tier: 1, pci: true, teams: [a, b]}"))
}

func TestWrongSettingIsNamedWithItsValueAndTheChoices(t *testing.T) {
	for yaml, words := range map[string][]string{
		`status: {deny: ok}`:                                      {"status.deny", `"ok"`, "error, keep"},
		`attributes: {guardrail.decision: allow}`:                 {"attributes", "guardrail.decision"},
		`attributes: {team: {name: red}}`:                         {"attributes.team"},
		`masking: {scope: llm}`:                                   {"masking.scope", `"llm"`, "all, ai"},
		`masking: {hideInputs: true}`:                             {"hideInputs"},
		`masking: {content: {action: scrubb}}`:                    {"masking.content.action", `"scrubb"`, "scrub, drop, keep"},
		`masking: {evidence: {max_bytes: -1}}`:                    {"masking.evidence.max_bytes", "-1"},
		`masking: {base64_image_max_length: -5}`:                  {"base64_image_max_length", "-5"},
		`masking: {keys: [{match: a}]}`:                           {"masking.keys[0]", "class", "action"},
		`masking: {keys: [{match: a, class: prompt}]}`:            {"masking.keys[0].class", `"prompt"`, "input, output"},
		`masking: {detectors: {disable: [emial]}}`:                {"masking.detectors.disable", `"emial"`, "email"},
		`masking: {detectors: {enable: [ssn], disable: [ssn]}}`:   {`"ssn" is in both`},
		`masking: {patterns: [{name: badge, regex: "EMP-("}]}`:    {"masking.patterns[0].regex", "badge", "EMP-("},
		`masking: {patterns: [{name: badge, regex: "x*"}]}`:       {"badge", "empty text"},
		`masking: {patterns: [{name: 'a"]', regex: x}]}`:          {"masking.patterns[0].name"},
		`masking: {allow: ["["]}`:                                 {"masking.allow[0]"},
		`masking: {replacement: sha1}`:                            {`"sha1"`, "typed, plain, hmac"},
		`rules: [{decision: block, condition: "true"}]`:           {"rules[0].decision", `"block"`, "deny"},
		`rules: [{decision: deny}]`:                               {"rules[0].condition"},
		`rules: [{decision: deny, condition: "true", reason: a}]`: {"rules[0].reason", "double quotes"},

		`masking: {detectors: {disable: [grok_key]}}`:                    {`"grok_key"`, "phone", "the nearest is groq_key"},
		`masking: {unknown: {action: keep}}`:                             {"masking.unknown.action", `"keep"`, "scrub, drop"},
		`masking: {content: {action: hash}}`:                             {"masking.content.action", `"hash"`},
		`masking: {keys: [{match: a, action: hash}]}`:                    {"masking.hmac_key"},
		`masking: {replacements: {email: hmac}}`:                         {"masking.hmac_key"},
		`masking: {replacements: {creditcard: last4}}`:                   {`"creditcard"`, "credit_card"},
		`masking: {replacements: {groq_key: last4}}`:                     {"masking.replacements.groq_key", "last4", "iban"},
		`masking: {patterns: [{name: member, regex: "M(.)", group: 2}]}`: {"masking.patterns[0].group", "member", "0 to 1"},

		`policies: [{condition: "true"}]`: {"policies[0]", "name"},
		`policies: [{name: a}]`:           {"policies[0]", "condition"},
		`policies: [{name: a, condition: "true"}, {name: a, condition: "true"}]`: {"policies[1]", "name"},
		`policies: [{name: clinic, condition: 'span.name == "x"'}]`:              {"clinic", "condition", "span"},
		`policies: [{name: clinic, condition: "true", masking: {contnet: {}}}]`:  {"contnet"},
		`policies: [{name: clinic, condition: "true", masking: {scope: llm}}]`:   {"clinic", "masking.scope", `"llm"`, "all, ai"},

		`rules: [{decision: deny, condition: "true"}, {decision: deny, condition: "span.name = 1"}]`: {"rules[1].condition", "1:"},
		`rules: [{decision: deny, context: log, condition: 'span.name == "x"'}]`:                     {"rules[0].condition", "span"},
	} {
		err := load(t, yaml)
		for _, word := range words {
			assert.ErrorContains(t, err, word, yaml)
		}
	}
}

func TestShortHMACKeyIsRefusedWithoutBeingShown(t *testing.T) {
	err := load(t, `masking: {replacement: hmac, hmac_key: plumtree}`)
	require.ErrorContains(t, err, "masking.hmac_key")
	assert.NotContains(t, err.Error(), "plumtree")
}
