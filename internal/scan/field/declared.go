package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

var (
	declarers = chars.NewWordSet("const let var val final local auto static readonly mut")
	// primitives are the types that a password could be taken for.
	primitives = chars.NewWordSet("usize isize c_int c_uint u8 u16 u32 u64 u128 i32 i64 uint8 uint32 uint64 int32 int64 uint8_t uint32_t uint64_t string")
	// byteTypes hold a key, and typeKeywords declare a type whose base follows a colon.
	byteTypes    = chars.NewWordSet("buffer data bytes uint8array bytearray arraybuffer")
	typeKeywords = chars.NewWordSet("struct enum protocol extension interface trait")
)

// isDeclared recognises a variable after its keyword or its type, where only an expression can follow the equals sign.
func isDeclared(text string, a Assignment) bool {
	if !a.spaced || a.separator != '=' || chars.ByteAt(text, a.Name.Start-1) != ' ' {
		return false
	}
	keyword, _ := chars.WordBefore(text, a.Name.Start)
	return declarers.Has(keyword) && chars.Lower.Holds(keyword) ||
		chars.Upper.At(keyword, 0) && chars.Lower.At(text, a.Name.Start) && (keyword == "String" || chars.Alnum.Holds(keyword) && looks.LikeCompoundName(keyword) && chars.In(keyword)&chars.Lower != 0)
}

// isOperand recognises words among the signs that only a program has.
func isOperand(text, word, after string, a Assignment) bool {
	name := strings.Trim(word, "?!")
	isListed := endsItem(after) || chars.OneOf(chars.ByteAt(after, 0), "})")
	switch open := strings.IndexByte(word, '('); {
	case strings.Contains(word, "!.") || strings.HasPrefix(word, "this.#"):
		return true
	case name != word && (isListed || strings.HasPrefix(after, " && ")) && (a.spaced || a.separator == ':'):
		// A value that is asserted, negated or optional.
		return chars.Lower.At(name, 0) && looks.LikeNameOfSecret(name) || word[len(word)-1] == '?' && chars.Upper.Has(word[0])
	case strings.HasSuffix(word, "?") && chars.Upper.Has(word[0]) && strings.HasPrefix(after, ", "):
		return a.separator == ':' && isNextField(after, len(", "))
	case open > 0 && chars.Lower.At(word, 0) && (strings.Contains(word[:open], "_") || a.spaced || chars.IsQuoteAt(text, a.Name.End)):
		// A call.
		return word[len(word)-1] == ')' || word[len(word)-1] == '('
	case a.spaced && strings.Contains(word, ".") && strings.Contains(word, ":"):
		// A method in Lua.
		return strings.HasPrefix(after, " {") || strings.HasPrefix(after, " (")
	case strings.Contains(word, "[:") || strings.HasPrefix(word, "%i[") || strings.HasPrefix(word, "%w[") || strings.Contains(word, ")(") || strings.Contains(word, "}|"):
		// Ruby's symbols, Scala's second list of parameters, and a union of types.
		return true
	case word == "impl":
		return chars.Upper.At(after, 1)
	default:
		isInLiteral := isListed || strings.HasPrefix(after, " as ") || strings.HasPrefix(after, " || ") || chars.ByteAt(after, chars.JSONSpaceEnd(after, 0)) == '}'
		return isChained(after) || isInLiteral && (isMemberPath(word) || extendsName(word, a.name(text))) || a.spaced && isNameOfToken(word)
	}
}

// lastMembers end the path to what a user typed.
var lastMembers = chars.NewWordSet("value text current")

// isMemberPath recognises e.target.value, and a path with a name in camel case.
func isMemberPath(word string) bool {
	last := strings.LastIndexByte(word, '.')
	if last < 1 || !(chars.Letters | chars.Dot).Holds(word) {
		return false
	}
	for part := range strings.SplitSeq(word, ".") {
		if chars.Lower.At(part, 0) && chars.In(part)&chars.Upper != 0 {
			return true
		}
	}
	return chars.Lower.Holds(word[last+1:]) && lastMembers.Has(word[last+1:])
}

// extendsName recognises csrfToken: csrfTokenReducer.
func extendsName(word, name string) bool {
	return chars.In(name)&chars.Upper != 0 && chars.Lower.At(name, 0) && strings.HasPrefix(word, name) && chars.Upper.At(word, len(name)) && chars.Letters.Holds(word)
}

// isNameOfToken recognises oauth2_access_token.
func isNameOfToken(word string) bool {
	return strings.HasSuffix(word, "_token") && (chars.Lower | chars.Digits | chars.Underscore).Holds(word)
}

// isToggle recognises shown = !shown.
func isToggle(word, name string) bool {
	return word[0] == '!' && word[1:] == name
}

// isChained reports whether the next line starts with a method's call.
func isChained(after string) bool {
	next := chars.JSONSpaceEnd(after, 0)
	return next > 0 && chars.ByteAt(after, next) == '.' && chars.ByteAt(after, chars.Word.End(after, next+1)) == '('
}

// isStep recognises ++p and p++.
func isStep(word string) bool {
	name := strings.Trim(word, "+*")
	return len(name) <= len("ptr") && chars.Lower.Holds(name) && strings.Contains(word, "++")
}

// isMinified recognises an operand in a bundle of JavaScript, where brackets close after it and the code goes on.
func isMinified(word string, a Assignment) bool {
	start := len(word) - len(strings.TrimLeft(word, "!"))
	end := (chars.Word | chars.Dot).End(word, start)
	owner, _, _ := strings.Cut(word[start:end], ".")
	return !a.spaced && owner != "" && len(owner) <= len("el") && chars.HasAnyPrefix(word[end:], closers) && (len(owner) == end-start || looks.LikeWords(word[start+len(owner):end]))
}

var closers = []string{"}},", "}};", "}})", "}),", "});", "}))", "})}", "}).", "}]}", "}],"}

// isTypeName recognises SensitiveString, and the kName that Apple and Google give a constant.
func isTypeName(word, after string) bool {
	isListed := endsItem(after) || chars.OneOf(chars.ByteAt(after, 0), ")]") || chars.OneOf(word[len(word)-1], ")]")
	if word = strings.TrimRight(word, ")]"); word == "" {
		return false
	}
	rest, last := chars.LastWord(word)
	return chars.Letters.Holds(word) && (rest != "" && typeWords.Has(last) && chars.Upper.At(last, 0) && isListed || word[0] == 'k' && chars.Upper.At(word, 1) && len(word) >= len("kAccessToken"))
}

var typeWords = chars.NewWordSet("string str bytes buffer array type ref dto")
