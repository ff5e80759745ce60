package processor

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// worker holds the caches and buffers of one goroutine.
type worker struct {
	policies *policy.Set
	scanners mask.Scanners
	// tenants has a place for each policy, filled on first use. used lists those that the batch has met.
	tenants, used []*tenant
	choices       choices

	batch  dialect.Batch
	ledger ledger
	// pending holds the attributes of the latest subject that may need masking.
	pending []entry
}

// tenant is a policy with what one worker keeps for it. No cache serves two policies.
type tenant struct {
	worker *worker
	policy *policy.Policy
	walker *mask.Walker
	keys   keyCache
	counts counts
	isUsed bool

	// These remember the strings that are no attributes. A service has more span names than one Clean holds.
	names                  [16]mask.Clean
	eventNames, containers mask.Clean
}

func newWorker(policies *policy.Set) *worker {
	return &worker{policies: policies, scanners: mask.Scanners{}, tenants: make([]*tenant, len(policies.Policies))}
}

func (w *worker) tenant(p *policy.Policy) *tenant {
	t := w.tenants[p.Position]
	if t == nil {
		t = &tenant{worker: w, policy: p, walker: p.Masker.NewWalker(w.scanners), keys: newKeyCache(p), counts: newCounts()}
		w.tenants[p.Position] = t
	}
	if !t.isUsed {
		t.isUsed, w.used = true, append(w.used, t)
	}
	return t
}

// release lets go of the batch, which must not outlive the call that brought it.
func (w *worker) release() {
	for _, t := range w.used {
		t.isUsed, t.walker.Failures = false, 0
		t.walker.Forget()
	}
	w.batch, w.used = dialect.Batch{}, w.used[:0]
	clear(w.pending[:cap(w.pending)])
}
