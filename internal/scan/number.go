package scan

func (s *Scanner) nearby(n *number) nearby {
	return cuesBefore(s.text, n.groups[0].start, s.mode.Field.cues)
}

// visitNumber tries the numeric detectors along the run of digit groups around at.
func (s *Scanner) visitNumber(at int) {
	text := s.text
	if s.dismissNumber(at) {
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
