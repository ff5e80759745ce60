// Package personal holds the opt-in group of detectors for names, addresses, birth dates and identity numbers.
package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

var personName = &detect.Type{Name: "person_name", Class: detect.Personal, OptIn: true, Group: "personal", Finds: "A person's name", Canonical: strings.ToLower}

var (
	Types     = []*detect.Type{personName}
	Detectors = []detect.Detector{{Trigger: detect.Trigger{Meanings: []lexicon.Meaning{lexicon.PersonName}}, Needs: Types, Confirm: judgeName}}
)

func judgeName(c *detect.Cursor, start int) {
	if c.Report(personName, start, c.Value.End) {
		if c.Learnt == nil {
			c.Learnt = new(learnt.Set)
		}
		c.Learnt.Add(c.Text[start:c.Value.End], learnt.Value{Kind: uint16(personName.Kind), Case: learnt.InUpper})
	}
}

// FindLearnt reports the learnt values in the cursor's text.
func FindLearnt(c *detect.Cursor) {
	c.Learnt.Search(c.Text, func(_ learnt.Value, start, end int) { c.Report(personName, start, end) })
}
