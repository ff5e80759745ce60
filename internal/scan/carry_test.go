package scan

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt"
)

// checkCarried expects exactly the ranges in «» to be found, once a record has been scanned.
func checkCarried(t *testing.T, record string, cases ...string) {
	t.Helper()
	s := newScanner(t, withPersonal)
	s.Find(record, defaultMode)
	for _, want := range cases {
		text, got, done := unmark.Replace(want), "", 0
		for _, f := range s.FindLearnt(text, defaultMode) {
			got, done = got+text[done:f.Start]+f.Quote()+"«"+text[f.Start:f.End]+"»"+f.Quote(), f.End
		}
		assert.Equal(t, want, got+text[done:])
	}
}

func TestLearntValuesAreFoundAsWholeWords(t *testing.T) {
	checkCarried(t, `{"first_name":"Li","last_name":"Valdrow"}`,
		"«Li»", "«Valdrow»", "no booking for «VALDROW».", `Hi,\n«Li»\\n«Valdrow»'s`, `\u201c«Li»\u201d`,
		"Line, Valdrows, li_valdrow_12, MaLi, Lié, Li\\u00e9", "[REDACTED:valdrow]")
}

func TestLearntValuesAreFoundInAnyEscaping(t *testing.T) {
	for _, record := range []string{`{"surname":"Zürnvald","first_name":"Élodie"}`, `{"surname":"Z\u00fcrnvald","first_name":"\u00c9lodie"}`, "?surname=Z%C3%BCrnvald&first_name=%C3%89lodie"} {
		checkCarried(t, record, "to «Zürnvald» or «ZÜRNVALD»", `"«Z\u00fcrnvald»"`, `"\"«\\u00c9lodie», «Z\\u00FCrnvald»\""`, "«Élodie»")
	}
	checkCarried(t, `{"full_name":"欧阳岚"}`, "请联系«欧阳岚»女士", `\u8bf7«\u6b27\u9633\u5c9a»\u5973`)
}

func TestLetterCaseTellsALearntNameFromAWordOrACode(t *testing.T) {
	checkCarried(t, `{"first_name":"Mia","middle_name":"May","last_name":"Winter","surname":"Valdrow"}`,
		"«Mia Winter» flies to MIA in winter", "«valdrow», «VALDROW»", "«May» may come on May 20 or 3 May")
}

func TestLearntNumbersAndAddresses(t *testing.T) {
	checkCarried(t, `{"zip":"45402","pin":"4471","address1":"975 Sunset Drive","passport":"K4821907"}`,
		"to «975 SUNSET DRIVE», «45402» with «k4821907»", `{"code":"«45402»"}`, "order 9454021 for $45402 or 45402.50, and 4471")
}

func TestLearntBirthDateIsFoundHoweverItIsWritten(t *testing.T) {
	checkCarried(t, `{"dob":"1987-03-14"}`, "«1987-03-14», «March 14, 1987», «14th of March 1987», «03/14/1987», «14.3.1987»", "1987, 1987-03-15 and 14 April 1987")
}

func TestNamesAfterFirmCuesAreLearnt(t *testing.T) {
	checkCarried(t, "My name is Teodrin Valdrow. Ask Margaret Okonedo, or Mr. Green.", "«Teodrin», «Okonedo»", "Green tea")
}

func TestLearntNameInBase64Stays(t *testing.T) {
	data := key("", 60, chars.Alnum)
	checkCarried(t, `{"last_name":"Li"}`, data+"+Li/"+data, "/users/«Li»/orders")
}

func TestLearningIsBoundedAndForgotten(t *testing.T) {
	s := newScanner(t, withPersonal)
	assert.True(t, s.detectors.Learns())
	assert.False(t, newScanner(t, Options{}).detectors.Learns())
	name := func(i int) string { return fmt.Sprintf("Vald%c%crow", 'a'+i/26, 'a'+i%26) }
	for i := range learnt.MostValues + 1 {
		assert.Len(t, s.Find(`{"surname":"`+name(i)+`"}`, defaultMode), 1)
	}
	assert.Len(t, s.FindLearnt(name(learnt.MostValues-1), defaultMode), 1)
	assert.Empty(t, s.FindLearnt(name(learnt.MostValues), defaultMode))
	assert.Empty(t, s.FindLearnt(name(0), Mode{SecretsOnly: true}))
	assert.True(t, s.HasLearnt())
	s.Forget()
	assert.False(t, s.HasLearnt())
	assert.Empty(t, s.FindLearnt(name(0), defaultMode))
}
