package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Programs write their literals in quotes. A value without them that is made of words, and stands in a program's syntax, is an expression.

// operators follow an operand or a type, and no setting's value.
var operators = []string{" ?? ", " <> ", " << ", " + ", " ? ", " | null", " | undefined", " | None", " | string"}

func isExpression(text string, value chars.Range, a Assignment) bool {
	word, after := text[value.Start:value.End], text[value.End:]
	if isInProgram(text, word, after, a) || isVariableInProgram(text, value, a) {
		return true
	}
	if !looks.LikeWords(word) {
		return false
	}
	if isDeclared(text, a) || isTypeName(word, after) || isOperand(text, word, after, a) {
		return true
	}
	isOption := a.separator == 0 || a.separator == '=' && !a.spaced && !endsItem(after)
	if strings.HasSuffix(word, "?") && chars.Upper.Has(word[0]) && (strings.HasPrefix(after, " = ") || endsItem(after)) || strings.HasSuffix(word, "?)") && chars.Upper.Has(word[0]) {
		// A type that allows null.
		return true
	}
	isMember := word[0] == '.' && chars.ByteAt(word, chars.Letters.End(word, 1)) == '(' || word[0] == '@' && strings.Contains(word, ".") && (a.spaced || strings.Contains(word, "(")) || strings.HasPrefix(word, "}.")
	if isMember || word[0] == '(' && a.separator == 0 || !isOption && hasSyntax(word) {
		return true
	}
	name := strings.TrimLeft(word, "&*")
	if closing := strings.IndexAny(name, ")}"); closing > 0 && strings.ContainsAny(name[:closing], "._") && (chars.Word | chars.Dot).Holds(name[:closing]) && !isOption {
		// The last item, and what follows the list.
		return true
	}
	if !(chars.Word | chars.Dot).Holds(name) || chars.In(name)&chars.Digits != 0 && !looks.LikeCompoundName(name) {
		return false
	}
	isListed := chars.OneOf(chars.ByteAt(after, 0), ",})") || strings.HasPrefix(after, " }")
	isEntry := isListed && (chars.IsQuoteAt(text, a.Name.End) || a.Meaning != lexicon.Password && strings.ContainsAny(name, "_.") || strings.Contains(name, ".") && chars.Upper.Has(name[0]))
	isArgument := a.separator == '=' && chars.ByteAt(after, 0) == ')' && strings.ContainsAny(name, "_.")
	return isEntry || isArgument || chars.HasAnyPrefix(after, operators) || isListed && (isInCall(text, a) || isAssignedBefore(text, name, a.Name.Start))
}

// isInProgram recognises the syntax that tells, whatever a value is made of.
func isInProgram(text, word, after string, a Assignment) bool {
	before := text[:a.Name.Start]
	name := strings.TrimLeft(word, "&*")
	isName := chars.Letters.At(name, 0) && (chars.Word|chars.Dot).Holds(name) || name != word && chars.Word.Holds(name)
	keyword, _ := chars.WordBefore(text, a.Name.Start)
	switch {
	case primitives.Has(strings.TrimRight(word, "?!")), len(word) == len("&'a") && strings.HasPrefix(word, "&'"), a.spaced && isStep(word), isToggle(word, a.name(text)), isMinified(word, a):
		return true
	case a.separator == ':' && byteTypes.Has(word) && chars.Upper.Has(word[0]) && chars.OneOf(chars.ByteAt(after, 0), ",);"):
		return true
	case chars.HasAnyPrefix(word, codeStarts), strings.Contains(word, "(:") && looks.LikeWords(word), word[0] == '_' && chars.IsQuoteAt(text, a.Name.End) && looks.LikeCompoundName(word):
		return true
	case a.separator == ':' && chars.ByteAt(after, 0) == ';' && chars.Upper.Has(word[0]) && chars.Letters.Holds(word) && looks.LikeCompoundName(word) && isIndented(text, a):
		// A member's type.
		return true
	case strings.Count(word, "(") > 1 && strings.HasSuffix(word, "(") && chars.IsQuoteAt(after, 0):
		// One call inside another.
		return true
	case word == "!0", strings.HasPrefix(word, "null)"), strings.HasPrefix(word, "nullptr)"), strings.HasPrefix(word, "_f$"), strings.HasPrefix(word, "$0."), strings.HasSuffix(word, "||void"), strings.HasPrefix(word, "msg`"), strings.HasPrefix(word, "t`") && looks.LikeWords(word[1:]), word == "!1", strings.HasPrefix(word, "this.$"), word[0] == '(' && strings.HasPrefix(after, " << "), strings.HasPrefix(word, "->("), strings.Contains(word, "()."):
		return true
	case strings.HasSuffix(before, "%{"), strings.HasSuffix(before, ":!"), typeKeywords.Has(keyword) && chars.Lower.Holds(keyword) && chars.Upper.At(text, a.Name.Start) && a.separator == ':', keyword == "class" && a.separator == ':', keyword == "int" && a.spaced:
		// A pattern of Grok, a list of ciphers, a base class and a number in code.
		return true
	case (keyword == "val" || keyword == "var" || keyword == "let") && a.separator == ':' && !a.spaced && chars.Upper.Has(word[0]):
		// A declaration, in which a type follows.
		return true
	case (keyword == "const" || keyword == "static") && a.separator == ':' && strings.HasPrefix(after, " = "):
		return true
	case strings.Contains(word, "Token{") && chars.Hex.Holds(word[strings.IndexByte(word, '{')+1:]):
		// An object as Android prints it.
		return true
	case (word == "s" || word == "s@") && chars.IsQuoteAt(after, 0), chars.ByteAt(text, a.Name.Start-1) == '@' && strings.HasPrefix(word, "qw"):
		// How Perl declares an option or a list.
		return true
	case chars.Digits.Holds(word):
		// A member of an enumeration, or a field's number in Protocol Buffers.
		return a.spaced && a.separator == '=' && (chars.ByteAt(after, 0) == ',' && chars.Upper.At(text, a.Name.Start) || chars.OneOf(chars.ByteAt(after, 0), "; ") && (keyword == "string" || keyword == "bytes"))
	case chars.OneOf(word[len(word)-1], "{(") && (chars.Word | chars.Dot).Holds(word[:len(word)-1]):
		return after != "" && chars.LineBreakAt(after, 0) > 0 && chars.Upper.Has(word[0]) && isIndented(text, a)
	case !isName:
		return false
	case a.spaced && a.separator == '=' && (strings.HasPrefix(after, " ? ") || strings.Contains(name, ".") && strings.HasPrefix(after, " (") && chars.Lower.At(after, len(" ("))):
		return true
	case a.spaced && chars.ByteAt(text, chars.PastQuote(text, a.Name.End)) == ']', strings.HasSuffix(before, "->") && chars.ByteAt(after, 0) == ';':
		return true
	default:
		isVariable := strings.Contains(name, ".") || chars.In(name)&chars.Digits == 0 && !looks.Generated(name, 16) || looks.LikeCompoundName(name)
		isEntry := chars.IsQuoteAt(text, a.Name.End) && chars.OneOf(chars.ByteAt(after, 0), ",}")
		return isVariable && (isEntry || endsItem(after) && isIndented(text, a))
	}
}

// codeStarts open a function, a macro, an attribute, a literal of Ruby, a truth value, or a message to format.
var codeStarts = []string{"func(", "function(", "vec![", "#[c", "%q(", "%w(", "!!$", "(%d", "%s(", "sub("}

func isIndented(text string, a Assignment) bool {
	lead := chars.GapStart(text, a.Name.Start)
	return lead < a.Name.Start && (startsLine(text, lead) || startsLine(text, a.Name.Start))
}

// isInCall reports whether a field is an argument of a function. An object that prints its fields in brackets has a capital instead.
func isInCall(text string, a Assignment) bool {
	const longestCall = 120
	line := text[chars.LineStart(text, a.Name.Start, max(0, a.Name.Start-longestCall)):a.Name.Start]
	open := strings.LastIndexAny(line, "()")
	if open < 0 || line[open] == ')' || a.separator != '=' {
		return false
	}
	function := line[chars.Word.Start(line, open, 0):open]
	return strings.Contains(function, "_") && chars.In(function)&chars.Upper == 0 && !strings.Contains(line[open:], "='") && !strings.Contains(line[open:], `"`)
}

// isAssignedBefore reports whether a line shortly before a position gives a variable its value.
func isAssignedBefore(text, variable string, at int) bool {
	const reach = 640
	for before := text[max(0, at-reach):at]; ; {
		end := strings.LastIndex(before, "= ")
		if end < 0 {
			return false
		}
		if name, _ := chars.WordBefore(before, len(strings.TrimSuffix(before[:end], ":"))); name == variable && chars.OneOf(chars.ByteAt(before, end-1), " :") {
			return true
		}
		before = before[:end]
	}
}

// endsItem reports whether a comma and a line break follow, which no settings file has after a bare value.
func endsItem(after string) bool {
	return chars.ByteAt(after, 0) == ',' && len(after) > 1 && chars.LineBreakAt(after, 1) > 0
}

// hasSyntax recognises an optional chain, a cast, a union of types, and a bracket that is closed later.
func hasSyntax(word string) bool {
	isUnclosed := func(pair string) bool { return strings.Count(word, pair[:1]) > strings.Count(word, pair[1:]) }
	isAsserted := strings.HasSuffix(word, "!") && (strings.Contains(word, ".") && !chars.Digits.At(word, len(word)-2) || word == "null!")
	return isAsserted || word[0] == '(' || strings.Contains(word, "?.") || strings.Contains(word, "!(") || strings.Contains(word, "|null") || strings.HasSuffix(word, "[]") ||
		isUnclosed("()") || isUnclosed("[]") || isUnclosed("{}") || isUnclosed("<>")
}

// isDocumented recognises a parameter's line in a comment, such as "api_key: Acme API key."
func isDocumented(text string, a Assignment, value chars.Range) bool {
	if a.separator != ':' || chars.ByteAt(text, value.End) != ' ' || !chars.Upper.At(text, value.Start) {
		return false
	}
	line := text[value.Start:restOfLineEnd(text[:min(len(text), value.Start+lexicon.LongestName)], value.End, false)]
	if stop := strings.Index(line, ". "); stop >= 0 {
		line = line[:stop+1]
	}
	return !strings.ContainsAny(line, ":=#") && looks.LikeAboutItsName(line, a.name(text), a.Meaning != lexicon.Password)
}

// startsSentence reports whether two words follow, the second of which names no field.
func startsSentence(text string, i int) bool {
	first, end := chars.WordAfter(text, i)
	if chars.ByteAt(text, end) == '\'' {
		end = chars.Lower.End(text, end+1)
	}
	return chars.ByteAt(text, end) == ' ' && chars.Letters.At(text, end+1) && !isNextField(text, end+1) && chars.In(first)&chars.Digits == 0 && (len(first) <= len("It") || looks.LikeWords(first))
}

var pamStages = []string{"auth)", "session)", "account)", "setcred)"}

// isPAMStage recognises the end of pam_unix(gdm-password:session).
func isPAMStage(value string) bool { return chars.HasAnyPrefix(value, pamStages) }
