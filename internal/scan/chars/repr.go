package chars

import "strings"

// Python prints a text of several lines in single quotes, with escaped breaks. Its first and last lines end at those.

func (l Line) startingAfterQuote(text string, at int) Line {
	if l.escapes == 0 || FollowsLineBreak(text, l.Start) || l.Start > at {
		return l
	}
	if lead := text[l.Start:at]; strings.Count(lead, "'")%2 == 1 {
		if quote := strings.LastIndexByte(lead, '\''); OneOf(ByteAt(lead, Blank.Start(lead, quote, 0)-1), ":=([,") {
			l.Start += quote + 1
		}
	}
	return l
}

func (l Line) endingAtQuote(text string, at int) Line {
	if l.escapes == 0 || LineBreakAt(text, l.End) > 0 {
		return l
	}
	if quote := l.Start + strings.IndexByte(text[l.Start:max(l.Start, l.End)], '\''); quote >= max(at, l.Start) && OneOf(ByteAt(text, quote+1), ",)]}") {
		l.End = quote
	}
	return l
}

// isInRepr recognises either double quote of a word that ends a line in such a text, as in name: "value"\n. Those end no string of JSON.
func isInRepr(text string, quote int) bool {
	opening, closing := quote, quote
	if ByteAt(text, quote+1) == '\\' {
		floor := max(0, quote-longestLead)
		opening = floor + strings.LastIndexAny(text[floor:quote], `"\`)
	} else if OneOf(ByteAt(text, quote-1), " =") {
		closing += 1 + strings.IndexByte(text[quote+1:min(len(text), quote+longestLead)], '"')
	}
	return closing > opening+1 && strings.HasPrefix(text[closing:], `"\n`) && ByteAt(text, opening) == '"' && OneOf(ByteAt(text, opening-1), " =") &&
		Alnum.At(text, opening+1) && ByteAt(text, closing-1) != '\\'
}
