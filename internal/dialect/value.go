package dialect

import (
	"math"
	"strconv"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// value is an attribute or a part of one. Emitters send the same structure as maps and slices,
// as JSON or as printed Python, so a reader sees all three alike. The zero value is an absent
// one, and asking a value for what it does not hold gives nothing.
type value struct {
	form form
	// raw is a string's text, or the source of a piece of JSON.
	raw   string
	typed pcommon.Value
}

type form uint8

const (
	absent form = iota
	plain
	encoded
	typed
)

func valueOf(v pcommon.Value) value {
	if v.Type() == pcommon.ValueTypeStr {
		return textValue(v.Str())
	}
	return value{form: typed, typed: v}
}

func textValue(text string) value { return value{form: plain, raw: text} }

// unquoted opens a string that holds a JSON string.
func (v value) unquoted() value {
	if text := skipSpace(v.raw); v.form == plain && text != "" && isQuote(text[0]) {
		return value{form: encoded, raw: strings.TrimSpace(text)}
	}
	return v
}

// bytesAsText copies bytes into a string, and returns any other value as it is.
func (v value) bytesAsText() value {
	if v.holds(pcommon.ValueTypeBytes) {
		return textValue(string(v.typed.Bytes().AsRaw()))
	}
	return v
}

func (v value) exists() bool { return v.form != absent }

func (v value) holds(t pcommon.ValueType) bool { return v.form == typed && v.typed.Type() == t }

// text returns a string, and "" for anything else.
func (v value) text() string {
	if v.form == encoded {
		return unquote(v.raw)
	}
	return v.raw
}

// scalar returns a string, or a JSON number or literal as it is written.
func (v value) scalar() string {
	if v.form == encoded && !isQuote(v.raw[0]) {
		return v.raw
	}
	return strings.TrimSpace(v.text())
}

func (v value) is(word string) bool { return strings.EqualFold(v.scalar(), word) }

// blank reports whether the value is absent, null or only space.
func (v value) blank() bool {
	if v.form == typed {
		return v.holds(pcommon.ValueTypeEmpty)
	}
	return v.scalar() == "" || v.form == encoded && v.raw == "null"
}

func (v value) isTrue() bool  { return v.isBool(true, "true", 1) }
func (v value) isFalse() bool { return v.isBool(false, "false", 0) }

func (v value) isBool(want bool, word string, number int64) bool {
	if v.holds(pcommon.ValueTypeBool) {
		return v.typed.Bool() == want
	}
	return v.is(word) || v.holds(pcommon.ValueTypeInt) && v.typed.Int() == number
}

// number returns an int, a double, or text that spells a plain decimal.
func (v value) number() (float64, bool) {
	switch {
	case v.holds(pcommon.ValueTypeInt):
		return float64(v.typed.Int()), true
	case v.holds(pcommon.ValueTypeDouble):
		return v.typed.Double(), !math.IsNaN(v.typed.Double())
	}
	// ParseFloat allocates its error, so it gets only what it will take.
	const longest = 32
	text := v.scalar()
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if whole == "" || len(text) > longest || !allDigits(whole) || !allDigits(fraction) {
		return 0, false
	}
	n, err := strconv.ParseFloat(text, 64)
	return n, err == nil
}

func allDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// count returns a whole number that is not negative.
func (v value) count() (int64, bool) {
	const largestExact = 1 << 53
	n, ok := v.number()
	if !ok || n < 0 || n > largestExact || n != math.Trunc(n) {
		return 0, false
	}
	return int64(n), true
}

// mayMention is a cheap test before a walk: false means that word is nowhere in the value.
func (v value) mayMention(word string) bool {
	return v.form == typed || indexOfKey(v.raw, word) >= 0
}

// indexOfKey is strings.Index, but searches from the key's first underscore, which prose seldom has.
func indexOfKey(text, key string) int {
	head := max(0, strings.IndexByte(key, '_'))
	for from := min(head, len(text)); ; from++ {
		at := strings.Index(text[from:], key[head:])
		if at < 0 {
			return -1
		}
		if from += at; strings.HasPrefix(text[from-head:], key) {
			return from - head
		}
	}
}

// fields yields the entries of a map or object.
func (v value) fields(yield func(string, value) bool) {
	if v.holds(pcommon.ValueTypeMap) {
		v.typed.Map().Range(func(key string, field pcommon.Value) bool { return yield(key, valueOf(field)) })
		return
	}
	rest, ok := strings.CutPrefix(skipSpace(v.raw), "{")
	for ok {
		var key, field string
		key, rest = nextToken(rest)
		field, rest = nextToken(rest)
		ok = field != "" && yield(unquote(key), value{form: encoded, raw: field})
	}
}

func (v value) field(name string) value {
	for key, field := range v.fields {
		if key == name {
			return field
		}
	}
	return value{}
}

// items yields the elements of a slice or array. Any other value, unless blank, is a list of itself.
func (v value) items(yield func(value) bool) {
	if v.holds(pcommon.ValueTypeSlice) {
		list := v.typed.Slice()
		for i := range list.Len() {
			if !yield(valueOf(list.At(i))) {
				return
			}
		}
		return
	}
	rest, ok := strings.CutPrefix(skipSpace(v.raw), "[")
	if !ok && !v.blank() {
		yield(v)
	}
	for ok {
		var item string
		item, rest = nextToken(rest)
		ok = item != "" && yield(value{form: encoded, raw: item})
	}
}

// names yields the strings of a list, or the parts of one string between its commas.
func (v value) names(yield func(string) bool) {
	if v.form == plain && !strings.HasPrefix(skipSpace(v.raw), "[") {
		for name, rest := "", v.raw; rest != ""; {
			if name, rest, _ = strings.Cut(rest, ","); name != "" && !yield(name) {
				return
			}
		}
		return
	}
	for item := range v.items {
		if name := item.text(); name != "" && !yield(name) {
			return
		}
	}
}
