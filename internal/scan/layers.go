package scan

import "unsafe"

// Detectors read \n, \" and escaped non-Latin text in place, as the ends of words.
// Around an escape that can be part of a finding, such as \u0040 or %40, the
// text is decoded and scanned once more, and the findings of both readings count.

// visitEscape notes the lines around the escape at i, if it can hide part of a finding.
func (s *Scanner) visitEscape(i int) {
	text := s.text
	if !hidesCharacter(text, i) {
		return
	}
	floor := 0
	if n := len(s.escaped); n > 0 {
		last := &s.escaped[n-1]
		if floor = last.end; i-escapeMargin <= floor {
			if i+escapeMargin > floor {
				last.end = lineEnd(text, i+escapeMargin)
			}
			return
		}
	}
	s.escaped = append(s.escaped, extent{lineStart(text, i-escapeMargin, floor), lineEnd(text, i+escapeMargin)})
}

func hidesCharacter(text string, i int) bool {
	if text[i] == '%' {
		_, ok := hexValue(text, i+1, 2)
		return ok
	}
	r, _ := numericEscape(text, i)
	isPrintable := r >= ' ' && r <= '~' && r != '&'
	return isPrintable || byteAt(text, i+1) == '/' || wideSeparator(r) != none && alnum.at(text, backslashesStart(text, i)-1)
}

func lineStart(text string, i, floor int) int {
	for i > floor && !followsLineBreak(text, i) {
		i--
	}
	return max(i, floor)
}

func lineEnd(text string, i int) int {
	for ; i < len(text); i++ {
		if c := text[i]; c == '\n' || c == '\\' && byteAt(text, i+1) == 'n' {
			return backslashesStart(text, i)
		}
	}
	return len(text)
}

func (s *Scanner) findBehindEscapes() {
	for _, part := range s.escaped {
		mode := s.mode
		if mode.Field.secret = notSecret; part.start > 0 {
			mode.Field = Field{}
		}
		s.scanDecoded(part, func(inner *Scanner, decoded string) { inner.collect(decoded, mode) })
	}
}

// scanDecoded has the next layer's scanner read a part with one layer of escapes
// removed, and takes over its findings, which must be resolved. It reports whether there was an escape.
func (s *Scanner) scanDecoded(part extent, read func(inner *Scanner, decoded string)) bool {
	raw := s.text[part.start:part.end]
	if s.layer == deepestLayer {
		return false
	}
	s.decoded = appendDecoded(s.decoded[:0], raw)
	changed := len(s.decoded) < len(raw)
	if changed {
		if s.inner == nil {
			s.inner = &Scanner{detectors: s.detectors, layer: s.layer + 1}
		}
		// The view ends with this call: findings hold positions, never text.
		read(s.inner, unsafe.String(unsafe.SliceData(s.decoded), len(s.decoded)))
		offsets := offsetMap{text: raw}
		for _, f := range s.inner.found {
			f.Start = part.start + offsets.rawOffset(f.Start)
			f.End = part.start + offsets.rawOffset(f.End)
			s.add(f)
		}
		s.inner.text = ""
		if cap(s.inner.found) > mostKeptFindings {
			s.inner.found = nil
		}
	}
	if cap(s.decoded) > mostKeptBytes {
		s.decoded = nil
	}
	return changed
}
