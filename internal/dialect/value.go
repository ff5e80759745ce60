package dialect

import (
	"math"
	"strconv"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// Value is an attribute or a part of one. Emitters send the same structure as maps and slices,
// as JSON or as printed Python, so a reader sees all three alike. The zero value is an absent
// one, and asking a value for what it does not hold gives nothing.
type Value struct {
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

func ValueOf(v pcommon.Value) Value {
	if v.Type() == pcommon.ValueTypeStr {
		return TextValue(v.Str())
	}
	return Value{form: typed, typed: v}
}

func TextValue(text string) Value { return Value{form: plain, raw: text} }

// Unquoted opens a string that holds a JSON string.
func (v Value) Unquoted() Value {
	if text := skipSpace(v.raw); v.form == plain && text != "" && isQuote(text[0]) {
		return Value{form: encoded, raw: strings.TrimSpace(text)}
	}
	return v
}

// BytesAsText copies bytes into a string, and returns any other value as it is.
func (v Value) BytesAsText() Value {
	if v.holds(pcommon.ValueTypeBytes) {
		return TextValue(string(v.typed.Bytes().AsRaw()))
	}
	return v
}

func (v Value) Exists() bool { return v.form != absent }

func (v Value) holds(t pcommon.ValueType) bool { return v.form == typed && v.typed.Type() == t }

// Text returns a string, and "" for anything else.
func (v Value) Text() string {
	if v.form == encoded {
		return unquote(v.raw)
	}
	return v.raw
}

// Scalar returns a string, or a JSON number or literal as it is written.
func (v Value) Scalar() string {
	if v.form == encoded && !isQuote(v.raw[0]) {
		return v.raw
	}
	return strings.TrimSpace(v.Text())
}

func (v Value) Is(word string) bool { return strings.EqualFold(v.Scalar(), word) }

// Blank reports whether the value is absent, null or only space.
func (v Value) Blank() bool {
	if v.form == typed {
		return v.holds(pcommon.ValueTypeEmpty)
	}
	return v.Scalar() == "" || v.form == encoded && v.raw == "null"
}

func (v Value) IsTrue() bool  { return v.isBool(true, "true", 1) }
func (v Value) IsFalse() bool { return v.isBool(false, "false", 0) }

func (v Value) isBool(want bool, word string, number int64) bool {
	if v.holds(pcommon.ValueTypeBool) {
		return v.typed.Bool() == want
	}
	return v.Is(word) || v.holds(pcommon.ValueTypeInt) && v.typed.Int() == number
}

// Number returns an int, a double, or text that spells a plain decimal.
func (v Value) Number() (float64, bool) {
	switch {
	case v.holds(pcommon.ValueTypeInt):
		return float64(v.typed.Int()), true
	case v.holds(pcommon.ValueTypeDouble):
		return v.typed.Double(), !math.IsNaN(v.typed.Double())
	}
	// ParseFloat allocates its error, so it gets only what it will take.
	const longest = 32
	text := v.Scalar()
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if whole == "" || len(text) > longest || !allDigits(whole) || !allDigits(fraction) {
		return 0, false
	}
	n, err := strconv.ParseFloat(text, 64)
	return n, err == nil
}

func allDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// Count returns a whole number that is not negative.
func (v Value) Count() (int64, bool) {
	const largestExact = 1 << 53
	n, ok := v.Number()
	if !ok || n < 0 || n > largestExact || n != math.Trunc(n) {
		return 0, false
	}
	return int64(n), true
}

// MayMention is a cheap test before a walk: false means that word is nowhere in the value.
func (v Value) MayMention(word string) bool {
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

// Fields yields the entries of a map or object.
func (v Value) Fields(yield func(string, Value) bool) {
	if v.holds(pcommon.ValueTypeMap) {
		v.typed.Map().Range(func(key string, field pcommon.Value) bool { return yield(key, ValueOf(field)) })
		return
	}
	rest, ok := strings.CutPrefix(skipSpace(v.raw), "{")
	for ok {
		var key, field string
		key, rest = nextToken(rest)
		field, rest = nextToken(rest)
		ok = field != "" && yield(unquote(key), Value{form: encoded, raw: field})
	}
}

func (v Value) Field(name string) Value {
	for key, field := range v.Fields {
		if key == name {
			return field
		}
	}
	return Value{}
}

// Items yields the elements of a slice or array. Any other value, unless blank, is a list of itself.
func (v Value) Items(yield func(Value) bool) {
	if v.holds(pcommon.ValueTypeSlice) {
		list := v.typed.Slice()
		for i := range list.Len() {
			if !yield(ValueOf(list.At(i))) {
				return
			}
		}
		return
	}
	rest, ok := strings.CutPrefix(skipSpace(v.raw), "[")
	if !ok && !v.Blank() {
		yield(v)
	}
	for ok {
		var item string
		item, rest = nextToken(rest)
		ok = item != "" && yield(Value{form: encoded, raw: item})
	}
}

// Names yields the strings of a list, or the parts of one string between its commas.
func (v Value) Names(yield func(string) bool) {
	if v.form == plain && !strings.HasPrefix(skipSpace(v.raw), "[") {
		for name, rest := "", v.raw; rest != ""; {
			if name, rest, _ = strings.Cut(rest, ","); name != "" && !yield(name) {
				return
			}
		}
		return
	}
	for item := range v.Items {
		if name := item.Text(); name != "" && !yield(name) {
			return
		}
	}
}

// IsString reports whether the value is an attribute's own string, and so may hold JSON.
func (v Value) IsString() bool { return v.form == plain }

// Glance spares a string a walk: it yields the short value after each occurrence of key, at any
// depth and without its quotes. A key inside a string has an escaped quote, and is passed over.
func (v Value) Glance(key string, yield func(string) bool) {
	const longest = 64
	for rest := v.raw; ; {
		at := indexOfKey(rest, key)
		if at < 0 {
			return
		}
		if rest = rest[at+len(key):]; rest == "" || !isQuote(rest[0]) {
			continue
		}
		if token, _ := nextToken(rest[1:min(len(rest), longest)]); !yield(strings.Trim(token, `"'`)) {
			return
		}
	}
}
