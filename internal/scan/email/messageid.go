package email

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// The id of a mail has the form of an address. Its header tells, or else the times and counters that it is made of.

var (
	messageWords = chars.NewWordSet("message msg mime mail content envelope")
	idHeaders    = chars.NewWordSet("message-id messageid message_id msgid in-reply-to content-id")
	// addressHeaders can hold an address that a machine made, as for bounces.
	addressHeaders = chars.NewWordSet("return-path from to for cc bcc sender reply-to rcpt")
)

func isMessageID(text string, start, at int) bool {
	user, before := text[start:at], chars.ByteAt(text, start-1)
	if startsWithTime(user) || strings.HasSuffix(text[:start], "id:") && isSerial(user) {
		return true
	}
	// No header's name ends so.
	if before == ' ' && chars.Lower.At(text, start-2) && !chars.OneOf(text[start-2], "do") || !chars.OneOf(before, `< "';`) {
		return false
	}
	lead, isBracketed := strings.CutSuffix(text[:start], "<")
	if !isBracketed {
		lead, isBracketed = strings.CutSuffix(lead, "&lt;")
	}
	header := headerBefore(lead, isBracketed)
	rest, last := chars.LastWord(header)
	_, owner := chars.LastWord(rest)
	namesID := strings.EqualFold(last, "id")
	switch {
	case idHeaders.Has(header):
		return true
	case isBracketed:
		return header == "mid" || header == "References" || strings.HasSuffix(lead, " id ") || namesID && messageWords.Has(owner) || isSerial(user) && !addressHeaders.Has(header)
	default:
		return namesID && strings.Contains(header, "-") && (isSerial(user) || messageWords.Has(owner))
	}
}

// headerBefore returns the name before a value. An id in brackets can stand on the next line.
func headerBefore(lead string, isBracketed bool) string {
	const longestGap = 24
	floor := max(0, len(lead)-longestGap)
	end := floor + len(strings.TrimRight(lead[floor:], `>:= "'\`))
	if indent := chars.GapStart(lead, len(lead)); isBracketed && indent < len(lead) && chars.FollowsLineBreak(lead, indent) {
		end = len(strings.TrimSuffix(lead[:chars.GapStart(lead, chars.BeforeLineBreak(lead, indent))], ":"))
	}
	header, _ := chars.WordBefore(lead, end)
	return header
}

// startsWithTime recognises the time and the process that start many ids.
func startsWithTime(user string) bool {
	stamp := chars.Digits.End(user, 0)
	return (stamp == len("1773476142") || stamp == len("20260314081542")) && chars.OneOf(chars.ByteAt(user, stamp), ".-") && chars.Digits.At(user, stamp+1)
}

// isSerial recognises 9109191641.AA12840, 3323546E.BEE44C78 and a hash, which no person would choose. One number alone can be an account or a phone.
func isSerial(user string) bool {
	const fewestDigits, shortestNumber, shortestHash = 11, 4, 24
	digits, numbers := 0, 0
	for part := range strings.FieldsFuncSeq(user, func(r rune) bool { return r == '.' || r == '-' || r == '_' }) {
		own := 0
		for i := range len(part) {
			if chars.Digits.Has(part[i]) {
				own++
			}
		}
		if digits += own; own >= shortestNumber {
			numbers++
		}
	}
	return digits >= fewestDigits && numbers > 1 || len(user) >= shortestHash && chars.Hex.Holds(user)
}
