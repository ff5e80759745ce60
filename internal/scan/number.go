package scan

import "unicode/utf8"

// separator is what stands between two groups of digits.
type separator uint8

const (
	none separator = iota
	bySpace
	byHyphen
	byDot
	byOpening
	byClosing
)

func wideSeparator(r rune) separator {
	switch r {
	case '\u00a0', '\u2007', '\u2009', '\u202f':
		return bySpace
	case '\u2010', '\u2011', '\u2012', '\u2013':
		return byHyphen
	default:
		return none
	}
}

// separatorAt reads one separating character.
func separatorAt(text string, i int) (sep separator, width int) {
	switch c := byteAt(text, i); c {
	case ' ':
		return bySpace, 1
	case '-':
		return byHyphen, 1
	case '.':
		return byDot, 1
	case '(':
		return byOpening, 1
	case ')':
		return byClosing, 1
	case 0xc2, 0xe2:
		r, width := utf8.DecodeRuneInString(text[i:])
		return wideSeparator(r), width
	default:
		return none, 0
	}
}

// nextGroup returns the start of the digits that continue a number after i, and what joins them to it.
func nextGroup(text string, i int, plusIsSpace bool) (int, separator) {
	joint, spaces := none, 0
	for count := range 4 {
		sep, width := separatorAt(text, i)
		if plusIsSpace && byteAt(text, i) == '+' {
			sep, width = bySpace, 1
		}
		switch {
		case digits.at(text, i) && count > 0 && (joint != byDot || count == 1) && (joint != byHyphen || spaces != 1):
			return i, joint
		case sep == none:
			return i, none
		case sep == bySpace:
			spaces++
		}
		joint, i = max(joint, sep), i+width
		if joint == bySpace && spaces > 1 {
			break
		}
	}
	return i, none
}

// mostGroups is enough for a card written in pairs.
const mostGroups = 10

type group struct {
	extent
	// joint is what joins it to the next group.
	joint separator
}

func (g group) length() int { return g.end - g.start }

// number is a window on a run of digit groups.
type number struct {
	text   string
	groups [mostGroups]group
	count  int
	// opensRun is set when no group, or only a finding, stands before the window.
	opensRun bool
	// equalBefore counts the groups right before the window that are as long as its first.
	equalBefore int
	plusIsSpace bool
	// next is the start of the first group after the window, or 0.
	next int
}

func (n *number) fill() {
	for n.next > 0 && n.count < mostGroups {
		n.read(n.next)
	}
}

func (n *number) read(start int) {
	end := digits.end(n.text, start)
	next, joint := nextGroup(n.text, end, n.plusIsSpace)
	n.groups[n.count] = group{extent{start, end}, joint}
	n.count++
	if n.next = next; joint == none {
		n.next = 0
	}
}

func (n *number) drop(count int) {
	n.count = copy(n.groups[:], n.groups[count:n.count])
	n.fill()
}

// digitsIn counts the digits of the first groups.
func (n *number) digitsIn(groups int) (total int) {
	for _, g := range n.groups[:groups] {
		total += g.length()
	}
	return total
}

// hasLayout reports whether the window starts with groups of these lengths.
func (n *number) hasLayout(lengths ...int) bool {
	if n.count < len(lengths) {
		return false
	}
	for i, length := range lengths {
		if n.groups[i].length() != length {
			return false
		}
	}
	return true
}

// endsAfter reports whether a number can end with the given count of groups.
func (n *number) endsAfter(groups int) bool {
	last := n.groups[groups-1]
	return last.joint != byHyphen && last.joint != byDot && !wordChars.at(n.text, last.end)
}

// isGlued reports whether the window continues an identifier, as in ORD-2026-0042.
func (n *number) isGlued() bool {
	start := n.groups[0].start
	return oneOf(byteAt(n.text, start-1), "_-") && alnum.at(n.text, start-2) && pastEscape(n.text, start-2) != start-1
}

func (s *Scanner) nearby(n *number) nearby {
	return cuesBefore(s.text, n.groups[0].start, s.mode.Field.cues)
}

// visitNumber tries the numeric detectors along the run of digit groups around at.
func (s *Scanner) visitNumber(at int) {
	text := s.text
	if s.isHarmlessInteger(at) || !s.detectors.enabled[ipAddress] && !hasDigitsOfAPhone(text, at) {
		return
	}
	start := s.numberStart(at)
	if s.mode.SecretsOnly || !digits.at(text, start) {
		s.done.number = digits.end(text, at)
		return
	}
	if end := s.findIBAN(start); end > 0 {
		if start = end; !digits.at(text, start) {
			var joint separator
			if start, joint = nextGroup(text, end, false); joint == none {
				s.done.number = end
				return
			}
		}
	}
	n := number{text: text, opensRun: true, plusIsSpace: oneOf(byteAt(text, start-1), "=+") && (text[start-1] == '=' || !blank.at(text, start-2))}
	n.read(start)
	n.fill()
	// Digits that touch a letter, and the fraction of ".25", start no number.
	canStart := startsWord(text, start) || text[start-1] == '_'
	canStart = canStart && (byteAt(text, start-1) != '.' || letters.at(text, start-2))
	for n.count > 0 {
		used := 0
		if canStart {
			used = s.findNumber(&n)
		}
		first := n.groups[0]
		if n.opensRun = used > 0; used == 0 {
			used = 1
		}
		last := n.groups[used-1]
		s.done.number = last.end
		canStart = n.opensRun || last.joint != byHyphen && last.joint != byDot
		n.drop(used)
		if n.equalBefore++; n.opensRun || first.length() != n.groups[0].length() {
			n.equalBefore = 0
		}
	}
}

// hasDigitsOfAPhone is the quick way out for sums and prices: no finding but an IP address has fewer digits.
func hasDigitsOfAPhone(text string, at int) bool {
	const longestGap = 9
	count := 0
	for _, step := range [...]int{1, -1} {
		for i, gap := at+min(step, 0), 0; uint(i) < uint(len(text)) && gap <= longestGap && count < shortestPhone; i += step {
			classes := textClasses.spread[text[i]]
			if classes&(1<<(8*classBreaksNumber)) != 0 {
				break
			}
			digit := int(classes >> (8 * classDigit) & 1)
			count, gap = count+digit, (gap+1)*(1-digit)
		}
	}
	return count >= shortestPhone
}

// isHarmlessInteger is the quick way out for ids and counts. Under a card's length,
// a number without separators is a finding only beside a word, a plus sign or an IBAN's letters.
func (s *Scanner) isHarmlessInteger(at int) bool {
	text := s.text
	start, end := digits.start(text, at, max(0, at-shortestCard)), digits.end(text, at)
	if end-start >= shortestCard || !oneOf(byteAt(text, start-1), `/=":#,[`) || end < len(text) && !oneOf(text[end], "/?&\",]}\n") {
		return false
	}
	// In a path, only a number of a whole SSN's length or more is worth reading the words before it.
	shortest := shortestPhone
	if text[start-1] == '/' {
		shortest = len("512447093")
	}
	if end-start >= shortest && cuesBefore(text, start, s.mode.Field.cues).cues&(cuePhone|cueSSN) != 0 {
		return false
	}
	s.done.number = end
	return true
}

// findNumber returns how many groups at the start of the window were a finding.
func (s *Scanner) findNumber(n *number) int {
	if used := s.findInternationalPhone(n); used > 0 {
		return used
	}
	if used := s.findCard(n); used > 0 {
		return used
	}
	if used := s.findSSN(n); used > 0 {
		return used
	}
	if used := s.findIPv4(n); used > 0 {
		return used
	}
	return s.findNationalPhone(n)
}

// numberStart goes back from a candidate to the first group of its run.
func (s *Scanner) numberStart(at int) int {
	const longestJoint = 9
	text, floor := s.text, s.done.number
	start := digits.start(text, at, floor)
	for {
		if past := pastEscape(text, start); past > start {
			if next, joint := nextGroup(text, past, false); joint != none && !digits.at(text, past) {
				return next
			}
			return past
		}
		end := start
		for end > max(floor, start-longestJoint) && !digits.has(text[end-1]) {
			end--
		}
		if next, joint := nextGroup(text, end, true); end == floor || !digits.has(text[end-1]) || joint == none || next != start || text[end] == '+' && !s.mayBeFormEncoded(end) {
			return start
		}
		start = digits.start(text, end, floor)
	}
}

// mayBeFormEncoded reports whether the plus sign at i stands in a number that follows = or another plus sign.
func (s *Scanner) mayBeFormEncoded(i int) bool {
	const longestNumber = 32
	start := (digits | plus).start(s.text, i, max(0, i-longestNumber))
	return byteAt(s.text, start-1) == '=' || s.text[start] == '+' && !blank.at(s.text, start-1)
}
