package processor

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// worker holds the caches and buffers of one goroutine.
type worker struct {
	*Processor
	walker *mask.Walker
	keys   keyCache
	counts counts

	batch dialect.Batch
	// subject is the span or log record at hand.
	subject subject
	// pending holds its attributes that may need masking.
	pending []entry

	// names and messages treat the strings that are no attributes, and special one whose treatment depends on the subject.
	names, messages, special mask.Treatment
	masksAll                 bool
}

type subject struct {
	attrs    pcommon.Map
	dialects dialect.Set
	// event names the log record, or the span event at hand.
	event string
	isAI  bool
	// kind is looked up only for the options that need it.
	kind    dialect.Kind
	hasKind bool
}

type entry struct {
	key   string
	value pcommon.Value
}

func newWorker(p *Processor) *worker {
	ordinary := p.treatment(dialect.Role{}, config.KeyRule{})
	return &worker{
		Processor: p, walker: p.masker.NewWalker(), counts: newCounts(len(p.masker.Names())),
		names: ordinary, messages: ordinary, masksAll: p.settings.Masking.Scope == config.ScopeAll,
	}
}

// release lets go of the batch, which must not outlive the call that brought it.
func (w *worker) release() {
	w.batch, w.subject, w.walker.Failures = dialect.Batch{}, subject{}, 0
	clear(w.pending[:cap(w.pending)])
}

// survey makes the one pass over a subject's keys that every span pays for.
func (w *worker) survey(attrs pcommon.Map, dialects dialect.Set, event string) {
	pending, isAI, previous := w.pending[:0], false, &w.keys.first
	for key, value := range attrs.All() {
		known := previous.next
		if known == nil || known.name != key {
			known = w.lookUp(key)
			previous.next = known
		}
		previous = known
		dialects = dialects.Union(known.Dialects)
		isAI = isAI || known.AI
		if known.varies || !known.treatment.Leaves(value) {
			pending = append(pending, entry{key, value})
		}
	}
	w.pending = pending
	w.subject = subject{attrs: attrs, dialects: dialects, event: event, isAI: isAI}
}

func (w *worker) inScope() bool { return w.masksAll || w.subject.isAI || !w.subject.dialects.IsEmpty() }

// maskSurveyed masks the attributes that survey set aside.
func (w *worker) maskSurveyed() {
	inScope, drops := w.inScope(), false
	for _, a := range w.pending {
		if !inScope {
			mask.CapDepth(a.value)
			continue
		}
		t := w.Treat(a.key, a.value)
		w.walker.Value(a.value, t)
		drops = drops || t.Action == mask.Drop
	}
	if drops {
		w.subject.attrs.RemoveIf(func(key string, value pcommon.Value) bool { return w.Treat(key, value).Action == mask.Drop })
	}
}

// maskAttributes is for the subject's events and links.
func (w *worker) maskAttributes(attrs pcommon.Map) {
	if w.inScope() {
		w.walker.Attributes(attrs, w)
		return
	}
	for _, value := range attrs.All() {
		mask.CapDepth(value)
	}
}

// maskContainer masks the attributes of a resource or a scope.
func (w *worker) maskContainer(attrs pcommon.Map) {
	w.subject = subject{attrs: attrs}
	w.maskAttributes(attrs)
	w.collectFindings()
}
