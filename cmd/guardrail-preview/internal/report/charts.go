package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// chart has horizontal bars, each made of segments.
type chart struct {
	ID, Title, Empty string
	// Legend names the segments that occur.
	Legend []string
	Bars   []bar
}

type bar struct {
	Label, Note string
	Total       int
	Segments    []segment
}

// segment's Start and Width are in percent of the longest bar. Its name is its CSS class too.
type segment struct {
	Name         string
	Count        int
	Start, Width float64
}

// series holds a bar's counts by segment.
type series struct {
	label, note string
	counts      map[string]int
}

func (s series) total() (sum int) {
	for _, count := range s.counts {
		sum += count
	}
	return sum
}

var findingSegments = []string{string(diff.Masked), string(diff.Found)}

func (r *Report) charts(totals *diff.Totals) []chart {
	var decisions []string
	var verdicts, verdictsByService, findingsByService []series
	for _, d := range slices.Backward(decision.Decisions) {
		decisions = append(decisions, string(d))
		verdicts = append(verdicts, series{label: string(d), counts: map[string]int{string(d): totals.Decisions[d]}})
	}
	for origin, t := range r.origins {
		label := origin.Service
		if origin.Policy != "" && origin.Policy != config.DefaultPolicy {
			label += " (" + origin.Policy + ")"
		}
		decided := series{label: label, counts: map[string]int{}}
		for d, count := range t.decisions {
			decided.counts[string(d)] = count
		}
		detectors := byDetector(t.findings)
		found := merged(label, detectors)
		found.note = firstOf(detectors, 3)
		verdictsByService, findingsByService = append(verdictsByService, decided), append(findingsByService, found)
	}
	const noVerdicts, noFindings = "No guardrail gave a verdict.", "No detector found anything."
	first := draw(chart{ID: "verdicts", Title: "Verdicts", Empty: noVerdicts}, decisions, verdicts)
	first.Legend = nil
	return []chart{
		draw(chart{ID: "detectors", Title: "Findings by detector", Empty: noFindings}, findingSegments, byDetector(r.findings)),
		draw(chart{ID: "findings-by-service", Title: "Findings by service", Empty: noFindings}, findingSegments, longestFirst(findingsByService)),
		first,
		draw(chart{ID: "verdicts-by-service", Title: "Verdicts by service", Empty: noVerdicts}, decisions, longestFirst(verdictsByService)),
	}
}

func byDetector(findings map[host.Finding]int) []series {
	var all []series
	for finding, count := range findings {
		at := slices.IndexFunc(all, func(s series) bool { return s.label == finding.Detector })
		if at < 0 {
			at, all = len(all), append(all, series{label: finding.Detector, counts: map[string]int{}})
		}
		fate := diff.Masked
		if finding.IsLeft {
			fate = diff.Found
		}
		all[at].counts[string(fate)] += count
	}
	return longestFirst(all)
}

func firstOf(all []series, named int) string {
	var parts []string
	for _, s := range all[:min(len(all), named)] {
		parts = append(parts, s.label+" "+number(s.total()))
	}
	if len(all) > named {
		parts = append(parts, fmt.Sprint(len(all)-named, " more"))
	}
	return strings.Join(parts, ", ")
}

func longestFirst(all []series) []series {
	slices.SortFunc(all, func(a, b series) int { return cmp.Or(cmp.Compare(b.total(), a.total()), cmp.Compare(a.label, b.label)) })
	return all
}

func merged(label string, all []series) series {
	sum := series{label: label, counts: map[string]int{}}
	for _, s := range all {
		for name, count := range s.counts {
			sum.counts[name] += count
		}
	}
	return sum
}

// draw leaves out empty bars, and sums up the last ones where there are too many.
// A sum that would dwarf the bars gets only its number.
func draw(c chart, segments []string, all []series) chart {
	all = slices.DeleteFunc(all, func(s series) bool { return s.total() == 0 })
	longest := 0
	for _, s := range all {
		longest = max(longest, s.total())
	}
	if len(all) > mostBars {
		rest := all[mostBars-1:]
		others := merged(fmt.Sprint(len(rest), " others"), rest)
		others.note = firstOf(rest, mostOthersNamed)
		all = append(all[:mostBars-1], others)
	}
	for _, s := range all {
		// A count of 1 beside a million still gets a sliver.
		const thinnest = 0.5
		b, start := bar{Label: s.label, Note: s.note, Total: s.total()}, 0.0
		for _, name := range segments {
			if count := s.counts[name]; count > 0 && b.Total <= longest {
				width := max(thinnest, 100*float64(count)/float64(longest))
				b.Segments, start = append(b.Segments, segment{name, count, start, width}), start+width
			}
		}
		c.Bars = append(c.Bars, b)
	}
	used := merged("", all).counts
	c.Legend = slices.DeleteFunc(slices.Clone(segments), func(name string) bool { return used[name] == 0 })
	return c
}
