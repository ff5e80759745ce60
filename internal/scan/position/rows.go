package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
)

// Tables are also written as markup, and as lists of lists.

// markupColumn reads the cells under <th>Password</th>.
func markupColumn(c *detect.Cursor, a field.Assignment) {
	text := c.Text
	floor := max(0, a.Name.Start-longestCommand)
	heading := strings.LastIndex(text[floor:a.Name.Start], "<tr")
	if heading < 0 {
		return
	}
	wanted, column := strings.Count(text[floor+heading:a.Name.Start], "</th>"), -1
	for i := a.Name.End; ; {
		length := strings.IndexByte(text[i:], '<')
		if length < 0 {
			return
		}
		i += length + 1
		switch tag, _ := chars.WordAfter(text, i); {
		case tag == "tr":
			column = 0
		case strings.HasPrefix(text[i:], "/table"), tag == "table", tag == "th" && column > 0:
			return
		case (tag == "td" || tag == "th") && column >= 0:
			if column == wanted && tag == "td" {
				offerCell(c, a.WeakIf(true), markupText(text, i))
			}
			column, c.Furthest = column+1, max(c.Furthest, i)
		}
	}
}

// markupText returns the first text after the tag that a position is in, past any tags that open there.
func markupText(text string, i int) chars.Range {
	const mostTags = 3
	for range mostTags {
		start := chars.JSONSpaceEnd(text, i+strings.IndexByte(text[i:], '>')+1)
		length := strings.IndexByte(text[start:], '<')
		if length > 0 {
			return chars.Range{Start: start, End: max(start, chars.JSONSpaceStart(text, start+length))}
		}
		if i = start; length < 0 || strings.HasPrefix(text[i:], "</") {
			break
		}
	}
	return chars.Range{}
}

// listedColumn reads "columns": ["user", "password"], "rows": [["bob", "value"]], and rows that follow their heading directly.
func listedColumn(c *detect.Cursor, a field.Assignment) {
	const longestLink = 32
	text := c.Text
	floor := max(0, a.Name.Start-longestCommand)
	open := floor + strings.LastIndexAny(text[floor:a.Name.Start], "[]()")
	if open < floor || !chars.OneOf(text[open], "[(") {
		return
	}
	heading, i := listItems(text, open)
	column := heading.columnEndingAt(a.Name.End)
	link := strings.IndexByte(text[i:min(len(text), i+longestLink)], text[open])
	if column < 0 || link < 0 || text[i] != ',' {
		return
	}
	if i += link; chars.ByteAt(text, chars.JSONSpaceEnd(text, i+1)) == text[open] {
		i = chars.JSONSpaceEnd(text, i+1)
	}
	for chars.ByteAt(text, i) == text[open] {
		r, end := listItems(text, i)
		if r.count != heading.count || isHeadingAgain(text, a, r.cells[column]) {
			return
		}
		offerCell(c, a.WeakIf(true), r.cells[column])
		if c.Furthest = max(c.Furthest, end); chars.ByteAt(text, end) != ',' {
			return
		}
		i = chars.JSONSpaceEnd(text, end+1)
	}
}

// listItems returns the scalars of the list that opens at i, and the position after it. Any other list has none.
func listItems(text string, i int) (r row, end int) {
	for r.count < mostCells {
		i = chars.JSONSpaceEnd(text, i+1)
		item := chars.Range{Start: i, End: chars.Name.End(text, i)}
		next := item.End
		if chars.IsQuoteAt(text, i) {
			item, next = argumentAt(text, i)
		}
		r.cells[r.count], r.count = item, r.count+1
		if i = chars.JSONSpaceEnd(text, next); chars.OneOf(chars.ByteAt(text, i), "])") {
			return r, i + 1
		}
		if chars.ByteAt(text, i) != ',' {
			break
		}
	}
	return row{}, min(i, len(text))
}
