package looks

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// isNotation recognises what has a syntax of its own, and follows a secret's name only because it is about that secret.
func isNotation(value string) bool {
	if chars.In(value)&(chars.Other|chars.Dot|chars.Slash|chars.Blank) == 0 {
		return false
	}
	return isPackage(value) || isQualifiedName(value) || isRateOrPort(value) || isBetweenLiterals(value) || isLookUpCall(value) || isFilledIn(value) || isLayout(value) || isScript(value) ||
		isRoute(value) || isRepetition(value) || isEntryPoint(value) || isArrowFunction(value) || isSelector(value)
}

// isPackage recognises npm's name@1.2.3 and Maven's group:name:1.2.3.
func isPackage(value string) bool {
	at := strings.LastIndexAny(value, "@:")
	if at < 1 || !chars.Digits.At(value, at+1) {
		return false
	}
	name, version := value[:at], value[at+1:(chars.Digits|chars.Dot).End(value, at+1)]
	isWhole := at+1+len(version) == len(value) || value[at+1+len(version)] == '-'
	return isWhole && strings.Count(version, ".") == 2 && chars.In(name)&chars.Upper == 0 && (value[at] == '@' || strings.Contains(name, ":")) && LikeWords(name)
}

// isQualifiedName recognises a class or a setting behind its packages, such as shop.forms.LoginForm and crate::Session.
func isQualifiedName(value string) bool {
	if module := (chars.Letters | chars.Underscore).End(value, 0); module > 0 && strings.HasPrefix(value[module:], "::") {
		return LikeWords(value)
	}
	if !chars.Lower.At(value, 0) {
		return false
	}
	last := strings.LastIndexAny(value, "./")
	if last < 0 || strings.Count(value, value[last:last+1]) < 2 {
		return false
	}
	return (chars.Lower | chars.Digits | chars.Dot | chars.Slash | chars.Underscore).Holds(value[:last]) && chars.In(value[last+1:])&chars.Upper != 0 && LikeCompoundName(value[last+1:]) && LikeWords(value)
}

var perUnits = chars.NewWordSet("s m h d sec second min minute hour day tcp udp")

// isRateOrPort recognises 20/min and 464/tcp.
func isRateOrPort(value string) bool {
	slash := chars.Digits.End(value, 0)
	if slash == 0 || slash > len("65535") || chars.ByteAt(value, slash) != '/' {
		return false
	}
	end := chars.Lower.End(value, slash+1)
	return perUnits.Has(value[slash+1:end]) && (end == len(value) || chars.OneOf(value[end], "/,") && chars.In(value)&chars.Upper == 0)
}

// joints follow a literal's closing quote in code.
var joints = []string{" .. ", " + ", " . ", " | ", " || ", " && ", " << ", " % ", " & ", ")) ", "));", ") {", "` + "}

// isBetweenLiterals recognises the code after a string that ends in a secret's name.
func isBetweenLiterals(value string) bool {
	if chars.OneOf(value[0], " )`") && chars.HasAnyPrefix(value, joints) || strings.HasPrefix(value, "' + ") || strings.HasPrefix(value, "' . ") {
		return true
	}
	// PHP joins with a dot.
	if code := strings.TrimLeft(value, `\"'`); strings.HasPrefix(code, ".$") && LikeWords(code) || code != value && chars.ByteAt(code, 0) == '.' && strings.ContainsAny(code, "$(") {
		return true
	}
	// Inside JSON, a line of code that ends there runs on into the next.
	end := 0
	for end < len(value) && (chars.OneOf(value[end], "`'\")]},;") || strings.HasPrefix(value[end:], `\"`)) {
		end++
	}
	return end > 0 && chars.OneOf(value[end-1], ",;") && end < len(value) && chars.LineBreakAt(value, end) > 0
}

var lookUpCalls = chars.NewWordSet("env getenv var ref secret vault file lookup config")

// isLookUpCall recognises env(DB_PASSWORD) and Symfony's %env(DB_PASSWORD)%.
func isLookUpCall(value string) bool {
	call, isClosed := strings.CutSuffix(strings.Trim(value, "%"), ")")
	function, argument, _ := strings.Cut(call, "(")
	return isClosed && lookUpCalls.Has(function) && LikeWords(argument)
}

// isLayout recognises the HOST:PORT:PASSWORD of a manual.
func isLayout(value string) bool {
	last := strings.LastIndexByte(value, ':')
	return last > 0 && chars.In(value)&(chars.Lower|chars.Digits) == 0 && lexicon.Standard.IsSecretWord(value[last+1:]) && LikeWords(value)
}

var interpreters = chars.NewWordSet("node npm npx yarn pnpm tsx ts-node python python3 php bash")

// isScript recognises the command that package.json gives a name such as reset-password.
func isScript(value string) bool {
	program, arguments, _ := strings.Cut(value, " ")
	return interpreters.Has(program) && (strings.ContainsAny(arguments, "/.") || strings.HasPrefix(arguments, "run ")) && LikeWords(arguments)
}

// isIntegrity recognises the checksum of a package in a lock file.
func isIntegrity(value string) bool {
	return len(value) == len("sha512-")+88 && strings.HasPrefix(value, "sha512-") || len(value) == len("sha1-")+28 && strings.HasPrefix(value, "sha1-")
}

// isRoute recognises the sessions#reset_password of Rails.
func isRoute(value string) bool {
	controller, action, _ := strings.Cut(value, "#")
	return controller != "" && strings.Contains(action, "_") && (chars.Lower | chars.Underscore | chars.Slash).Holds(controller) && (chars.Lower | chars.Underscore).Holds(action) && LikeWords(value)
}

// isEntryPoint recognises Python's shop.opts:list_options.
func isEntryPoint(value string) bool {
	module, attribute, _ := strings.Cut(value, ":")
	return strings.Contains(module, ".") && (chars.Lower | chars.Dot | chars.Underscore).Holds(module) && LikeCompoundName(attribute)
}

// isRepetition recognises the 1*255TCHAR of a grammar.
func isRepetition(value string) bool {
	rule, isRepeated := strings.CutPrefix(value, "1*")
	rule = rule[chars.Digits.End(rule, 0):]
	return isRepeated && len(rule) >= len("WSP") && chars.Upper.Has(rule[0]) && (chars.Upper | chars.Digits | chars.Hyphen).Holds(rule)
}

// isSelector recognises the [type=password] of CSS.
func isSelector(value string) bool {
	return strings.HasSuffix(value, "]") && (strings.HasPrefix(value, "[type=") || strings.HasPrefix(value, "input[") || strings.HasPrefix(value, "[name=")) && LikeWords(value)
}

func isArrowFunction(value string) bool {
	return value[0] == '(' && strings.Contains(value, ") => ")
}

// constraintPrefixes start the names of a database's indexes and constraints.
var constraintPrefixes = chars.NewWordSet("idx ix fk pk uniq uq")

// LikePartOfSchema recognises what follows a table's name in a migration: the name of an index, or of another migration.
func LikePartOfSchema(value, name string) bool {
	prefix, _, isPrefixed := strings.Cut(value, "_")
	return isPrefixed && (constraintPrefixes.Has(prefix) && strings.HasSuffix(name, "s") || isMigration(value))
}

// isMigration recognises Django's 0012_alter_user.
func isMigration(value string) bool {
	return chars.ByteAt(value, len("0012")) == '_' && value[0] == '0' && LikeWords(value[len("0012_"):])
}
