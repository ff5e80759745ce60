package config

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func environment(pairs ...string) func(string) string {
	return func(name string) string {
		for i := 0; i < len(pairs); i += 2 {
			if pairs[i] == name {
				return pairs[i+1]
			}
		}
		return ""
	}
}

func TestCaptureVariable(t *testing.T) {
	f := func(value string, change func(*Masking), content, evidence Action) {
		t.Helper()
		m := Default().Masking
		change(&m)
		p := m.Policy(environment(captureVariable, value))
		assert.Equal(t, [2]Action{content, evidence}, [2]Action{p.Content.Action, p.Evidence.Action}, value)
	}
	defaults := func(*Masking) {}
	f("", defaults, Scrub, Drop)
	f("maybe", defaults, Scrub, Drop)
	for _, off := range []string{" False ", "0", "NO_CONTENT"} {
		f(off, func(m *Masking) { m.Content.Action, m.Evidence.Action = Keep, Scrub }, Drop, Drop)
	}
	for _, on := range []string{"TRUE", "1", "span_only", "EVENT_ONLY", "SPAN_AND_EVENT"} {
		f(on, defaults, Scrub, Scrub)
	}
	f("true", func(m *Masking) { m.Evidence.Action = Drop }, Scrub, Drop)
	f("true", func(m *Masking) { m.Content.Action = Drop }, Drop, Drop)
	f("true", func(m *Masking) { m.HideOutputText = new(true) }, Scrub, Drop)
	f("true", func(m *Masking) { m.HideInputImages = new(true) }, Scrub, Scrub)
}

func TestYAMLBeatsTheEnvironmentWhichBeatsTheDefault(t *testing.T) {
	m := Default().Masking
	assert.Equal(t, 32000, m.Policy(environment()).ImageMaxLength)

	m.HideInputs = new(false)
	p := m.Policy(environment(
		"OPENINFERENCE_HIDE_INPUTS", "true", "OPENINFERENCE_HIDE_OUTPUTS", " True", "OPENINFERENCE_HIDE_PROMPTS", "sure",
		"OPENINFERENCE_HIDE_EMBEDDINGS_VECTORS", "1", "OPENINFERENCE_BASE64_IMAGE_MAX_LENGTH", "64"))
	assert.Equal(t, []string{"hide_outputs", "hide_embedding_vectors"}, p.Hidden)
	assert.Equal(t, 64, p.ImageMaxLength)
	assert.Equal(t, []string{"OPENINFERENCE_HIDE_OUTPUTS", "OPENINFERENCE_HIDE_EMBEDDINGS_VECTORS", "OPENINFERENCE_BASE64_IMAGE_MAX_LENGTH"}, p.FromEnvironment)
	assert.Equal(t, []string{"OPENINFERENCE_HIDE_PROMPTS"}, p.Ignored)
}
