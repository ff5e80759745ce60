package lexicon

import (
	"iter"
	"strings"
)

// personalLanguages name the fields of the group "personal". The same words are its cues in prose.
var personalLanguages = []Language{
	chinesePersonal, dutchPersonal, englishPersonal, frenchPersonal, germanPersonal, italianPersonal, japanesePersonal,
	koreanPersonal, polishPersonal, portuguesePersonal, russianPersonal, spanishPersonal, swedishPersonal,
}

// IsPersonal reports whether a meaning belongs to the group "personal".
func (m Meaning) IsPersonal() bool { return m >= PersonName && m <= USRoutingNumber }

// PersonalNames yields the name of each such field.
func PersonalNames() iter.Seq2[string, Meaning] {
	return func(yield func(string, Meaning) bool) {
		for _, language := range personalLanguages {
			for _, row := range language.Names {
				for name := range strings.SplitSeq(row.Names, ",") {
					if !yield(strings.TrimSpace(name), row.Meaning) {
						return
					}
				}
			}
		}
	}
}

// under returns what the key of an entry means in a map with another meaning: a customer's name is a person's.
func (m Meaning) under(parent Meaning, key string) Meaning {
	isPersons := parent == Person || parent == PersonName
	switch {
	case m == AnyName && isPersons && strings.EqualFold(key, "name"), m == NamePart && (isPersons || parent == AnyName):
		return PersonName
	case m == AnyAddress && IsNumberedLine(key):
		return Street
	default:
		return m
	}
}

// IsNumberedLine recognises address1 and line2, which only a street address has.
func IsNumberedLine(name string) bool {
	stem := strings.TrimRight(name, "123")
	return len(stem) == len(name)-1
}
