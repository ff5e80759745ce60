// Package report sums up any amount of traffic in one HTML page of bounded size.
package report

import (
	"cmp"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// Report collects what the page shows. It keeps no request, and limits.go bounds all that it does keep.
type Report struct {
	names        names
	origins      map[diff.Origin]*tally
	findings     map[host.Finding]int
	unclassified keyTable
	sample       sample
	// first and last are the times of the earliest and the latest span or record.
	first, last pcommon.Timestamp
}

// tally holds the numbers of one service under one policy.
type tally struct {
	items     int
	decisions map[decision.Decision]int
	findings  map[host.Finding]int
}

// New takes whether values are also shown as they came, and a function that masks a key or a name.
func New(raw bool, scrub func(string) string) *Report {
	return &Report{
		names: scrub, origins: map[diff.Origin]*tally{}, findings: map[host.Finding]int{},
		unclassified: keyTable{names: scrub, keys: map[string]*key{}},
		sample:       sample{names: scrub, raw: raw, traces: map[string]*card{}, seen: map[trait]bool{}},
	}
}

// Add takes in one request.
func (r *Report) Add(blocks []diff.Block, surveys []host.Survey) {
	for _, block := range blocks {
		r.sample.offer(block)
		if block.Kind == diff.Resource || block.Kind == diff.Scope {
			continue
		}
		for _, item := range block.Items {
			t := r.tallyOf(item.Origin)
			t.items++
			if item.IsDecision() {
				t.decisions[item.Verdict.Decision]++
			}
			if item.Start != 0 {
				r.first, r.last = min(cmp.Or(r.first, item.Start), item.Start), max(r.last, item.Start)
			}
		}
	}
	for _, survey := range surveys {
		t := r.tallyOf(survey.Origin)
		for finding, count := range survey.Findings {
			t.findings[finding] += count
			r.findings[finding] += count
		}
		for _, attribute := range survey.Unclassified {
			r.unclassified.add(attribute, survey.Service)
		}
	}
}

func (r *Report) tallyOf(origin diff.Origin) *tally {
	origin.Service = r.names.service(origin.Service)
	if r.origins[origin] == nil && len(r.origins) >= mostServices {
		origin.Service = "(further services)"
	}
	if r.origins[origin] == nil {
		r.origins[origin] = &tally{decisions: map[decision.Decision]int{}, findings: map[host.Finding]int{}}
	}
	return r.origins[origin]
}

// names makes keys and names fit to keep and to show: the processor does not mask them all, and nothing bounds their length.
type names func(string) string

func (scrub names) of(name string) string {
	shown := scrub(name)
	if len(shown) > longestName {
		shown = strings.ToValidUTF8(shown[:longestName], "") + cutMark
	}
	return shown
}

func (scrub names) service(name string) string {
	return cmp.Or(scrub.of(name), "(no service name)")
}
