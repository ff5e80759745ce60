package position

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// In a table a name heads a column of values, or stands in the cell before one.

// longestRow is the most that stands before a name in its row.
const longestRow = 900

// overlongStart and overlongEnd hold the rest of a line that is too long for a row, so that it is split only once.
var overlongStart, overlongEnd = detect.NewMark(), detect.NewMark()

// nextHeading is the end of the name at which the last column was left, since it heads another.
var nextHeading = detect.NewMark()

func visitCellBorder(c *detect.Cursor, at int) {
	if strings.HasPrefix(c.Text[at:], "=>") {
		dumpedString(c, at)
		return
	}
	if chars.Letters.Has(c.Text[at]) || c.Text[at] >= utf8.RuneSelf {
		at--
	} else if c.Text[at] != '|' {
		return
	}
	if a, isWanted := field.Named(c, field.NameEnd(c.Text, at)); isWanted {
		visitCell(c, a)
	}
}

func visitCellWord(c *detect.Cursor, at int) {
	if a, isWanted := field.NameAround(c, at); isWanted {
		serializedString(c, a)
		// The rest are found from their border.
		next := chars.Blank.End(c.Text, a.Name.End)
		if chars.ByteAt(c.Text, next) != '|' && (chars.ByteAt(c.Text, a.Name.End) != ',' || !chars.Letters.At(c.Text, a.Name.End+1)) {
			visitCell(c, a)
		}
	}
}

// visitLastHeading reads a last column headed pass or pwd, which has no border after it.
func visitLastHeading(c *detect.Cursor, comma int) {
	if end := chars.Letters.End(c.Text, comma+1); end <= comma+len(",pass") && chars.LineBreakAt(c.Text, end) > 0 && followsUser(c.Text, comma) {
		if a, isWanted := field.Named(c, end); isWanted {
			visitCell(c, a)
		}
	}
}

// followsUser tells a list of accounts from one of results, in which a test can pass.
func followsUser(text string, i int) bool {
	headings := text[chars.LineStart(text, i, max(0, i-longestCommand/2)):i]
	return slices.ContainsFunc([]string{"user", "mail", "login", "account"}, func(word string) bool { return chars.ContainsFold(headings, word) })
}

func visitCell(c *detect.Cursor, a field.Assignment) {
	text := c.Text
	if chars.OneOf(chars.ByteAt(text, chars.JSONSpaceEnd(text, chars.PastQuote(text, a.Name.End))), ",)]") {
		if insertedValues(c, a); c.Furthest > 0 {
			return
		}
		if isItem(text, a.Name) && a.Meaning.IsSecret() {
			listedColumn(c, a)
		}
	}
	if strings.HasPrefix(text[a.Name.End:], "</th>") {
		markupColumn(c, a)
		return
	}
	b, ok := borderBeside(text, a.Name)
	if !ok || a.Name.Start >= c.Mark(overlongStart) && a.Name.Start < c.Mark(overlongEnd) {
		return
	}
	line := margin.Around(text, a.Name.Start)
	own := b.split(text, line.Range)
	column := own.columnEndingAt(a.Name.End)
	if a.Name.Start-line.Start > longestRow || column < 0 && own.count == mostCells {
		c.SetMark(overlongStart, a.Name.Start)
		c.SetMark(overlongEnd, line.End)
		return
	}
	if column < 0 || own.count < 2 {
		return
	}
	if first := &own.cells[0]; chars.ByteAt(text, first.Start) == '<' {
		// The tag around a tool's output.
		first.Start += strings.LastIndexByte(textOf(text, *first), '>') + 1
	}
	if label := textOf(text, own.cells[column]); !isLabel(label) || strings.Count(label, " ") > 3 || strings.Contains(label, "(") {
		return
	}
	previous, hasPrevious := line.Previous(text)
	isUnderRule := hasPrevious && isRule(textOf(text, previous.Range))
	if isUnderRule {
		previous, hasPrevious = previous.Previous(text)
	}
	above := b.split(text, previous.Range)
	// A sentence before a table can have as many commas.
	isFirst := !hasPrevious || c.Mark(nextHeading) == a.Name.End || above.count != own.count || b == "," && strings.Contains(textOf(text, previous.Range), ", ") && !strings.Contains(textOf(text, line.Range), ", ")
	if isFirst && !slices.ContainsFunc(own.cells[:own.count], func(cell chars.Range) bool { return !isLabel(textOf(text, cell)) }) && readColumn(c, a, b, line, column, own.count) {
		return
	}
	if column+1 < own.count && (column == 0 || isBeforeRow(text, own.cells[column-1])) {
		// Under the heading "Value", or in a table of two columns, even a plain word is one.
		isPair := b != "," && b != ";" && b != byGap && own.count <= 2+2*column && !isFirst
		isUnderValue := isUnderRule && !isFirst && strings.EqualFold(textOf(text, above.cells[column+1]), "value")
		isUnderValue = isUnderValue || own.count == 2 && a.Meaning == lexicon.Password && isInRecord(text, line.Start)
		if a.Meaning.IsSecret() || isPair || isUnderValue {
			offerCell(c, a.WeakIf(!isUnderValue && (!isPair || a.Meaning.IsSecret())), own.cells[column+1])
		}
	}
}

// isInRecord recognises a later line of psql's expanded display, or of Vault's keys and values.
func isInRecord(text string, line int) bool {
	lead := text[max(0, line-longestCommand):line]
	return strings.Contains(lead, "-[ RECORD ") || strings.Contains(lead, "  Value") && strings.Contains(lead, "  -----")
}

// isBeforeRow recognises what stands before a row's first border: nothing, or the start of the string that holds the row.
func isBeforeRow(text string, cell chars.Range) bool {
	return cell.Start == cell.End || text[cell.End-1] == '"' && (chars.ByteAt(text, cell.End) == '|' || chars.HasAnyPrefix(text[cell.End:], boxBorders))
}

// readColumn offers the cells under a heading, and reports whether there was a row.
func readColumn(c *detect.Cursor, a field.Assignment, b border, heading margin.Line, column, count int) (hasRows bool) {
	text := c.Text
	isRuled := false
	for line, ok := heading.Next(text); ok && line.Start < line.End; line, ok = line.Next(text) {
		if isRule(textOf(text, line.Range)) {
			isRuled = true
			continue
		}
		r := b.split(text, line.Range)
		if lighter, ok := underHeading[b]; ok && r.count == 1 {
			r = lighter.split(text, line.Range)
		}
		if b == byGap && r.count == count+1 && chars.Digits.Holds(textOf(text, r.cells[0])) {
			// The index of a data frame has no heading.
			r.count = copy(r.cells[:], r.cells[1:r.count])
		}
		isCut := line.End == len(text) && r.count > column && hasRows
		// A later cell can hold the border too.
		isLonger := hasRows && b != byGap && r.count > count && !strings.Contains(text[line.Start:r.cells[column].End], " ")
		if r.count != count && !isCut && !isLonger && (b != byGap || !isRuled || r.count <= column) || count == 2 && column == 0 && !isRuled && !hasRows && isLabel(textOf(text, r.cells[0])) {
			break
		}
		if b == "," && !isRuled && isCodeLine(text, heading, line) {
			break
		}
		if isHeadingAgain(text, a, r.cells[column]) {
			c.SetMark(nextHeading, r.cells[column].End)
			break
		}
		// Aligned words can be code, and a list of names can go on in the next line.
		isSure := isRuled || b != byGap && !strings.Contains(textOf(text, heading.Range), string(b)+" ") ||
			b == byGap && !strings.Contains(textOf(text, heading.Range), " ") && heading.Content(text) == heading.Start && followsUser(text, a.Name.Start)
		// Without users beside it, "Pass" heads rounds or results.
		isSure = isSure && (!strings.EqualFold(textOf(text, a.Name), "pass") || followsUser(text, heading.End))
		if a.Meaning.IsSecret() || isSure {
			offerCell(c, a.WeakIf(!isSure || a.Meaning.IsSecret() && a.Meaning != lexicon.Password), r.cells[column])
		}
		hasRows, c.Furthest = true, max(c.Furthest, line.End)
	}
	return hasRows
}

// isCodeLine recognises indented arguments and members, whose lines end in a comma.
func isCodeLine(text string, heading, line margin.Line) bool {
	return heading.Content(text) > heading.Start+1 && text[heading.End-1] == ',' && line.Content(text) > line.Start+1
}

// isHeadingAgain recognises the start of another table, which is read in its turn.
func isHeadingAgain(text string, a field.Assignment, cell chars.Range) bool {
	return textOf(text, cell) == textOf(text, a.Name)
}

func offerCell(c *detect.Cursor, a field.Assignment, cell chars.Range) {
	const shortestPassword = 4
	value := textOf(c.Text, cell)
	if a.Meaning.IsSecret() && (len(value) < shortestPassword || strings.Contains(value, marker.Redacted) || strings.Contains(value, " ") && (!field.IsPassphrase(value) || chars.In(value)&chars.Digits == 0) || field.IsProse(value) ||
		a.Meaning != lexicon.Password && !looks.Generated(value, 16)) {
		return
	}
	// An accepted value must not move the detector past the heading's other columns.
	resume := c.Resume
	a.Offer(c, cell.Start, cell.End)
	c.Resume = resume
}
