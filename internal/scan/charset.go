package scan

// charset is a union of the groups of ASCII characters below.
type charset uint16

const (
	digits charset = 1 << iota
	lowerHex
	lowerRest
	upperHex
	upperRest
	hyphen
	underscore
	plus
	slash
	dot
	tilde
	blank
	lineBreak
	other

	lower     = lowerHex | lowerRest
	upper     = upperHex | upperRest
	letters   = lower | upper
	alnum     = letters | digits
	hex       = digits | lowerHex | upperHex
	wordChars = alnum | underscore
	url64     = wordChars | hyphen
	base64    = alnum | plus | slash
	token     = url64 | base64
	space     = blank | lineBreak
)

var charsets = func() (table [256]charset) {
	for c := range table {
		table[c] = other
	}
	for set, chars := range map[charset]string{
		digits: "0123456789", lowerHex: "abcdef", lowerRest: "ghijklmnopqrstuvwxyz",
		upperHex: "ABCDEF", upperRest: "GHIJKLMNOPQRSTUVWXYZ",
		hyphen: "-", underscore: "_", plus: "+", slash: "/", dot: ".", tilde: "~", blank: " \t", lineBreak: "\r\n",
	} {
		for _, c := range []byte(chars) {
			table[c] = set
		}
	}
	return table
}()

func (set charset) has(c byte) bool { return charsets[c]&set != 0 }

// at reports whether text has a character of the set at i, which may be out of range.
func (set charset) at(text string, i int) bool {
	return uint(i) < uint(len(text)) && set.has(text[i])
}

// end returns the end of the run of the set's characters that starts at i.
func (set charset) end(text string, i int) int {
	for i < len(text) && set.has(text[i]) {
		i++
	}
	return i
}

// longEnd is end for a run that is likely to be long.
func (set charset) longEnd(text string, i int) int {
	for t := &charsets; i+8 <= len(text); i += 8 {
		b := text[i : i+8]
		if (t[b[0]]|t[b[1]]|t[b[2]]|t[b[3]]|t[b[4]]|t[b[5]]|t[b[6]]|t[b[7]])&^set != 0 {
			break
		}
	}
	return set.end(text, i)
}

// start returns the start, not before floor, of the run of the set's characters that ends at i.
func (set charset) start(text string, i, floor int) int {
	for i > floor && set.has(text[i-1]) {
		i--
	}
	return i
}

func (set charset) holds(text string) bool { return set.end(text, 0) == len(text) }

func (set charset) String() string {
	var chars []byte
	for c := range byte(128) {
		if set.has(c) {
			chars = append(chars, c)
		}
	}
	return string(chars)
}

// charsIn returns the groups that occur in text.
func charsIn(text string) (set charset) {
	for i := range len(text) {
		set |= charsets[text[i]]
	}
	return set
}

// byteAt returns text[i], or 0 out of range.
func byteAt(text string, i int) byte {
	if uint(i) < uint(len(text)) {
		return text[i]
	}
	return 0
}

func oneOf(c byte, chars string) bool {
	for i := range len(chars) {
		if chars[i] == c {
			return true
		}
	}
	return false
}
