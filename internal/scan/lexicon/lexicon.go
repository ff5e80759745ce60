// Package lexicon holds the words that give a value away: the names of fields, and the words near a number.
// They are rows of data, in a file for each language.
package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

const (
	// LongestName bounds how much of a name is read.
	LongestName = 64
	// CueReach is how far a nearby word can be from a number or a key.
	CueReach = 64
)

// Name is a row of names, separated by commas. Each counts at the end of a field's name, in any letter case, with or
// without its accents, raw or escaped. One of several words also counts in snake, kebab and camel case, and run together.
// A star before a name lets it count in the middle of a word, as in PGPASSWORD.
type Name struct {
	Meaning Meaning
	Names   string
}

// CueWords is a row of words, separated by spaces, that play one part before a number.
type CueWords struct {
	Part  Part
	Words string
}

// Language is the rows of one language.
type Language struct {
	Names []Name
	Cues  []CueWords
}

// Languages are those that Standard is made of.
var Languages = append([]Language{english,
	arabic, bengali, chinese, dutch, french, german, hindi, indonesian, italian, japanese, korean,
	nordic, persian, polish, portuguese, russian, spanish, thai, turkish, vietnamese,
}, personalLanguages...)

// Standard is the lexicon in use.
var Standard = func() *Lexicon {
	l, err := New(Languages...)
	if err != nil {
		panic(err)
	}
	return l
}()

// Lexicon is compiled languages, and safe to share.
type Lexicon struct {
	names tree
	// rows holds the names of each meaning. They are spelled out only if that is wanted.
	rows     [MeaningCount][]string
	cueWords *chars.WordTable[Part]
	// otherScripts holds the cue words that are not spelled in ASCII.
	otherScripts []spelledCue
}

// New refuses a row that the kernel could not find.
func New(languages ...Language) (*Lexicon, error) {
	l, names, cues := &Lexicon{}, &draft{}, map[Part]string{}
	for _, language := range languages {
		for _, row := range language.Names {
			for name := range strings.SplitSeq(row.Names, ",") {
				if err := l.addName(names, strings.TrimSpace(name), row.Meaning); err != nil {
					return nil, err
				}
			}
		}
		for _, row := range language.Cues {
			for word := range strings.FieldsSeq(row.Words) {
				if escaped := escape(word); escaped == word {
					cues[row.Part] += " " + word
				} else if err := l.addCueInOtherScript(word, escaped, row.Part); err != nil {
					return nil, err
				}
			}
		}
	}
	l.names, l.cueWords = names.finish(), chars.NewWordTable(cues)
	return l, nil
}

func (l *Lexicon) addName(names *draft, name string, meaning Meaning) error {
	name, glued := strings.CutPrefix(name, "*")
	if last, _ := utf8.DecodeLastRuneInString(name); len(name) < 2 || len(name) > LongestName || last < utf8.RuneSelf && !chars.Letters.Has(byte(last)) {
		return fmt.Errorf("the name %q must have 2 to %d bytes, and end in a letter", name, LongestName)
	}
	if !names.add(name, meaning, glued) {
		return fmt.Errorf("the name %q has two meanings", name)
	}
	l.rows[meaning] = append(l.rows[meaning], name)
	return nil
}

// spellingsOf returns the ways to write a name that the kernel tells apart. It ignores the case of ASCII letters.
func spellingsOf(name string) (spellings []string) {
	words := strings.FieldsFunc(name, isJoiner)
	for _, joiner := range []string{"", " ", "_", "-", ".", "'"}[:min(6, 5*len(words)-4)] {
		joined := strings.Join(words, joiner)
		for _, spelling := range []string{joined, strings.Map(fold, joined)} {
			_, width := utf8.DecodeRuneInString(spelling)
			for _, cased := range []string{spelling, strings.ToUpper(spelling), strings.ToUpper(spelling[:width]) + spelling[width:]} {
				// The kernel passes over digits at the end, and reads too few bytes to tell four backslashes from more.
				escaped := strings.TrimRight(escape(cased), "0123456789")
				spellings = append(spellings, cased, escaped, strings.ReplaceAll(escaped, `\`, `\\`), strings.ReplaceAll(escaped, `\`, `\\\\\`))
			}
		}
	}
	slices.Sort(spellings)
	return slices.Compact(spellings)
}

// Endings returns the bytes that a name can end in, if its meaning is wanted or may lead to one that is.
func (l *Lexicon) Endings(wanted func(Meaning) bool) (endings []string) {
	for meaning, names := range l.rows {
		if Meaning(meaning) >= keyWord || wanted(Meaning(meaning)) {
			for _, name := range names {
				endings = append(endings, spellingsOf(name)...)
			}
		}
	}
	return endings
}

// escape writes a word as JSON in ASCII does.
func escape(word string) string {
	var out strings.Builder
	for _, r := range word {
		if r < utf8.RuneSelf {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\u%04x`, r)
		}
	}
	return out.String()
}
