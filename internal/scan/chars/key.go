package chars

// KeyEnd goes to the end of the run, and leaves the dots that end a sentence.
func KeyEnd(text string, body int, alphabet Set) int {
	inner := alphabet &^ Dot
	end := inner.LongEnd(text, body)
	for alphabet&Dot != 0 && ByteAt(text, end) == '.' {
		next := Dot.End(text, end)
		if next-end > 2 || !inner.At(text, next) {
			break
		}
		end = inner.End(text, next)
	}
	for padding := 0; alphabet == Base64 && padding < 2 && ByteAt(text, end) == '='; padding++ {
		end++
	}
	return end
}

func CredentialEnd(text string, start int) int {
	end := KeyEnd(text, start, Credential)
	for end > start && ByteAt(text, end) == '=' {
		end++
	}
	return end
}

// Base64End reads through the slashes and plus signs that some JSON writers escape.
func Base64End(text string, i int) int {
	for {
		i = Base64.LongEnd(text, i)
		after := BackslashesEnd(text, i)
		switch {
		case after > i && ByteAt(text, after) == '/':
			i = after
		case after > i && (HasPrefixFold(text[after:], "u002b") || HasPrefixFold(text[after:], "u003d")):
			i = after + len("u002b")
		case ByteAt(text, i) == '=' && ByteAt(text, i+1) == '=':
			return i + 2
		case ByteAt(text, i) == '=':
			return i + 1
		default:
			return i
		}
	}
}
