// Package email finds e-mail addresses.
package email

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// Address is the type of an e-mail address.
var Address = &detect.Type{
	Name: "email", Class: detect.Personal,
	Canonical: func(address string) string { return strings.ToLower(withoutLineBreak.Replace(address)) },
	Finds:     "E-mail addresses, but not logins on a host, names of algorithms, package versions or file names",
}

var withoutLineBreak = strings.NewReplacer("\n", "", "\r", "")

// Detector reads around each at sign.
var Detector = detect.Detector{Trigger: detect.On(kernel.Exactly("@")), Confirm: confirm}

// LoginEnd is the end of the last login before a host, whose at sign makes no address.
var LoginEnd = detect.NewMark()

// fileTypes end names such as logo@2x.png, which look like addresses. None is a top-level domain.
var fileTypes = chars.NewWordSet(`png jpg jpeg gif svg webp avif ico js mjs cjs ts jsx tsx css json yaml yml txt html tgz gz jar lock
	service socket timer mount slice scope device log pid conf sock pem crt xml csv tmp bak out dylib
	journal catalog pidbox path automount swap apk class dll exe rpm deb whl toml ini cfg`)

func confirm(c *detect.Cursor, at int) {
	text := c.Text
	if at < c.Mark(LoginEnd) || isVersion(text, at+1) {
		return
	}
	// One line break can stand on either side of the at sign.
	domain, localEnd := chars.AfterLineBreak(text, at+1), at
	end := DomainEnd(text, domain)
	if end < 0 {
		return
	}
	if chars.FollowsLineBreak(text, at) && commonDomains.Has(text[chars.Letters.Start(text, end, at):end]) && !chars.OneOf(chars.ByteAt(text, end), "(/") {
		previous, _ := chars.Line{Range: chars.Range{Start: at}}.Previous(text)
		localEnd = previous.End
	}
	start := localPartStart(text, localEnd)
	if start == localEnd || domain > at+1 && !commonDomains.Has(text[chars.Letters.Start(text, end, at):end]) {
		return
	}
	// In w@x.transpose(), the at sign multiplies matrices.
	isCall := chars.ByteAt(text, end) == '(' && (chars.ByteAt(text, end+1) == ')' || end-chars.Letters.Start(text, end, at) > len("info"))
	if isCall || isNoAddress(text, start, at, end) {
		return
	}
	c.Report(Address, start, end)
}

// commonDomains tell an address that is wrapped from a decorator.
var commonDomains = chars.NewWordSet("com org net edu gov io uk de fr es it nl jp cn in br ca au example")

// isVersion recognises the end of pkg@1.0.0-beta.rc.
func isVersion(text string, i int) bool {
	if chars.ByteAt(text, i) == 'v' {
		i++
	}
	end := chars.Digits.End(text, i)
	return end > i && chars.ByteAt(text, end) == '.' && chars.Digits.At(text, end+1)
}

// DomainEnd returns the end of the last label that can be a top-level domain, or -1.
func DomainEnd(text string, i int) int {
	end := -1
	for labels := 1; ; labels++ {
		label := i
		for width := 1; width > 0; i += width {
			i = (chars.Alnum | chars.Hyphen).End(text, i)
			width = chars.AccentedLetterAt(text, i)
		}
		if i == label {
			return end
		}
		if name := chars.Letters.End(text, label); labels > 1 && name-label >= 2 {
			switch {
			case fileTypes.Has(text[label:name]):
				// A file can be named after an address.
				if end < 0 || !commonDomains.Has(text[chars.Letters.Start(text, end, 0):end]) {
					end = -1
				}
			case chars.HasPrefixFold(text[label:], "xn--"):
				end = i
			default:
				end = name
			}
		}
		if chars.ByteAt(text, i) != '.' {
			return end
		}
		i++
	}
}

func localPartStart(text string, at int) int {
	const local = chars.URL64 | chars.Dot | chars.Plus
	start := at
	for {
		start = local.Start(text, start, 0)
		past := chars.PastEscape(text, start)
		if past > start {
			escape := chars.BackslashesStart(text, start)
			if chars.AccentedLetterAt(text, escape) == 0 {
				start = min(past, at)
				break
			}
			start = escape
		} else if start >= 2 && text[start-1] >= 0x80 && chars.AccentedLetterAt(text, start-2) == 2 {
			start -= 2
		} else if isApostrophe(text, start-1) {
			start--
		} else {
			break
		}
	}
	for i := at - 1; i > start; i-- {
		if text[i] == '.' && text[i-1] == '.' && i+1 < at {
			start = i + 1
		}
	}
	for start < at && (chars.Dot | chars.Plus | chars.Hyphen).Has(text[start]) {
		start++
	}
	return min(at, chars.PastColour(text, start))
}

// isApostrophe tells o'brien from the quote in Python's b'...' and f'...'.
func isApostrophe(text string, i int) bool {
	return chars.ByteAt(text, i) == '\'' && chars.Letters.At(text, i+1) && chars.Letters.At(text, i-1) &&
		(chars.Letters.At(text, i-2) || !chars.OneOf(chars.ToLower(text[i-1]), "bfru"))
}
