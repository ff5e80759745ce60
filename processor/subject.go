package processor

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// subject is the span, log record, data point or resource at hand, under its tenant's policy.
type subject struct {
	*tenant
	policy.Subject
	// dropsReason is set where guardrail.reason repeats error text that goes.
	dropsReason bool
}

type entry struct {
	key   string
	value pcommon.Value
	// known may have been given to another key since.
	known *knownKey
}

// survey starts the work on a subject. It makes the one pass over the keys that every span pays for, and sets aside the attributes that may need masking.
func (s *subject) survey(t *tenant, attrs pcommon.Map, dialects dialect.Set) {
	w, previous := t.worker, &t.keys.first
	w.pending = w.pending[:0]
	var traits policy.Traits
	for key, value := range attrs.All() {
		known := previous.next
		if known == nil || known.Name != key {
			known = t.lookUp(key)
			previous.next = known
		}
		previous = known
		dialects, traits = dialects.Union(known.Dialects), traits|known.Traits
		if text := value.Str(); text != "" && known.clean.Has(text) && !known.needsVisit {
			continue
		}
		if known.needsVisit || !known.Treatment.Leaves(value, &known.clean) {
			w.pending = append(w.pending, entry{key, value, known})
		}
	}
	s.tenant, s.Attrs, s.Dialects, s.Traits = t, attrs, dialects, traits
}

func (s *subject) inScope() bool { return s.policy.Covers(&s.Subject) }

// treatment returns what happens to a value under a key.
func (s *subject) treatment(key string, value pcommon.Value) mask.Treatment {
	return s.policy.Treatment(&s.lookUp(key).Key, &s.Subject, value)
}

// removals says what is left to do to a map once its values are masked.
type removals struct{ drops, renames bool }

// maskOwnAttributes masks the attributes that survey set aside. No other subject may have been surveyed since.
func (s *subject) maskOwnAttributes() {
	if !s.inScope() {
		for _, a := range s.worker.pending {
			mask.CapDepth(a.value)
		}
		return
	}
	if s.Traits&policy.StreamPiece != 0 {
		s.maskIndexedStreams()
	}
	if s.walker.Carrying() {
		s.maskAttributes(s.Attrs)
		return
	}
	var left removals
	for _, a := range s.worker.pending {
		if a.known.Name != a.key {
			a.known = s.lookUp(a.key)
		}
		s.maskValue(s.Attrs, a.known, a.value, &left)
	}
	if left != (removals{}) {
		s.finish(s.Attrs, left)
	}
	if s.dropsReason {
		s.Attrs.Remove(decision.KeyReason)
	}
}

// maskAttributes is for the other maps that belong to the subject: those of its events, links and exemplars, or its body.
func (s *subject) maskAttributes(attrs pcommon.Map) {
	var left removals
	inScope, isCarrying := s.inScope(), s.walker.Carrying()
	for key, value := range attrs.All() {
		if !inScope {
			mask.CapDepth(value)
		} else if known := s.lookUp(key); isCarrying || known.needsVisit || !known.Treatment.Leaves(value, &known.clean) {
			s.maskValue(attrs, known, value, &left)
		}
	}
	s.finish(attrs, left)
}

func (s *subject) maskValue(attrs pcommon.Map, known *knownKey, value pcommon.Value, left *removals) {
	t, clean := &known.Treatment, &known.clean
	if !known.HoldsOn(&s.Subject) || known.dependsOnSiblings {
		special := s.policy.Treatment(&known.Key, &s.Subject, value)
		if known.dependsOnSiblings {
			special.ReadSiblings(attrs, known.Name)
		}
		t, clean = &special, nil
	}
	s.walker.Value(value, t, clean)
	left.drops = left.drops || t.Drops(value)
	left.renames = left.renames || known.hasFindingInName
}

func (s *subject) finish(attrs pcommon.Map, left removals) {
	if left.drops {
		attrs.RemoveIf(func(key string, value pcommon.Value) bool {
			t := s.treatment(key, value)
			return t.Drops(value)
		})
	}
	if left.renames {
		mask.RenameKeys(attrs, s.maskKey)
	}
}

func (s *subject) maskKey(key string) string {
	known := s.lookUp(key)
	if !known.hasFindingInName {
		return key
	}
	prefix := s.policy.FixedPrefix(&known.Key)
	if !s.walker.HasFindingInName(key[len(prefix):]) {
		prefix = ""
	}
	return prefix + s.walker.Name(key[len(prefix):])
}

// maskName masks the name of a span or log record, which a SIEM event shows.
func (s *subject) maskName(name string) string {
	if s.HasVerdict && s.policy.Masker.Counts() {
		enforced := s.policy.Plain
		enforced.Enforced = true
		return s.walker.Text(name, &enforced, nil)
	}
	return s.maskText(name, &s.names[len(name)%len(s.names)])
}

func (t *tenant) maskText(text string, clean *mask.Clean) string {
	if clean.Has(text) && !t.walker.Carrying() {
		return text
	}
	return t.walker.Text(text, &t.policy.Plain, clean)
}
