package chars

// LineBreakAt returns the width of a line break, raw or escaped at any depth, or 0.
func LineBreakAt(text string, i int) int {
	after := BackslashesEnd(text, i)
	if c := ByteAt(text, after); after > i && OneOf(c, "nr") || after == i && LineBreak.Has(c) {
		return after + 1 - i
	}
	return 0
}

func FollowsLineBreak(text string, i int) bool {
	return LineBreak.At(text, i-1) || OneOf(ByteAt(text, i-1), "nr") && ByteAt(text, i-2) == '\\'
}

// JSONSpaceEnd and JSONSpaceStart skip white space, raw or escaped.
func JSONSpaceEnd(text string, i int) int {
	for {
		i = Space.End(text, i)
		after := BackslashesEnd(text, i)
		if after == i || !OneOf(ByteAt(text, after), "nrt") {
			return i
		}
		i = after + 1
	}
}

func JSONSpaceStart(text string, i int) int {
	for {
		i = Space.Start(text, i, 0)
		if !OneOf(ByteAt(text, i-1), "nrt") || ByteAt(text, i-2) != '\\' {
			return i
		}
		i = BackslashesStart(text, i-1)
	}
}

// LineStart returns the start, not before floor, of the line that holds a position.
func LineStart(text string, i, floor int) int {
	for ; i > floor && !FollowsLineBreak(text, i); i-- {
		// The last byte is known to end no break, and the first of these eight could be an escaped one's n.
		for i-9 >= floor && i <= len(text) && mayBreakLine(EightAt(text, i-9)) == 0 {
			i -= 7
		}
	}
	return max(i, floor)
}

// LineEnd returns the start of the next line break, or the end of the text.
func LineEnd(text string, i int) int {
	for ; i < len(text); i++ {
		for i+8 < len(text) && mayBreakLine(EightAt(text, i)) == 0 {
			i += 8
		}
		if c := text[i]; c == '\n' || c == '\\' && ByteAt(text, i+1) == 'n' {
			return BackslashesStart(text, i)
		}
	}
	return len(text)
}

func mayBreakLine(e Eight) Eight { return e.Equal('\n') | e.Equal('\r') | e.Equal('\\') }
