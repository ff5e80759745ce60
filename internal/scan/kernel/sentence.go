package kernel

// Some literals are common words, which matter only if a value follows. The kernel
// passes over them where the rest of their sentence is words, spaces and commas.

// sentenceReach is how far away the full stop can be.
const sentenceReach = 96

// The bits of marks.
const (
	isStop = 1 << iota
	followsStop
	precedesWord
)

// marks has n for the escape of a line break.
var marks = [256]uint8{
	'.': isStop, '?': isStop, '\\': followsStop, 'n': precedesWord,
	' ': followsStop | precedesWord, '"': followsStop | precedesWord, '\n': followsStop | precedesWord,
}

// endsInProse reports whether a word starts at a position, and only plain ones follow in its sentence. A capital can follow a space.
func endsInProse(text string, at int) bool {
	if at == 0 || at+sentenceReach+2 > len(text) || marks[text[at-1]]&precedesWord == 0 {
		return false
	}
	end := at
	for ; end < at+sentenceReach; end++ {
		c := text[end]
		if text[end-1] == ' ' {
			c |= 'a' - 'A'
		}
		if c-'a' > 'z'-'a' && c != ' ' && (c != ',' || text[end+1] != ' ') {
			break
		}
	}
	return marks[text[end]]&isStop != 0 && marks[text[end+1]]&followsStop != 0
}
