package chars

// AfterContinuation returns the position after a backslash that continues its line, and that line's break, or i.
func AfterContinuation(text string, i int) int {
	after := BackslashesEnd(text, i)
	count := after - i
	// An escaped break has a power of two backslashes of its own.
	if count > 0 && LineBreak.At(text, after) {
		return AfterLineBreak(text, after)
	} else if count&(count-1) != 0 {
		return AfterLineBreak(text, i)
	}
	return i
}
