package keyformat

import (
	"fmt"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// Format describes a key by its shape. To add one, add a row to the file for its field.
type Format struct {
	// Name is the detector's. Rows can share one, but not with a row of Released.
	Name string
	// Prefixes has spaces between them. Without any, the recipe needs a literal at a fixed place.
	Prefixes string
	// Recipe says what follows the prefix. See the type recipe.
	Recipe string
	Trust  Trust
}

// Formats holds all that were added after the first release.
var Formats = slices.Concat(aiRows, saasRows, commerceRows, cloudRows, buildingRows, passwordHashRows)

// Trust says how much a prefix proves.
type Trust uint8

const (
	// Weak prefixes also start names and ids. The key must stand alone, have the whole shape, and look random.
	Weak Trust = iota
	// Distinctive prefixes start nothing else, so a key that was cut short or has grown longer counts too.
	Distinctive
	// Address is the start of a URL whose path is a credential. It stays, and the path must have the whole shape.
	Address
)

// shortestCut is the least that must be left of a key after a distinctive prefix.
const shortestCut = 16

// A matcher is a Format, compiled.
type matcher struct {
	found      *detect.Type
	trust      Trust
	parts      recipe
	characters alphabet
	// landmark is the literal by which a key without a prefix is found.
	landmark string
	// shortest, leastOddness and mixesCase are what looksRandom demands.
	shortest, leastOddness int
	mixesCase              bool
}

func newMatcher(f Format, found *detect.Type) (*matcher, error) {
	parts, err := parseRecipe(f.Recipe)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	m := &matcher{
		found: found, trust: f.Trust, parts: parts, characters: parts.characters(),
		shortest: min(parts.shortest(), longestJudged), leastOddness: oddWithEvidence,
	}
	if f.Trust == Distinctive {
		m.shortest = min(m.shortest, shortestCut)
		return m, nil
	}
	m.mixesCase = parts.mixesCase()
	if f.Trust == Weak && len(parts) == 1 {
		m.leastOddness = oddOnItsOwn
	}
	return m, nil
}

// end returns the end of the key whose prefix ends at body, or -1. A failure reads a bounded length only.
func (m *matcher) end(text string, body int) int {
	end, last := -1, &m.parts[len(m.parts)-1]
	if m.trust == Distinctive {
		if m.looksRandom(text[body:joinedEnd(text[:min(len(text), body+longestJudged)], body, m.characters)]) {
			end = joinedEnd(text, body, m.characters.with(alphanumeric))
		}
	} else if m.looksRandom(text[body:m.characters.end(text, body, longestJudged)]) {
		end = m.parts.end(text, body)
		if last.least < last.most && chars.ByteAt(text, end-1) == '.' {
			end--
		}
		if end < 0 || m.trust == Weak && last.most != unbounded && m.goesOn(text, end) {
			return -1
		}
	}
	if last.literal == "" && (last.alphabet.has('+') || last.alphabet.has('=')) {
		for padding := 0; padding < 2 && chars.ByteAt(text, end) == '='; padding++ {
			end++
		}
	}
	return end
}

func (m *matcher) looksRandom(body string) bool {
	if len(body) < m.shortest {
		return false
	}
	seen := chars.In(body)
	isMixed := seen&chars.Lower != 0 && seen&chars.Upper != 0
	return (isMixed || !m.mixesCase) && oddness(body) >= m.leastOddness
}

// goesOn reports whether what ends at i is only the start of a longer name, a file's name, a call or a URL's login.
func (m *matcher) goesOn(text string, i int) bool {
	switch next := chars.ByteAt(text, i); next {
	case '-', '_', '+', '/':
		return chars.Alnum.At(text, i+1)
	case '.':
		return chars.Lower.At(text, i+1)
	case '@':
		return m.characters.has(':')
	default:
		return next == '(' || chars.Alnum.Has(next)
	}
}

// joinedEnd returns the end of a run. Punctuation that can also end a sentence counts only inside it.
func joinedEnd(text string, start int, characters alphabet) int {
	const mostPunctuation = 2
	end := start
	for at := start; at < len(text) && at <= end+mostPunctuation && characters.has(text[at]); at++ {
		if chars.Token.Has(text[at]) {
			end = at + 1
		}
	}
	return end
}
