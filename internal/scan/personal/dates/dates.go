// Package dates reads a calendar date in the ways that people write one.
package dates

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Date is a date in a text. Year is 0 if it is left out or has two digits.
type Date struct {
	End              int
	Year, Month, Day int
	// IsAmbiguous is set where day and month may be the other way round, as in 03/04/1987.
	IsAmbiguous bool
}

type part struct {
	value int
	// digits is 0 for the name of a month.
	digits, end int
}

// Read returns the date that starts at i, and whether there is one.
func Read(text string, i int) (Date, bool) {
	a := readPart(text, i)
	if a.end == 0 {
		return Date{}, false
	}
	if a.digits == len("19870314") {
		return valid(Date{End: a.end, Year: a.value / 10000, Month: a.value / 100 % 100, Day: a.value % 100})
	}
	b := nextPart(text, a.end)
	if b.end == 0 {
		return Date{}, false
	}
	c := nextPart(text, b.end)
	d := Date{End: c.end}
	if a.digits == 4 {
		if text[a.end] == ',' {
			return Date{}, false
		}
		if r, next := chars.RuneAt(text, c.end); r == '日' || r == '일' {
			d.End = next
		}
		d.Year, d.Month, d.Day = a.value, b.value, c.value
		return valid(d)
	}
	isSpelled := a.digits == 0 || b.digits == 0
	switch {
	case c.digits == 4:
		d.Year = c.value
	case c.digits == 2 && !chars.OneOf(text[b.end], ", ") || c.digits == 2 && !isSpelled:
	case isSpelled:
		d.End = b.end
	default:
		return Date{}, false
	}
	if d.Day, d.Month = a.value, b.value; a.digits == 0 || b.value > 12 {
		d.Day, d.Month = b.value, a.value
	}
	d.IsAmbiguous = !isSpelled && d.Day <= 12 && d.Day != d.Month
	return valid(d)
}

// MayHaveYear is a quick test of whether a date that starts at i could have a year: four digits in a row stand near.
func MayHaveYear(text string, i int) bool {
	const reach = 48
	// Of four digits in a row, one stands at every fourth position.
	for at := i + 3; at < min(len(text), i+reach); at += 4 {
		if text[at]-'0' < 10 && chars.Digits.End(text[:min(len(text), at+4)], at)-chars.Digits.Start(text, at, at-3) >= 4 {
			return true
		}
	}
	return false
}

func valid(d Date) (Date, bool) {
	return d, d.Month >= 1 && d.Month <= 12 && d.Day >= 1 && d.Day <= 31 && (d.Year == 0 || d.Year >= 1900 && d.Year < 2100)
}

// readPart reads a number with any ordinal's ending, or a month. Its end is 0 if neither is at i.
func readPart(text string, i int) (p part) {
	end := chars.Digits.End(text[:min(len(text), i+len("198703140"))], i)
	if end == i {
		if w := words.Read(text, i); w.Is(words.Month) {
			return part{value: w.MonthNumber(), end: w.End}
		}
		return p
	}
	for _, digit := range []byte(text[i:end]) {
		p.value = 10*p.value + int(digit-'0')
	}
	p.digits, p.end = end-i, end
	if after := chars.Lower.End(text[:min(len(text), end+3)], end); after > end && after-end <= 2 && p.digits <= 2 {
		p.end = after
	}
	return p
}

// nextPart passes over what can stand between two parts: marks, "of", "de", and the characters for year and month.
func nextPart(text string, i int) part {
	for range len(". de ") {
		r, next := chars.RuneAt(text, i)
		switch r {
		case ' ', ',', '.', '-', '/', 'º', '°', '年', '月', '년', '월':
			i = next
			continue
		}
		end := chars.Lower.End(text[:min(len(text), i+len("del "))], i)
		if word := text[i:end]; word != "of" && word != "de" && word != "del" {
			break
		}
		i = end
	}
	return readPart(text, i)
}
