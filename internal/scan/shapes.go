package scan

// The formats that a prefix, an alphabet and a length do not describe.

func webToken(s *Scanner, start int) extent {
	const shortestHeader, shortestEncryptedPart, mostParts = 16, 16, 5
	text := s.text
	if start < s.done.jwt {
		return extent{}
	}
	end := url64.end(text, start)
	s.done.jwt = end
	if end-start < shortestHeader || byteAt(text, end) != '.' {
		return extent{}
	}
	// Two parts are enough when the second is JSON too: the token is unsigned, or was cut.
	valid := hasPrefixFold(text[end:], ".ey")
	found := extent{start, start}
	for parts := 2; parts <= mostParts && byteAt(text, end) == '.'; parts++ {
		next := url64.end(text, end+1)
		length := next - end - 1
		if length == 0 && parts > 2 || parts > 3 && length < shortestEncryptedPart {
			break
		}
		end = next
		if valid = valid || parts > 2; valid {
			found.end = end
		}
	}
	return found
}

func installationToken(s *Scanner, start int) extent {
	id := start + len("ghs_")
	idEnd := alnum.end(s.text, id)
	if idEnd == id || !hasPrefixFold(s.text[idEnd:], "_eyj") {
		return extent{}
	}
	return extent{start, max(url64.end(s.text, idEnd), webToken(s, idEnd+1).end)}
}

func databricksToken(s *Scanner, start int) extent {
	text, body := s.text, start+len("dapi")
	if hex.end(text, body)-body < 32 {
		return extent{}
	}
	end := alnum.end(text, body)
	if byteAt(text, end) == '-' && digits.at(text, end+1) {
		end = digits.end(text, end+1)
	}
	return extent{start, end}
}

func telegramToken(s *Scanner, start int) extent {
	text, colon := s.text, start-1
	id := pastEscape(text, digits.start(text, colon, max(0, colon-12)))
	end := url64.end(text, start)
	length, chars := end-start, charsIn(text[start:end])
	issued := hasPrefixFold(text[start:], "aa") || length == 35
	if colon-id < 6 || digits.at(text, id-1) && pastEscape(text, id-1) != id || length < 34 || !issued || chars&upperRest == 0 || chars&lower == 0 {
		return extent{}
	}
	return extent{id, end}
}
