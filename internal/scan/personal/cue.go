package personal

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// cue is what the words before a value in prose say about it. They are the names of fields: "my date of birth is".
type cue struct {
	meaning lexicon.Meaning
	// isPhrase is set for a name of several words, which has no other sense.
	isPhrase bool
	// isOwn is set for "my name", and isStated where only a verb or a mark leads on to the value.
	isOwn, isStated          bool
	isAddress, endsInArticle bool
}

const mostFillers = 5

// namesNumberBefore is a quick test of whether cueAt could find the name of a date or a number.
func namesNumberBefore(text string, i int) bool {
	if chars.ByteAt(text, i-1) == '"' {
		return false
	}
	var spare words.Window
	for fillers := range mostFillers + 1 {
		hint, start := words.WindowAt(text, i, &spare).HintBefore()
		if i += start; hint&words.NamesNumber != 0 {
			return true
		}
		if hint&words.MayFill == 0 && (fillers == 0 || !chars.Upper.At(text, i)) {
			break
		}
	}
	return false
}

func cueAt(c *detect.Cursor, i int) cue {
	before, gap := words.Before(c.Text, i)
	return cueBefore(c, &before, gap)
}

// cueBefore reads back from the word before a value, across small words.
func cueBefore(c *detect.Cursor, before *words.Word, gap words.Gap) (found cue) {
	text, w := c.Text, *before
	hasArticle := false
	found.endsInArticle = before.Is(words.Article | words.Possessive)
	for fillers := 0; fillers <= mostFillers; fillers++ {
		endsSentence := gap&words.Stop != 0 && !strings.HasPrefix(text[w.End:], ". It") && !w.Is(words.Abbreviation) && w.Letters > 1 || gap&words.Break != 0 && gap&(words.Colon|words.Question) == 0
		if last, _ := chars.RuneBefore(text, w.End); endsSentence || w.Shape == words.NoWord && last < utf8.RuneSelf {
			break
		}
		if w.Is(words.Residence) && !w.Is(words.Unit) {
			found.isAddress = true
		}
		if c.Filter.MayEndInName(text[:chars.Digits.Start(text, w.End, max(0, w.End-len("0000")))]) {
			if start, meaning := c.Lexicon.NameBefore(text, w.End); meaning.IsPersonal() {
				owner, _ := words.Before(text, start)
				found.meaning, found.isPhrase, found.isOwn = meaning, strings.Contains(text[start:w.End], " "), owner.Is(words.Possessive)
				found.isStated = !hasArticle && (fillers == 1 && before.Is(words.Copula) || fillers == 0 && gap&(words.Colon|words.Dash|words.Question) != 0 || meaning == lexicon.Person && fillers == 0)
				found.isAddress = found.isAddress || meaning == lexicon.Street || meaning == lexicon.AnyAddress && !chars.HasSuffixFold(text[:w.End], "line")
				break
			}
		}
		if !w.Is(words.Filler) && (fillers == 0 || w.Shape != words.Capitalised || !before.Is(words.Filler)) {
			break
		}
		hasArticle = hasArticle || w.Is(words.Article)
		w, gap = words.Before(text, w.Start)
	}
	return found
}

func (found cue) forName() names.Cue {
	switch {
	case !found.isStated:
		return names.NoCue
	case found.meaning == lexicon.PersonName || found.meaning == lexicon.AnyName && found.isOwn:
		return names.Certain
	case found.meaning == lexicon.Person:
		return names.Possible
	default:
		return names.NoCue
	}
}
