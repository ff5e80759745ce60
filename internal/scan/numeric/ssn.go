package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

const ssnLength = 9

func findSSN(c *detect.Cursor, n *number) int {
	first := n.groups[0]
	var area, middle, serial string
	used, telling := 1, false
	switch {
	case n.hasLayout(3, 2, 4) && first.joint == n.groups[1].joint && first.joint <= byDot && n.endsAfter(3):
		area, middle, serial = n.digitsOf(0), n.digitsOf(1), n.digitsOf(2)
		used = 3
		telling = !n.isGlued() && area[0] != '9' && (first.joint == byHyphen || first.joint == bySpace && n.opensRun && n.count == 3 && !isInRowOfNumbers(c, first.Start, n.groups[2].End, 2) && !followsRequest(c.Text, first.Start))
	case n.hasLayout(ssnLength) && n.opensRun && n.endsAfter(1):
		all := n.digitsOf(0)
		area, middle, serial = all[:3], all[3:5], all[5:]
	default:
		return 0
	}
	if !isIssuedSSN(area, middle, serial) {
		return 0
	}
	if !telling && wordsBefore(c, n).Cues&lexicon.SSN == 0 {
		return 0
	}
	c.Report(SSN, first.Start, n.groups[used-1].End)
	return used
}

func isIssuedSSN(area, middle, serial string) bool {
	return area != "000" && area != "666" && middle != "00" && serial != "0000"
}

// valueOf reads a short group.
func (n *number) valueOf(i int) (value int) {
	for _, digit := range []byte(n.digitsOf(i)) {
		value = value*10 + int(digit-'0')
	}
	return value
}

func (n *number) digitsOf(i int) string { return n.text[n.groups[i].Start:n.groups[i].End] }

// followsRequest recognises the status, the size and the time in an access log.
func followsRequest(text string, i int) bool {
	before := text[:chars.BeforeQuote(text, max(0, i-1))]
	return strings.HasSuffix(before, " HTTP/1.1") || strings.HasSuffix(before, " HTTP/1.0") || strings.HasSuffix(before, " HTTP/2.0")
}
