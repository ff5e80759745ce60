package words

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Shape is how a word uses capitals.
type Shape uint8

const (
	NoWord Shape = iota
	Lower
	Capitalised
	// Upper includes a single capital.
	Upper
	// Mixed is a name in code, such as getUser or HttpClient.
	Mixed
	// Uncased is in a script without capitals.
	Uncased
)

// Word is a run of letters, raw or escaped.
type Word struct {
	Start, End int
	Class      Class
	// tail holds the last tailLetters letters, in lower case and without accents.
	tail    uint64
	Letters uint8
	Shape   Shape
	script  uint8
}

const letterBits, tailLetters = 5, 12

// pack moves the low letterBits bits of each byte together.
func pack(x uint64) uint64 {
	x = x&0x001f001f001f001f | x&0x1f001f001f001f00>>3
	x = x&0x000003ff000003ff | x&0x03ff000003ff0000>>6
	return x&0xfffff | x>>32<<20
}

// Is reports whether the word has any of the classes.
func (w *Word) Is(class Class) bool { return w.Class&class != 0 }

// HasCapital reports whether the word is written as names are.
func (w *Word) HasCapital() bool { return w.Shape == Capitalised || w.Shape == Upper }

// MonthNumber is 0 for a word that is no month.
func (w *Word) MonthNumber() int { return int(w.Class & Month / firstMonth) }

func (w *Word) key() uint64 { return w.tail&(1<<60-1) ^ uint64(w.Letters+w.script)<<60 }

func endingKey(tail uint64, letters uint8) uint64 { return tail&(1<<(letterBits*letters)-1) | 1<<59 }

// Ending returns the classes of the word's longest known ending, if more than a letter comes before it.
func (w *Word) Ending() Class {
	const shortestStem = 2
	if w.Letters <= shortestStem+3 || w.script != 0 {
		return 0
	}
	lengths := known.endingLengths[w.tail%uint64(len(known.endingLengths))] & (2<<min(w.Letters-shortestStem, longestEnding) - 1)
	for lengths != 0 {
		length := uint8(bits.Len16(lengths) - 1)
		if class := known.classOf(endingKey(w.tail, length)); class != 0 {
			return class
		}
		lengths &^= 1 << length
	}
	return 0
}

// IsPlural reports whether the word is a known one with an s.
func (w *Word) IsPlural() bool {
	singular := Word{tail: w.tail >> letterBits, Letters: w.Letters - 1}
	return w.tail&31 == 's'&31 && w.script == 0 && known.classOf(singular.key())&(Common|FirstName|Surname) == Common
}

// longestWord bounds how much is read at once.
const longestWord = 48

// Read returns the word that starts at i, which is empty if no letter is there.
func Read(text string, i int) (w Word) {
	w.Read(text, i)
	return w
}

// Read spares the copy of a word, which costs as much as reading a short one.
func (w *Word) Read(text string, i int) {
	if i+8 >= len(text) {
		w.readAny(text, i)
		return
	}
	// Most words are short and in ASCII, and have no capital or one.
	x := binary.BigEndian.Uint64([]byte(text[i : i+8]))
	count := leadingLetters(x)
	next, small := text[i+count], x|^uint64(0)>>uint(8*count)
	if Bit(uint(count-2) >= 6)|Bit(next >= utf8.RuneSelf)|Bit(^small<<8&caseBits != 0) != 0 || next == '\\' && !isShortEscape(chars.ByteAt(text, i+count+1)) {
		w.readAny(text, i)
		return
	}
	w.Start, w.End, w.tail = i, i+count, pack(x>>(uint(64-8*count)&63))
	w.Letters, w.Shape, w.script = uint8(count), Capitalised-Shape(x>>61&1), 0
	w.Class = known.classOf(w.key())
}

func isShortEscape(c byte) bool { return c == '"' || c == 'n' }

func (w *Word) readAny(text string, i int) {
	*w = Word{}
	var tail, capitals uint64
	start, letters := i, 0
	for i+8 <= len(text) && letters <= 8 {
		x := binary.BigEndian.Uint64([]byte(text[i : i+8]))
		count := leadingLetters(x)
		// The product gathers the bit that a capital lacks from each byte.
		tail, capitals = tail<<(count*letterBits)|pack(x>>(64-8*count)), capitals<<count|^x>>5&eachByte*0x0102040810204080>>(64-count)
		if i, letters = i+count, letters+count; count < 8 {
			break
		}
	}
	for i < len(text) && letters < longestWord {
		if c := text[i]; c|0x20-'a' < 26 {
			tail, capitals = tail<<letterBits|uint64(c&31), capitals<<1|uint64(^c>>5&1)
			i, letters = i+1, letters+1
			continue
		} else if c < utf8.RuneSelf && (c != '\\' || isShortEscape(chars.ByteAt(text, i+1))) {
			break
		}
		r, next := chars.RuneAt(text, i)
		code, script, isCapital := letterOf(r)
		if code == 0 || letters > 0 && (script == uncasedScript) != (w.script == uncasedScript) {
			break
		}
		if tail, capitals = tail<<letterBits|code, capitals<<1; isCapital {
			capitals |= 1
		}
		if r == 'ß' {
			tail, capitals, letters = tail<<letterBits|code, capitals<<1|capitals>>1&1, letters+1
		}
		i, letters, w.script = next, letters+1, script
	}
	w.Start, w.End, w.tail, w.Letters = start, i, tail, uint8(letters)
	switch {
	case letters == 0:
		return
	case w.script == uncasedScript:
		w.Shape = Uncased
		return
	case capitals == 0:
		w.Shape = Lower
	case capitals == 1<<letters-1:
		w.Shape = Upper
	case capitals == 1<<(letters-1):
		w.Shape = Capitalised
	case bits.OnesCount64(capitals) == 2 && hasSurnamePrefix(text[start:i]):
		w.Shape, w.Class = Capitalised, Surname
		return
	default:
		w.Shape = Mixed
	}
	w.Class = known.classOf(w.key())
}

// hasSurnamePrefix recognises McAllister and DeLuca.
func hasSurnamePrefix(word string) bool {
	switch word[:chars.Lower.End(word, 1)] {
	case "Mc", "De", "Di", "La", "Le", "Van":
		return true
	default:
		return false
	}
}

const otherScript, uncasedScript = 5, 9

// latinLetters has the plain letter for each character from À to ž.
const latinLetters = "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty" +
	"aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz"

// letterOf returns a code of letterBits bits, which is 0 for what is no letter.
func letterOf(r rune) (code uint64, script uint8, isCapital bool) {
	switch {
	case r < 'À':
		return 0, 0, false
	case int(r-'À') < len(latinLetters):
		return uint64(latinLetters[r-'À'] & 31), 0, unicode.IsUpper(r)
	case r >= 'А' && r <= 'я':
		return uint64(r-'А')%32%31 + 1, otherScript, r < 'а'
	case r >= 0x2000 && r < 0x2c00 || !unicode.IsLetter(r) && !unicode.IsMark(r):
		return 0, 0, false
	case r >= 0x590 && (r < 0x1e00 || r >= 0x2000):
		return 1, uncasedScript, false
	default:
		return uint64(unicode.ToLower(r))%31 + 1, otherScript, unicode.IsUpper(r)
	}
}

// IsCasedLetter reports whether a character is a letter of a script that has capitals.
func IsCasedLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return chars.Letters.Has(byte(r))
	}
	code, script, _ := letterOf(r)
	return code != 0 && script != uncasedScript
}

// IsCapital reports whether a character is a capital letter.
func IsCapital(r rune) bool {
	if r >= 0x590 && r < 0x1e00 || r >= 0x2000 {
		return false
	}
	_, _, isCapital := letterOf(r)
	return isCapital
}

// In yields the words of a text from a position on.
func In(text string, i int) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		for i < len(text) {
			w := Read(text, i)
			if w.Shape == NoWord {
				_, i = chars.RuneAt(text, i)
			} else if i = w.End; !yield(w) {
				return
			}
		}
	}
}

// Fold returns a text's letters and digits in lower case, with one space between words.
func Fold(text string) string {
	var folded []rune
	apart := false
	for _, r := range text {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) {
			apart = len(folded) > 0
			continue
		}
		if apart {
			folded = append(folded, ' ')
		}
		folded, apart = append(folded, unicode.ToLower(r)), false
	}
	return string(folded)
}
