package report

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// row is a span, a record or a metric, abridged.
type row struct {
	Name, Summary, Reason text
	Decision              decision.Decision
	Emitter, Status       string
	DryRun, IsRepeat      bool
	Remark                string
	Changes               []change
	MoreChanges           int
}

type change struct {
	Fate       diff.Fate
	Key, Size  string
	After, Raw text
}

// text holds copies, so that it does not keep a large value alive.
type text []display.Piece

func copyOf(value string, marks []display.Extent) text {
	pieces := slices.DeleteFunc(display.Abridge(value, marks, false), func(p display.Piece) bool { return p.Text == "" })
	for i := range pieces {
		pieces[i].Text = strings.Clone(pieces[i].Text)
	}
	return pieces
}

func masked(value string) text { return copyOf(value, display.MarkersIn(value)) }

func (s *sample) rowOf(item *diff.Item) *row {
	const rowBytes, changeBytes = 300, 150
	v := &item.Verdict
	r := &row{
		Name: masked(s.names.of(item.Name)), Summary: masked(strings.TrimSpace(v.Summary())), Reason: masked(v.Reason),
		Decision: v.Decision, Emitter: s.names.of(v.Emitter), DryRun: v.DryRun, IsRepeat: v.Repeat,
		Remark: cmp.Or(item.Duration(), s.names.of(item.Remark)),
	}
	if item.Status != item.StatusBefore {
		r.Status = strings.ToUpper(item.Status.String())
	}
	s.charge(rowBytes, r.Emitter+r.Remark+s.names.service(item.Service), r.Name, r.Summary, r.Reason)
	for _, c := range item.Changes {
		switch {
		case !isShown(c):
		case len(r.Changes) == mostChangesShown:
			r.MoreChanges++
		default:
			shown := change{Fate: c.Fate, Key: display.JoinSet(" › ", s.names.of(c.Place), s.names.of(c.Key)), Size: size(len(c.Before)), After: masked(c.After)}
			if s.raw {
				shown.Raw = copyOf(c.Before, display.ReplacedIn(c.Before, c.After))
			}
			r.Changes = append(r.Changes, shown)
			s.charge(changeBytes, shown.Key, shown.After, shown.Raw)
		}
	}
	return r
}

// charge adds the size of some HTML: its fixed part, its names and its texts.
func (s *sample) charge(fixed int, names string, texts ...text) {
	const pieceBytes = 16
	s.bytes += fixed + len(html.EscapeString(display.Printable(names)))
	for _, piece := range slices.Concat(texts...) {
		s.bytes += pieceBytes + len(html.EscapeString(piece.Text))
	}
}
