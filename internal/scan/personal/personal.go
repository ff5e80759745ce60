// Package personal holds the opt-in group of detectors for names, addresses, birth dates and identity numbers.
//
// A value is found by the name of its field, or in prose by its shape and the words before it. What a field or a
// firm cue gives away is learnt, so that FindLearnt can find it where nothing marks it.
package personal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

var (
	personName     = newType("person_name", "A person's name, by its field, a cue or a list of names", words.Fold)
	streetAddress  = newType("street_address", "A street address, by its field or its shape", words.Fold)
	postalCode     = newType("postal_code", "A postal code in its field, after a cue or in an address", compact)
	birthDate      = newType("birth_date", "A date of birth in its field or after a cue", canonicalDate)
	pin            = newType("pin", "A PIN of 4 to 8 digits in its field or after a cue", compact)
	accountNumber  = newType("account_number", "A bank account's number or sort code in its field or after a cue", compact)
	passport       = newType("passport", "A passport's number in its field or after a cue", compact)
	driversLicense = newType("drivers_license", "A driving licence's number in its field or after a cue", compact)
	nationalID     = newType("national_id", "An identity or tax number of any country, in its field or after a cue", compact)

	// schemeTypes has a type for each of ids.Schemes.
	schemeTypes = func() (types []*detect.Type) {
		for _, scheme := range ids.Schemes {
			types = append(types, newType(scheme.Name, scheme.Finds, compact))
		}
		return types
	}()

	// Types has the more telling types later, since the later one names a text that two find.
	Types = append([]*detect.Type{personName, streetAddress, postalCode, birthDate, pin, accountNumber, passport, driversLicense, nationalID}, schemeTypes...)

	Detectors = []detect.Detector{
		{Trigger: detect.Trigger{Meanings: meanings()}, Needs: Types, Confirm: judgeField},
		{Trigger: detect.Trigger{Shape: detect.Start}, Needs: Types, Reach: detect.WholeText, Confirm: readProse},
		{Trigger: detect.On(kernel.Exactly(statement)), Needs: []*detect.Type{personName}, Confirm: readStatedName},
		{Trigger: detect.On(kernel.AnyCase(withoutNumber)), Needs: []*detect.Type{streetAddress}, Confirm: readStreetWithoutNumber},
	}
)

func newType(name, finds string, canonical func(string) string) *detect.Type {
	return &detect.Type{Name: name, Finds: finds, Canonical: canonical, Class: detect.Personal, OptIn: true, Group: "personal"}
}

func typeOfKind(kind uint16) *detect.Type { return Types[detect.Kind(kind)-Types[0].Kind] }

func meanings() (personal []lexicon.Meaning) {
	for m := range lexicon.MeaningCount {
		if m.IsPersonal() {
			personal = append(personal, m)
		}
	}
	return personal
}

// schemeOf returns a position in ids.Schemes, or -1.
func schemeOf(meaning lexicon.Meaning) int {
	return slices.IndexFunc(ids.Schemes, func(s ids.Scheme) bool { return s.Meaning == meaning })
}

func compact(number string) string { return strings.ToUpper(chars.Only(chars.Alnum, number)) }

// canonicalDate leaves the order of day and month as it is where the text does not show it.
func canonicalDate(text string) string {
	words.Load()
	if d, ok := dates.Read(text, 0); ok && d.End == len(text) && d.Year != 0 && !d.IsAmbiguous {
		return fmt.Sprintf("%d-%02d-%02d", d.Year, d.Month, d.Day)
	}
	return words.Fold(text)
}
