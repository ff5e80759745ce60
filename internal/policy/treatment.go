package policy

import (
	"cmp"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// matchFields are the usual names under which guardrails report the text that they caught.
var matchFields = []string{
	"match", "matches", "matched", "matched_text", "matchedText", "matched_value", "matchedValue", "matched_content",
	"keyword", "matched_keyword", "matched_keywords", "quote", "snippet", "entity_text", "original_value", "originalValue",
	"detected_text", "detected_value", "detected_entities", "detected_secrets", "blocklistItemText",
}

var actions = map[config.Action]mask.Action{config.Keep: mask.Keep, config.Hash: mask.Hash, config.Drop: mask.Drop}

// Treatment returns what happens to a key's value on a subject.
func (p *Policy) Treatment(k *Key, s *Subject, value pcommon.Value) mask.Treatment {
	if k.HoldsOn(s) {
		return k.Treatment
	}
	// The operator's own attribute, which an earlier processor with these settings added.
	if configured, ok := p.set.Attributes.Get(k.Name); ok && configured.Equal(value) {
		return mask.Treatment{Action: mask.Keep}
	}
	role := p.Role(k, s)
	if p.dependsOnKind(role) {
		role = s.kindIn(p.set.index).PayloadRole(role, !strings.HasPrefix(value.Str(), "{"))
	}
	return p.treatmentAs(role, k, s)
}

// TreatmentOfName is for a name that a reader picked out of a key's value: that of a rule, a tool, an agent or a person.
// Being no content, it outlives the error text or the unknown key that it stood in.
func (p *Policy) TreatmentOfName(k *Key, s *Subject) mask.Treatment {
	role := p.Role(k, s)
	if role.Part == dialect.Ordinary || role.Part == dialect.ErrorText {
		role.Part = dialect.Label
	}
	return p.treatmentAs(role, k, s)
}

// Role returns what a key holds on a subject.
func (p *Policy) Role(k *Key, s *Subject) dialect.Role {
	if k.Shared && !s.Dialects.IsEmpty() {
		return p.set.index.SharedRole(k.Name, s.Dialects, s.Event)
	}
	return k.Role
}

// SilencesErrors reports whether the subject's error text goes, since errors quote the content that is switched off.
func (p *Policy) SilencesErrors(s *Subject) bool {
	return p.silencesErrors && s.ConcernsModel() || s.Traits&DroppedText != 0
}

// treatmentAs turns what a key holds into what happens to it. A key's own action
// beats that of its class, but neither the hide_* options nor the environment's ban on content.
func (p *Policy) treatmentAs(role dialect.Role, k *Key, s *Subject) mask.Treatment {
	resolved, t := &p.Resolved, p.Plain
	t.Mode.Field, t.Stream, t.NumbersOnly = k.field, k.namesStream, p.dropsUnknown && k.isUnknown(role)
	t.Enforced = k.isShownInEvents(role) && s.HasVerdict || k.isLent
	handling, isBanned := config.Handling{Action: config.Scrub}, false
	switch {
	case role.Part == dialect.Identity:
		t.Mode.SecretsOnly = k.Rule.Action == "" || k.Rule.Class == config.ClassIdentity
	case role.IsContent():
		handling, t.Content, isBanned = resolved.Content, true, resolved.NoContent
	case role.Part == dialect.Evidence:
		handling, t.Content, isBanned = resolved.Evidence, true, resolved.NoContent || resolved.Hide.AnyText()
	case role.Part == dialect.ErrorText && p.SilencesErrors(s):
		handling.Action, isBanned = config.Drop, resolved.NoContent || resolved.Hide.AnyText()
	case role.Part == dialect.ErrorText && s.ErrorsQuoteEvidence && resolved.Evidence.Action != config.Keep:
		handling, role.Part = resolved.Evidence, dialect.Evidence
	}
	t.Action, t.MaxBytes = actions[cmp.Or(k.Rule.Action, handling.Action)], handling.MaxBytes
	if isBanned {
		t.Action = mask.Drop
	}
	action, parts := hiding(role, resolved.Hide)
	t.Action, t.Hide = max(t.Action, action), parts
	if parts&mask.Images != 0 {
		t.Mode.MaxImage = 0
	}
	if role.Part == dialect.Evidence && t.Action == mask.Scrub {
		t.MatchFields = append(slices.Clip(matchFields), p.set.index.MatchFields(s.Dialects)...)
	}
	return t
}
