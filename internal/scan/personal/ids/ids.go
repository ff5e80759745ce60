// Package ids holds the numbers that countries give to people and banks, one row each, and reads such a number in a text.
package ids

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Scheme is one kind of number. In its layouts, 9 stands for a digit and A for a letter.
type Scheme struct {
	Name, Finds string
	Meaning     lexicon.Meaning
	// Layouts are without separators. Alone holds the ways to write it that need no cue.
	Layouts, Alone []string
	Check          func(Compact) bool
}

type layouts = []string

// Schemes lists every kind.
var Schemes = []Scheme{
	{"br_cpf", "Brazil's CPF", lexicon.BrazilCPF, layouts{"99999999999"}, layouts{"999.999.999-99"}, isCPF},
	{"ca_sin", "Canada's social insurance number", lexicon.CanadaSIN, layouts{"999999999"}, nil, passesLuhn},
	{"cn_resident_id", "China's resident identity number", lexicon.ChinaResidentID,
		layouts{"999999999999999999", "99999999999999999A"}, layouts{"999999999999999999", "99999999999999999X", "99999999999999999x"}, isChineseID},
	{"de_tax_id", "Germany's tax identification number", lexicon.GermanyTaxID, layouts{"99999999999"}, nil, isGermanTaxID},
	{"es_dni", "Spain's DNI and NIE", lexicon.SpainDNI,
		layouts{"99999999A", "A9999999A"}, layouts{"99999999A", "99999999-A", "99.999.999-A", "A9999999A", "A-9999999-A"}, isDNI},
	{"fr_nir", "France's social security number", lexicon.FranceNIR, layouts{"999999999999999", "999999A99999999"}, layouts{"9 99 99 99 999 999 99"}, isNIR},
	{"in_aadhaar", "India's Aadhaar number", lexicon.IndiaAadhaar, layouts{"999999999999"}, nil, isAadhaar},
	{"in_pan", "India's permanent account number", lexicon.IndiaPAN, layouts{"AAAAA9999A"}, nil, isPAN},
	{"it_fiscal_code", "Italy's codice fiscale", lexicon.ItalyFiscalCode, layouts{"AAAAAA99A99A999A"}, layouts{"AAAAAA99A99A999A"}, isCodiceFiscale},
	{"nl_bsn", "The Netherlands' citizen service number", lexicon.NetherlandsBSN, layouts{"999999999"}, nil, isBSN},
	{"pl_pesel", "Poland's PESEL", lexicon.PolandPESEL, layouts{"99999999999"}, nil, isPESEL},
	{"se_personnummer", "Sweden's personal identity number", lexicon.SwedenPersonalNumber, layouts{"9999999999", "999999999999"}, nil, passesLuhn},
	{"uk_nhs", "The United Kingdom's NHS number", lexicon.BritainNHS, layouts{"9999999999"}, nil, isNHS},
	{"uk_nino", "The United Kingdom's National Insurance number", lexicon.BritainNINO, layouts{"AA999999A"}, layouts{"AA 99 99 99 A"}, isNINO},
	{"us_routing_number", "A United States bank's routing number", lexicon.USRoutingNumber, layouts{"999999999"}, nil, isRoutingNumber},
}

// Compact is a number in capitals, without separators.
type Compact struct {
	chars  [longest]byte
	length int
}

const longest = 34

func (id *Compact) digit(i int) int { return int(id.chars[i] - '0') }

func (id *Compact) number(from, to int) (n int64) {
	for i := from; i < to; i++ {
		n = 10*n + int64(id.digit(i))
	}
	return n
}

// End returns the end of a number with the scheme's layout that starts at i, or 0, and whether it passes the check.
func (s *Scheme) End(text string, i int) (end int, isValid bool) {
	var id Compact
	for {
		groupEnd := chars.Alnum.End(text[:min(len(text), i+longest+1)], i)
		if groupEnd == i || id.length+groupEnd-i > longest {
			return end, isValid
		}
		for _, c := range []byte(text[i:groupEnd]) {
			if id.chars[id.length] = c; c >= 'a' {
				id.chars[id.length] -= 'a' - 'A'
			}
			id.length++
		}
		if slices.ContainsFunc(s.Layouts, func(layout string) bool {
			return len(layout) == id.length && chars.HasLayout(string(id.chars[:len(layout)]), 0, layout)
		}) {
			if end, isValid = groupEnd, s.Check(id); isValid {
				return end, true
			}
		}
		if i = groupEnd + 1; !chars.OneOf(chars.ByteAt(text, groupEnd), " .-/") {
			return end, isValid
		}
	}
}

// Alone returns the position in Schemes of a number at i that needs no cue, and its end. That is 0 if there is none.
func Alone(text string, i int) (scheme, end int) {
	if i+8 >= len(text) {
		return 0, 0
	}
	head := chars.EightAt(text, i).NonDigits()
	for _, alone := range aloneLayouts {
		if alone.head != head {
			continue
		}
		if end := i + len(alone.layout); !chars.Word.At(text, end) && chars.HasLayout(text, i, alone.layout) && (chars.ByteAt(text, end) != '-' || !chars.Alnum.At(text, end+1)) {
			if _, isValid := Schemes[alone.scheme].End(text[:end], i); isValid {
				return alone.scheme, end
			}
		}
	}
	return 0, 0
}

// aloneLayout is a layout that needs no cue. All are longer than eight bytes, and head marks which of those are no digits.
type aloneLayout struct {
	head   chars.Eight
	layout string
	scheme int
}

var aloneLayouts = func() (all []aloneLayout) {
	for scheme, s := range Schemes {
		for _, layout := range s.Alone {
			all = append(all, aloneLayout{chars.EightAt(layout, 0).NonDigits(), layout, scheme})
		}
	}
	return all
}()

// End returns the end of a number of no known layout, such as an account's, and how many digits it has.
func End(text string, start int) (end, digits int) {
	const longestSpacedGroup = 6
	text = text[:min(len(text), start+2*longest)]
	for i, previous := start, 0; ; {
		groupEnd := chars.Alnum.End(text, i)
		group := text[i:groupEnd]
		seen := chars.In(group)
		isSpaced := i > start && text[i-1] == ' '
		if group == "" || seen&chars.Digits == 0 && (seen&chars.Lower != 0 || isSpaced || len(group) > longestSpacedGroup) ||
			isSpaced && (previous > longestSpacedGroup || len(group) < 2 || seen&chars.Lower != 0) {
			return end, digits
		}
		for _, c := range []byte(group) {
			if chars.Digits.Has(c) {
				digits++
			}
		}
		if end, previous, i = groupEnd, len(group), groupEnd+1; !chars.OneOf(chars.ByteAt(text, end), " .-/") {
			return end, digits
		}
	}
}
