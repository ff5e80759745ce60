package scan

// fileTypes end names such as logo@2x.png, which look like addresses. None is a top-level domain.
var fileTypes = newWordSet("png jpg jpeg gif svg webp avif ico js mjs cjs ts jsx tsx css json yaml yml txt html tgz gz jar lock service socket timer")

func (s *Scanner) visitEmail(at int) {
	text := s.text
	if at < s.done.userinfo || isVersion(text, at+1) {
		return
	}
	end := domainEnd(text, at+1)
	if end < 0 {
		return
	}
	start := localPartStart(text, at)
	// In w@x.transpose(), the at sign multiplies matrices.
	isCall := byteAt(text, end) == '(' && (byteAt(text, end+1) == ')' || end-letters.start(text, end, at) > len("info"))
	if start == at || isCall || isRemote(text, start, at, end) {
		return
	}
	s.report(email, start, end)
}

// isVersion recognises the end of pkg@1.0.0-beta.rc.
func isVersion(text string, i int) bool {
	if byteAt(text, i) == 'v' {
		i++
	}
	end := digits.end(text, i)
	return end > i && byteAt(text, end) == '.' && digits.at(text, end+1)
}

// isRemote recognises git@host and user@host:path/to/file.
func isRemote(text string, start, at, end int) bool {
	if text[start:at] == "git" {
		return true
	}
	if byteAt(text, end) != ':' {
		return false
	}
	path := text[end+1 : (url64|dot|slash|tilde).end(text, end+1)]
	return oneOf(byteAt(path, 0), "/~") || hasSuffixFold(path, ".git")
}

// domainEnd returns the end of the last label that can be a top-level domain, or -1.
func domainEnd(text string, i int) int {
	end := -1
	for labels := 1; ; labels++ {
		label := i
		for width := 1; width > 0; i += width {
			i = (alnum | hyphen).end(text, i)
			width = accentedLetterAt(text, i)
		}
		if i == label {
			return end
		}
		if name := letters.end(text, label); labels > 1 && name-label >= 2 {
			switch {
			case fileTypes.has(text[label:name]):
				end = -1
			case hasPrefixFold(text[label:], "xn--"):
				end = i
			default:
				end = name
			}
		}
		if byteAt(text, i) != '.' {
			return end
		}
		i++
	}
}

func localPartStart(text string, at int) int {
	const local = url64 | dot | plus
	start := at
	for {
		start = local.start(text, start, 0)
		past := pastEscape(text, start)
		if past > start {
			escape := backslashesStart(text, start)
			if accentedLetterAt(text, escape) == 0 {
				start = min(past, at)
				break
			}
			start = escape
		} else if start >= 2 && text[start-1] >= 0x80 && accentedLetterAt(text, start-2) == 2 {
			start -= 2
		} else if isApostrophe(text, start-1) {
			start--
		} else {
			break
		}
	}
	for i := at - 1; i > start; i-- {
		if text[i] == '.' && text[i-1] == '.' && i+1 < at {
			start = i + 1
		}
	}
	for start < at && (dot | plus | hyphen).has(text[start]) {
		start++
	}
	return start
}

// isApostrophe tells o'brien from the quote in Python's b'...' and f'...'.
func isApostrophe(text string, i int) bool {
	return byteAt(text, i) == '\'' && letters.at(text, i+1) && letters.at(text, i-1) &&
		(letters.at(text, i-2) || !oneOf(toLower(text[i-1]), "bfru"))
}

// accentedLetterAt returns the width of a Latin letter with an accent, raw or escaped, or 0.
func accentedLetterAt(text string, i int) int {
	var r rune
	width := 2
	switch c := byteAt(text, i); {
	case c >= 0xc3 && c <= 0xc9 && byteAt(text, i+1)&0xc0 == 0x80:
		r = rune(c&0x1f)<<6 | rune(text[i+1]&0x3f)
	case c == '\\':
		after := backslashesEnd(text, i)
		if byteAt(text, after) == 'u' {
			r, _ = hexValue(text, after+1, 4)
			width = after + 5 - i
		}
	}
	if r < 'À' || r > 'ɏ' || r == '×' || r == '÷' {
		return 0
	}
	return width
}
