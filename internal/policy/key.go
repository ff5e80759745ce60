package policy

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Key is everything that follows, under one policy, from an attribute's name alone.
type Key struct {
	Name string
	dialect.Key
	Traits Traits
	// DependsOnSubject is set where Treatment does not always hold: ask Policy.Treatment.
	DependsOnSubject bool
	Treatment        mask.Treatment
	// Rule is the entry of masking.keys that matches, if any does.
	Rule config.KeyRule

	field                scan.Field
	dependsOnlyOnEmitter bool
	// isLabel is set for a key of the conventions that holds no content.
	isLabel, namesStream bool
	// isCited is set for a key that a SIEM event may show, and isLent for one that it may take from an ancestor of its span.
	isCited, isLent bool
}

// classRoles holds the roles that masking.keys can give.
var classRoles = map[string]dialect.Role{
	config.ClassInput:    {Part: dialect.Payload, Side: dialect.Input},
	config.ClassOutput:   {Part: dialect.Payload, Side: dialect.Output},
	config.ClassEvidence: {Part: dialect.Evidence},
	config.ClassIdentity: {Part: dialect.Identity},
}

// citedKeys are shown by the events of every emitter.
var citedKeys = []string{decision.KeyTool, decision.KeyAgentName, "gen_ai.tool.call.id", "service.name", "event.name"}

// Key classifies an attribute's name, or dialect.StatusMessage or dialect.LogBody. Callers cache the result.
func (p *Policy) Key(name string) Key {
	index := p.set.index
	isOwn := decision.IsOwnKey(name)
	k := Key{
		Name: name, Key: index.OfKey(name), field: scan.FieldNamed(name), namesStream: mask.NamesStream(name),
		isLabel: isOwn && name != decision.KeyReason || isStandardLabel[name],
		isCited: isOwn || index.IsCited(name) || slices.Contains(citedKeys, name),
		isLent:  p.set.lent[name],
	}
	// A second processor must not drop the verdict that the first one wrote.
	isAttribute := name != dialect.StatusMessage && name != dialect.LogBody
	if isAttribute && (!isOwn || name == decision.KeyReason || name == decision.KeyRules) {
		k.Rule = p.Settings.RuleFor(name)
	}
	if role, ok := classRoles[k.Rule.Class]; ok {
		k.Role, k.Shared = role, false
		k.AI = k.AI || role.Part != dialect.Identity
	}
	k.Traits = k.traits()
	k.Treatment = p.treatmentAs(k.Role, &k, &Subject{})
	_, isConfigured := p.set.Attributes.Get(name)
	dependsOnMore := isConfigured || p.dependsOnKind(k.Role) || k.Role.Part == dialect.ErrorText ||
		k.Treatment.MatchFields != nil || p.Masker.Counts() && k.isShownInEvents(k.Role)
	k.DependsOnSubject, k.dependsOnlyOnEmitter = k.Shared || dependsOnMore, !dependsOnMore
	return k
}

func (k *Key) traits() (traits Traits) {
	if k.AI {
		traits |= AI
	}
	if k.Rule.Action == config.Drop && holdsText(k.Role) {
		traits |= DroppedText
	}
	if _, _, ok := mask.SplitIndexed(k.Name); ok {
		traits |= StreamPiece
	}
	if k.Role.Part == dialect.ErrorText || k.Shared {
		traits |= ErrorText
	}
	return traits
}

// holdsText reports whether a role is content that an error could quote.
func holdsText(role dialect.Role) bool {
	switch role.Part {
	case dialect.Payload, dialect.Completion, dialect.Messages, dialect.MessageText, dialect.Utterance, dialect.Text, dialect.Arguments, dialect.EmbeddingText:
		return true
	default:
		return false
	}
}

func (k *Key) isShownInEvents(role dialect.Role) bool {
	return k.isCited || role.Part == dialect.Identity || role.Part == dialect.Evidence
}

func (k *Key) isUnknown(role dialect.Role) bool {
	return (role.Part == dialect.Ordinary || role.Part == dialect.ErrorText) && !k.isLabel && k.Rule.Match == ""
}

// HoldsOn reports whether the key's Treatment is the one on this subject.
func (k *Key) HoldsOn(s *Subject) bool {
	return !k.DependsOnSubject || k.dependsOnlyOnEmitter && s.Dialects.IsEmpty()
}

// FixedPrefix returns the start of the key that gives it its role. Masking the
// name spares it, since the next processor could not tell the key for content without it.
func (p *Policy) FixedPrefix(k *Key) string {
	if k.Role.Part == dialect.Ordinary {
		return ""
	}
	for end := 0; ; {
		dot := strings.IndexByte(k.Name[end:], '.')
		if end += dot + 1; dot < 0 || end > longestFixedPrefix {
			return ""
		}
		if p.Key(k.Name[:end]+"x").Role == k.Role {
			return k.Name[:end]
		}
	}
}

const longestFixedPrefix = 64
