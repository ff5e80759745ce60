package numeric

import (
	"net/netip"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

func (n *number) isIPv4() bool {
	const octets = 4
	if n.count < octets {
		return false
	}
	for i, g := range n.groups[:octets] {
		if g.length() > 3 || g.length() == 3 && n.digitsOf(i) > "255" || (g.joint == byDot) != (i < octets-1) {
			return false
		}
	}
	return !chars.Alnum.At(n.text, n.groups[octets-1].End)
}

func findIPv4(c *detect.Cursor, n *number) int {
	if !c.Wants(IPAddress) || !n.isIPv4() {
		return 0
	}
	start := n.groups[0].Start
	// Chrome/120.0.0.0 is a version too, but not the host in http://10.0.0.1.
	isProduct := chars.ByteAt(c.Text, start-1) == '/' && chars.Letters.At(c.Text, start-2) && chars.Upper.At(c.Text, chars.Letters.Start(c.Text, start-1, max(0, start-lexicon.LongestName)))
	if isProduct || wordsBefore(c, n).Cues&lexicon.Reference != 0 {
		return 0
	}
	c.Report(IPAddress, start, n.groups[3].End)
	return 4
}

func findIPv6(c *detect.Cursor, _ int) {
	const longestAddress = 45
	text := c.Text
	for end := 0; ; {
		colon := strings.IndexByte(text[end:], ':')
		if colon < 0 {
			return
		}
		colon += end
		start := min(colon, chars.PastEscape(text, chars.Hex.Start(text, colon, end)))
		if !chars.StartsWord(text, start) || colon-start > 4 {
			end = colon + 1
			continue
		}
		for end = colon; chars.ByteAt(text, end) == ':' || chars.ByteAt(text, end) == '.' && chars.Digits.At(text, end+1); {
			end = chars.Hex.End(text, end+1)
		}
		address := text[start:end]
		if !strings.HasSuffix(address, "::") {
			address = strings.TrimSuffix(address, ":")
		}
		if len(address) <= longestAddress && !chars.Word.At(text, start+len(address)) && isIPv6(address) {
			c.Report(IPAddress, start, start+len(address))
		}
	}
}

// isIPv6 leaves out what is too short to tell from a::b in code, or from a slice's ::2.
func isIPv6(address string) bool {
	colons := strings.Count(address, ":")
	if len(address) < len("fe80::1") || chars.In(address)&chars.Digits == 0 || colons != 7 && !strings.Contains(address, "::") {
		return false
	}
	_, err := netip.ParseAddr(address)
	return err == nil
}
