package scan

import (
	"net/netip"
	"strings"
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
	return !alnum.at(n.text, n.groups[octets-1].end)
}

func (s *Scanner) findIPv4(n *number) int {
	if !s.detectors.enabled[ipAddress] || !n.isIPv4() {
		return 0
	}
	start := n.groups[0].start
	// Chrome/120.0.0.0 is a version too, but not the host in http://10.0.0.1.
	isProduct := byteAt(s.text, start-1) == '/' && letters.at(s.text, start-2) && upper.at(s.text, letters.start(s.text, start-1, max(0, start-longestName)))
	if isProduct || s.nearby(n).cues&cueReference != 0 {
		return 0
	}
	s.report(ipAddress, start, n.groups[3].end)
	return 4
}

// findIPv6 makes its own pass, so that only those who turn it on pay for every colon.
func (s *Scanner) findIPv6() {
	const longestAddress = 45
	text := s.text
	for end := 0; ; {
		colon := strings.IndexByte(text[end:], ':')
		if colon < 0 {
			return
		}
		colon += end
		start := min(colon, pastEscape(text, hex.start(text, colon, end)))
		if !startsWord(text, start) || colon-start > 4 {
			end = colon + 1
			continue
		}
		for end = colon; byteAt(text, end) == ':' || byteAt(text, end) == '.' && digits.at(text, end+1); {
			end = hex.end(text, end+1)
		}
		address := text[start:end]
		if !strings.HasSuffix(address, "::") {
			address = strings.TrimSuffix(address, ":")
		}
		if len(address) <= longestAddress && !wordChars.at(text, start+len(address)) && isIPv6(address) {
			s.report(ipAddress, start, start+len(address))
		}
	}
}

// isIPv6 leaves out what is too short to tell from a::b in code, or from a slice's ::2.
func isIPv6(address string) bool {
	colons := strings.Count(address, ":")
	if len(address) < len("fe80::1") || charsIn(address)&digits == 0 || colons != 7 && !strings.Contains(address, "::") {
		return false
	}
	_, err := netip.ParseAddr(address)
	return err == nil
}
