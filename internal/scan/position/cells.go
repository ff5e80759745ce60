package position

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// border is what divides the cells of a row.
type border string

const (
	// byGap is two spaces or more, or a tab. byTab is each tab, so that a cell can be empty.
	byGap border = ""
	byTab border = "\t"
)

// underHeading holds the borders that rows have where their heading has a heavier one.
var underHeading = map[border]border{"┃": "│", `\u2503`: `\u2502`}

var borders = []border{"|", "│", `\u2502`, "┃", `\u2503`, "║", `\u2551`, ",", ";"}

var boxBorders = []string{"│", `\u2502`}

// mostCells bounds the columns that are read.
const mostCells = 48

// row is the cells of a line, without their padding and quotes.
type row struct {
	cells [mostCells]chars.Range
	count int
}

func (r *row) columnEndingAt(end int) int {
	return slices.IndexFunc(r.cells[:r.count], func(cell chars.Range) bool { return cell.End == end })
}

func (b border) split(text string, line chars.Range) (r row) {
	text = text[:line.End]
	for i := line.Start; r.count < mostCells; {
		start := i
		if b == byGap {
			start = chars.GapEnd(text, i)
		} else if b != byTab {
			start = chars.Blank.End(text, i)
		}
		cell, from := chars.Range{Start: start}, start
		if (b == "," || b == ";") && chars.IsQuoteAt(text, start) {
			if quoted, after := argumentAt(text, start); quoted.Start > start {
				cell, from = quoted, after
			}
		}
		end, next := b.next(text, from)
		if from == start {
			cell.End = chars.Blank.Start(text, max(start, chars.BackslashesStart(text, end)), start)
		}
		r.cells[r.count], r.count = withoutEmphasis(text, cell), r.count+1
		if i = next; next == end {
			break
		}
	}
	return r
}

// next returns the range of the next border, which is empty at the end of the line.
func (b border) next(text string, i int) (start, end int) {
	if b != byGap {
		if at := strings.Index(text[i:], string(b)); at >= 0 {
			return i + at, i + at + len(b)
		}
		if at := strings.Index(text[i:], `\t`); at >= 0 && b == byTab {
			return i + at, i + at + len(`\t`)
		}
		return len(text), len(text)
	}
	for ; i < len(text); i++ {
		if end := chars.GapEnd(text, i); end < len(text) && (end > i+1 || text[i] == '\t') {
			return i, end
		} else if end > i {
			i = end - 1
		}
	}
	return len(text), len(text)
}

func withoutEmphasis(text string, cell chars.Range) chars.Range {
	for cell.End-cell.Start > 2 && chars.OneOf(text[cell.Start], "*`") && text[cell.End-1] == text[cell.Start] {
		cell.Start, cell.End = cell.Start+1, cell.End-1
	}
	return cell
}

// borderBeside returns the border that a name's cell ends at, or else starts at.
func borderBeside(text string, name chars.Range) (border, bool) {
	end := name.End
	for end < len(text) && (chars.OneOf(text[end], "*`") || chars.IsQuoteAt(text, end)) {
		end = max(end+1, chars.PastQuote(text, end))
	}
	next := chars.GapEnd(text, end)
	endsLine := next == len(text) || chars.LineBreakAt(text, next) > 0
	for _, b := range borders {
		if strings.HasPrefix(text[next:], string(b)) {
			return b, true
		}
	}
	if !endsLine {
		return byGap, next > end+1 || text[end] == '\t'
	}
	lead := text[chars.LineStart(text, name.Start, max(0, name.Start-lexicon.LongestName)):name.Start]
	nearest, at := byGap, max(strings.LastIndex(lead, "  "), strings.LastIndexByte(lead, '\t'), strings.LastIndex(lead, `\t`))
	for _, b := range borders {
		// A border is padded with spaces.
		if i := strings.LastIndex(lead, string(b)); i >= 0 && chars.Blank.End(lead, i+len(b)) > at {
			nearest, at = b, chars.Blank.End(lead, i+len(b))
		}
	}
	return nearest, at >= 0
}

// isRule recognises the line under a heading.
func isRule(line string) bool {
	isStroke := func(r rune) bool { return r >= '─' && r <= '╿' || strings.ContainsRune(" \t|+:-=", r) }
	return strings.Count(line, `\u25`) > 2 && !strings.Contains(line, " ") || strings.TrimFunc(line, isStroke) == "" && len(strings.TrimSpace(line)) >= len("---")
}

// isLabel recognises what a heading can be.
func isLabel(cell string) bool {
	const longest = 40
	for i := range len(cell) {
		if b := cell[i]; b < utf8.RuneSelf && !(chars.Name | chars.Blank | chars.Slash).Has(b) && !chars.OneOf(b, `#%()?\`) {
			return false
		}
	}
	return len(cell) <= longest && (cell == "" || !chars.Digits.Has(cell[0]) && (!looks.LikePassword(cell) || chars.Digits.Start(cell, len(cell), 0) == len(cell)-1))
}
