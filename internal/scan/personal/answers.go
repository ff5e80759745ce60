package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
)

// In a conversation the cue stands in the question, and the answer is bare: "Your zip code?" "It's 45402."

// questionReach takes in the end of one message and the start of the next.
const questionReach = 400

// The ways to ask leave out first letters, which may be capitals.
var (
	asksBirthDate  = []string{"ate of birth", "irth date", "irthdate", "DOB"}
	asksPostalCode = []string{"zip code", "ZIP code", "Zip Code", "ostal code", "ostcode"}
	asksPIN        = []string{" PIN"}
)

// readAnswer reports a date or a short number that was asked for, and returns its end or 0.
func readAnswer(c *detect.Cursor, start int) int {
	const latestBirthYear, zipLength = 2019, 5
	text := c.Text
	if before := chars.ByteAt(text, start-1); before != ' ' && before != '"' || chars.OneOf(chars.ByteAt(text, start-2), "#$") || isValueInJSON(text, start) {
		return 0
	}
	end := chars.Digits.End(text, start)
	digits := end - start
	if isAlone := !chars.Alnum.At(text, end) && !chars.Digits.At(text, end+1) && chars.OneOf(chars.ByteAt(text, end), "\x00.,\"\\\n"); isAlone && digits >= shortestPIN {
		switch {
		case digits == zipLength && wasAskedFor(text, start, asksPostalCode, postalCode):
			reportAndLearn(c, postalCode, start, end)
			return end
		case digits <= longestPIN && wasAskedFor(text, start, asksPIN, pin):
			reportAndLearn(c, pin, start, end)
			return end
		}
	}
	if !dates.MayHaveYear(text, start) {
		return 0
	}
	if d, ok := dates.Read(text, start); ok && d.Year != 0 && d.Year <= latestBirthYear && wasAskedFor(text, start, asksBirthDate, birthDate) {
		reportDate(c, start, d)
		return d.End
	}
	return 0
}

// isValueInJSON recognises the value of any key but those that hold a message's text.
func isValueInJSON(text string, start int) bool {
	end := nameEnd(text, start)
	return end+1 < start && strings.Contains(text[end:start], `":`) && !strings.HasSuffix(text[:end], "content") && !strings.HasSuffix(text[:end], "text")
}

// wasAskedFor reports whether a question for "your" value stands in the message before, and has had no answer yet.
func wasAskedFor(text string, answer int, ways []string, t *detect.Type) bool {
	const possessiveReach = 80
	before := text[max(0, answer-questionReach):answer]
	if !strings.Contains(before, "our ") {
		return false
	}
	for _, way := range ways {
		if !strings.Contains(before, way) {
			continue
		}
		question := strings.LastIndex(before, way)
		between := before[question:]
		isAnswered := strings.Contains(between, marker.Redacted+":"+t.Name) || hasYearOrCode(between)
		isNextTurn := strings.Contains(between, `"role`) || strings.Contains(between, "?")
		if isNextTurn && !isAnswered && strings.Contains(before[max(0, question-possessiveReach):question], "our ") {
			return true
		}
	}
	return false
}

// hasYearOrCode looks for a number of four or five digits that is no part of an identifier or an email address.
func hasYearOrCode(text string) bool {
	for i := 0; i < len(text); i++ {
		end := chars.Digits.End(text, i)
		if (end-i == 4 || end-i == 5) && !chars.Word.At(text, i-1) && !chars.Word.At(text, end) {
			return true
		}
		i = end
	}
	return false
}
