package keyformat

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// A recipe says what follows a key's prefix. It is written as parts with spaces between them:
//
//	alnum 32      an alphabet and a length; also a range, 44-52, or a least length, 100+
//	url64.= 20    punctuation after an alphabet's name adds to it
//	uuid          short for its five groups of hex digits
//	_ or '-us'    literal text, in quotes unless it is one character
//
// Each part takes all that it can, so a part of varying length must not hold the literal that follows it.
type recipe []part

// A part is a literal, or else a run of an alphabet's characters.
type part struct {
	literal     string
	alphabet    alphabet
	least, most int
}

const unbounded = math.MaxInt32

const uuidRecipe = "hex 8 - hex 4 - hex 4 - hex 4 - hex 12"

func literal(text string) part {
	return part{literal: text, alphabet: alphabetOf(text), least: len(text), most: len(text)}
}

func parseRecipe(source string) (recipe, error) {
	var parts recipe
	for words := strings.Fields(strings.ReplaceAll(source, "uuid", uuidRecipe)); len(words) > 0; words = words[1:] {
		switch word := words[0]; {
		case len(word) == 1:
			parts = append(parts, literal(word))
		case word[0] == '\'':
			parts = append(parts, literal(strings.Trim(word, "'")))
		case len(words) == 1:
			return nil, fmt.Errorf("%q has no length", word)
		default:
			run, err := parseRun(word, words[1])
			if err != nil {
				return nil, err
			}
			// Failing after a part without an end would read a long text once for each key in it.
			if words = words[1:]; run.most == unbounded && len(words) > 1 {
				return nil, fmt.Errorf("only the last part can be %s long", words[0])
			}
			parts = append(parts, run)
		}
	}
	if len(parts) == 0 {
		return nil, fmt.Errorf("%q has no parts", source)
	}
	return parts, nil
}

func parseRun(characters, length string) (part, error) {
	name := characters[:chars.Alnum.End(characters, 0)]
	named, known := alphabets[name]
	if !known {
		return part{}, fmt.Errorf("%q is no alphabet", name)
	}
	from, to, isRange := strings.Cut(length, "-")
	from, isOpen := strings.CutSuffix(from, "+")
	least, err := strconv.Atoi(from)
	most := least
	if isOpen {
		most = unbounded
	} else if isRange && err == nil {
		most, err = strconv.Atoi(to)
	}
	if err != nil || least < 1 || most < least {
		return part{}, fmt.Errorf("%q is no length", length)
	}
	return part{alphabet: named.with(alphabetOf(characters[len(name):])), least: least, most: most}, nil
}

// end returns where the recipe ends when it is read from at, or -1 if the text has another shape.
func (r recipe) end(text string, at int) int {
	for i := range r {
		p := &r[i]
		end := p.alphabet.end(text, at, p.most)
		if end-at < p.least || p.literal != "" && text[at:end] != p.literal {
			return -1
		}
		at = end
	}
	return at
}

func (r recipe) shortest() (length int) {
	for _, p := range r {
		length += p.least
	}
	return length
}

// characters returns all that can occur in a key.
func (r recipe) characters() (all alphabet) {
	for _, p := range r {
		all = all.with(p.alphabet)
	}
	return all
}

// mixesCase reports whether a key is all but sure to hold both capitals and small letters.
func (r recipe) mixesCase() bool {
	const longEnough = 16
	for _, p := range r {
		if p.least >= longEnough && p.literal == "" && p.alphabet.has('z') && p.alphabet.has('Z') {
			return true
		}
	}
	return false
}

// landmark returns the last literal whose place is the same in every key.
func (r recipe) landmark() (offset int, literal string) {
	at := 0
	for _, p := range r {
		if p.literal != "" {
			offset, literal = at, p.literal
		}
		if at += p.least; p.least != p.most {
			break
		}
	}
	return offset, literal
}

// longestRun returns the length of the longest run of the kernel's characters in the shortest key.
func (r recipe) longestRun(prefix string) int {
	longest, run := 0, 0
	read := func(literal string) {
		for _, c := range []byte(literal) {
			if run++; !chars.Token.Has(c) {
				run = 0
			}
			longest = max(longest, run)
		}
	}
	read(prefix)
	for _, p := range r {
		if read(p.literal); p.literal == "" {
			run += p.least
			longest = max(longest, run)
		}
	}
	return longest
}
