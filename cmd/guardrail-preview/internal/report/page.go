package report

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// Doctype is how every report starts.
const Doctype = "<!doctype html>"

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	styleSheet string
)

// Run is what the page says of the run as a whole.
type Run struct {
	Files    []string
	Totals   *diff.Totals
	Faults   int
	Warnings []string
}

// page is the template's data. html/template escapes all of it but the style sheet.
type page struct {
	Run
	Style template.CSS
	// StyleHash lets the style sheet alone through the page's content security policy.
	StyleHash string
	Raw       bool

	Sources, Period                 string
	Spans, Records, Metrics         int
	Denials, Masked, Found, Dropped int
	Charts                          []chart
	Policies                        []policy
	Keys                            []*key
	KeyCount                        int
	KeysWerePruned                  bool
	Cards                           []cardView
	Skipped                         int
}

// policy says where an entry of policies applied.
type policy struct {
	Name     string
	Services []string
	Items    int
}

// Write renders the page.
func (r *Report) Write(to io.Writer, run Run) error {
	html, err := template.New("page").Funcs(template.FuncMap{
		"name": display.Printable, "number": number, "size": size, "list": list,
		"noun": display.Noun, "count": func(n int, noun string) string { return number(n) + " " + display.Noun(n, noun) },
	}).Parse(layout)
	if err != nil {
		return err
	}
	// A browser reads CRLF as LF before it checks the hash.
	style := strings.ReplaceAll(styleSheet, "\r", "")
	hash, keys := sha256.Sum256([]byte(style)), r.unclassified.largestFirst()
	p := page{
		Run: run, Style: template.CSS(style), StyleHash: base64.StdEncoding.EncodeToString(hash[:]), Raw: r.sample.raw,
		Sources: r.sources(run.Files), Period: r.period(),
		Spans: run.Totals.Items[diff.Trace], Records: run.Totals.Items[diff.Logs], Metrics: run.Totals.Items[diff.Metrics],
		Denials: run.Totals.Decisions[decision.Deny], Dropped: run.Totals.Fates[diff.Dropped],
		Charts: r.charts(run.Totals), Policies: r.policies(),
		Keys: keys[:min(len(keys), mostKeysShown)], KeyCount: len(keys), KeysWerePruned: r.unclassified.wasPruned,
		Cards: r.sample.views(), Skipped: r.sample.skipped,
	}
	findings := merged("", byDetector(r.findings)).counts
	p.Masked, p.Found = findings[string(diff.Masked)], findings[string(diff.Found)]
	out := bufio.NewWriter(to)
	if err := html.Execute(out, p); err != nil {
		return err
	}
	return out.Flush()
}

func (r *Report) sources(files []string) string {
	names := make([]string, len(files))
	for i, file := range files {
		if names[i] = r.names.of(filepath.Base(file)); file == "-" {
			names[i] = "standard input"
		}
	}
	return list(names)
}

func (r *Report) period() string {
	const minutes = "2006-01-02 15:04"
	if r.first == 0 {
		return ""
	}
	return strings.Join(slices.Compact([]string{r.first.AsTime().Format(minutes), r.last.AsTime().Format(minutes)}), " to ") + " UTC"
}

// policies returns nothing where the settings have none.
func (r *Report) policies() []policy {
	byName := map[string]policy{}
	for origin, t := range r.origins {
		p := byName[origin.Policy]
		byName[origin.Policy] = policy{origin.Policy, append(p.Services, origin.Service), p.Items + t.items}
	}
	delete(byName, "")
	for _, p := range byName {
		slices.Sort(p.Services)
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b policy) int { return cmp.Or(cmp.Compare(b.Items, a.Items), cmp.Compare(a.Name, b.Name)) })
}

func list(names []string) string {
	const named = 4
	if len(names) > named {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:named-1], ", "), len(names)-named+1)
	}
	return strings.Join(names, ", ")
}

// number groups the digits in threes.
func number(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func size(bytes int) string {
	const units = "KMGT"
	if bytes < 1000 {
		return fmt.Sprint(bytes, " B")
	}
	value, unit := float64(bytes)/1000, 0
	for ; value >= 1000 && unit < len(units)-1; unit++ {
		value /= 1000
	}
	return fmt.Sprintf("%.1f %cB", value, units[unit])
}
