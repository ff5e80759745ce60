// Package chars reads text in place, without allocating: sets of characters, words in any letter case, escapes and lines.
package chars

// Set is a union of the groups of ASCII characters below.
type Set uint16

const (
	Digits Set = 1 << iota
	LowerHex
	LowerRest
	UpperHex
	UpperRest
	Hyphen
	Underscore
	Plus
	Slash
	Dot
	Tilde
	Blank
	LineBreak
	Other

	Lower   = LowerHex | LowerRest
	Upper   = UpperHex | UpperRest
	Letters = Lower | Upper
	Alnum   = Letters | Digits
	Hex     = Digits | LowerHex | UpperHex
	Word    = Alnum | Underscore
	URL64   = Word | Hyphen
	Base64  = Alnum | Plus | Slash
	Token   = URL64 | Base64
	Space   = Blank | LineBreak
	// Name is what a field's name is made of, and Credential what follows Bearer.
	Name       = URL64 | Dot
	Credential = Token | Dot | Tilde
)

var groups = func() (table [256]Set) {
	for c := range table {
		table[c] = Other
	}
	for set, members := range map[Set]string{
		Digits: "0123456789", LowerHex: "abcdef", LowerRest: "ghijklmnopqrstuvwxyz",
		UpperHex: "ABCDEF", UpperRest: "GHIJKLMNOPQRSTUVWXYZ",
		Hyphen: "-", Underscore: "_", Plus: "+", Slash: "/", Dot: ".", Tilde: "~", Blank: " \t", LineBreak: "\r\n",
	} {
		for _, c := range []byte(members) {
			table[c] = set
		}
	}
	return table
}()

func (set Set) Has(c byte) bool { return groups[c]&set != 0 }

// At reports whether text has a character of the set at i, which may be out of range.
func (set Set) At(text string, i int) bool {
	return uint(i) < uint(len(text)) && set.Has(text[i])
}

// End returns the end of the run of the set's characters that starts at i.
func (set Set) End(text string, i int) int {
	for i < len(text) && set.Has(text[i]) {
		i++
	}
	return i
}

// LongEnd is End for a run that is likely to be long.
func (set Set) LongEnd(text string, i int) int {
	for t := &groups; i+8 <= len(text); i += 8 {
		b := text[i : i+8]
		if (t[b[0]]|t[b[1]]|t[b[2]]|t[b[3]]|t[b[4]]|t[b[5]]|t[b[6]]|t[b[7]])&^set != 0 {
			break
		}
	}
	return set.End(text, i)
}

// Start returns the start, not before floor, of the run of the set's characters that ends at i.
func (set Set) Start(text string, i, floor int) int {
	for i > floor && set.Has(text[i-1]) {
		i--
	}
	return i
}

func (set Set) Holds(text string) bool { return set.End(text, 0) == len(text) }

func (set Set) String() string {
	var members []byte
	for c := range byte(128) {
		if set.Has(c) {
			members = append(members, c)
		}
	}
	return string(members)
}

// In returns the groups that occur in text.
func In(text string) (set Set) {
	for t := &groups; len(text) >= 8; text = text[8:] {
		set |= t[text[0]] | t[text[1]] | t[text[2]] | t[text[3]] | t[text[4]] | t[text[5]] | t[text[6]] | t[text[7]]
	}
	for i := range len(text) {
		set |= groups[text[i]]
	}
	return set
}

// ByteAt returns text[i], or 0 out of range.
func ByteAt(text string, i int) byte {
	if uint(i) < uint(len(text)) {
		return text[i]
	}
	return 0
}

func OneOf(c byte, members string) bool {
	for i := range len(members) {
		if members[i] == c {
			return true
		}
	}
	return false
}

// ByteSet is for characters that the groups do not tell apart, where OneOf is too slow.
type ByteSet [256]bool

func NewByteSet(members string) (set ByteSet) {
	for _, c := range []byte(members) {
		set[c] = true
	}
	return set
}

// Range is a part of a text.
type Range struct{ Start, End int }

// Only returns the characters of a text that are in the set.
func Only(set Set, text string) string {
	kept := make([]byte, 0, len(text))
	for i := range len(text) {
		if set.Has(text[i]) {
			kept = append(kept, text[i])
		}
	}
	return string(kept)
}

// IsWideSpace and IsWideHyphen recognise what typography puts between the groups of a number.
func IsWideSpace(r rune) bool {
	return r == '\u00a0' || r == '\u2007' || r == '\u2009' || r == '\u202f'
}

func IsWideHyphen(r rune) bool { return r >= '\u2010' && r <= '\u2013' }
