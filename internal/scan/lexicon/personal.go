package lexicon

import "strings"

// personalLanguages name the fields of the group "personal". The same words are its cues in prose.
var personalLanguages = []Language{
	chinesePersonal, dutchPersonal, englishPersonal, frenchPersonal, germanPersonal, italianPersonal, japanesePersonal,
	koreanPersonal, polishPersonal, portuguesePersonal, russianPersonal, spanishPersonal, swedishPersonal,
}

// IsPersonal reports whether a meaning belongs to the group "personal".
func (m Meaning) IsPersonal() bool { return m >= PersonName && m <= USRoutingNumber }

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
