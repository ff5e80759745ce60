package scan

// dismissNumber is the quick way out for the ids, hashes, dates and sums that most candidates are.
func (s *Scanner) dismissNumber(at int) bool {
	text := s.text
	start, end := digits.start(text, at, max(0, at-longestCard)), digits.end(text, at)
	switch {
	case s.isHarmlessInteger(start, end):
	case s.isInsideHash(start):
		end = hex.longEnd(text, end)
	case isDate(text, end-len("2026-03")):
		end += len("-14")
	case isDate(text, end-len("2026-03-14")):
	default:
		return !s.detectors.enabled[ipAddress] && !hasDigitsOfAPhone(text, at)
	}
	s.done.number = end
	return true
}

// isHarmlessInteger relies on this: under a card's length, a number without separators
// is a finding only beside a word, a plus sign or an IBAN's letters.
func (s *Scanner) isHarmlessInteger(start, end int) bool {
	text := s.text
	if end-start >= shortestCard || !oneOf(byteAt(text, start-1), `/=":#,[`) || end < len(text) && !oneOf(text[end], "/?&\",]}\n") {
		return false
	}
	// In a path, only a number of a whole SSN's length or more is worth reading the words before it.
	shortest := shortestPhone
	if text[start-1] == '/' {
		shortest = len("512447093")
	}
	return end-start < shortest || cuesBefore(text, start, s.mode.Field.cues).cues&(cuePhone|cueSSN) == 0
}

// isInsideHash recognises digits after a hex letter in a word that does not start as an IBAN does.
func (s *Scanner) isInsideHash(start int) bool {
	text := s.text
	if !lowerHex.at(text, start-1) || !hex.at(text, start-2) {
		return false
	}
	word := alnum.start(text, start, max(0, start-longestName))
	return byteAt(text, word-1) != '\\' && ibanLengths.of(text[word:word+2]) == 0 && hex.holds(text[word:start])
}

// isDate recognises 2026-03-14 where no other digits join it.
func isDate(text string, i int) bool {
	const length = len("2026-03-14")
	if i < 0 || i+length > len(text) || text[i+4] != '-' || text[i+7] != '-' {
		return false
	}
	isYear := (text[i:i+2] == "20" || text[i:i+2] == "19") && digits.end(text, i) == i+4
	return isYear && digits.end(text, i+5) == i+7 && digits.end(text, i+8) == i+length &&
		!oneOf(byteAt(text, i-1), "-.+") && !digits.at(text, i-1) && !digits.at(text, i-2) && !digits.at(text, i+length+1)
}

// hasDigitsOfAPhone relies on this: no finding but an IP address has fewer digits.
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
