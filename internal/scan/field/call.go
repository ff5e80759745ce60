package field

import (
	"cmp"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

var (
	// lookUpVerbs start the name of a function that takes a secret's name or a prompt.
	lookUpVerbs = chars.NewWordSet("get read fetch load find lookup prompt ask request delete remove describe create has is require resolve access parse expect")
	// changeVerbs start that of one whose third argument is the new password.
	changeVerbs = chars.NewWordSet("change update reset set")
	// hashers take a password and nothing else.
	hashers = chars.NewWordSet("generate_password_hash get_password_hash password_hash hash_password hashpassword make_password")
	// settings are functions that take a name, and then its value or default.
	settings = chars.NewWordSet(`getenv setenv putenv env get set put add setdefault define getproperty setproperty addproperty getordefault getenvordefault
		getenvdefault envor fetch config option setting setoption setparameter setheader addheader header setextra withenv default getstring`)
)

// callArguments reads setPassword("value"), PASSWORD('value') and login("user", "value").
func callArguments(c *detect.Cursor, a Assignment, isWanted bool, open int) {
	text := c.Text
	function := text[chars.Word.Start(text, open, a.Name.Start):open]
	if c.Lexicon.IsLoginCall(function) {
		loginArguments(c, a, open, !chars.HasPrefixFold(function, "require") && !chars.HasPrefixFold(function, "has") && !chars.HasPrefixFold(function, "find"))
	}
	first := chars.JSONSpaceEnd(text, open+1)
	if !isWanted || function == "" || !chars.IsQuoteAt(text, first) || a.Meaning == lexicon.Cookie {
		return
	}
	if function == "Pass" && nextArgument(text, first) > 0 {
		// A satellite's, a compiler's or a ball's.
		return
	}
	function = cmp.Or(strings.TrimLeft(function, "_"), function)
	verb := function[:chars.Lower.End(function, 1)]
	if a.Meaning == lexicon.Password && !lookUpVerbs.Has(verb) {
		loginArguments(c, a, open, changeVerbs.Has(verb) || function == "UserPassword")
	}
	isSetter := strings.EqualFold(verb, "set") || strings.EqualFold(verb, "with")
	if isSetter && strings.EqualFold(strings.TrimPrefix(function[len(verb):], "_"), "secret") && nextArgument(text, first) > 0 {
		// A store takes a name, and then the secret.
		a.Quoted(c, chars.JSONSpaceEnd(text, nextArgument(text, first)))
	} else if !lookUpVerbs.Has(verb) && (isSetter || a.Meaning.IsSecret() && a.Meaning != lexicon.LikelySecret) {
		a.WeakIf(!isSetter && (a.Meaning != lexicon.Password || !c.Lexicon.IsSecretWord(function) && !hashers.Has(function) || strings.ContainsAny(literalAt(text, first), " :") || function == "password" && nextArgument(text, first) > 0)).Quoted(c, first)
	}
}

// literalAt returns the start of the text in the quotes at i.
func literalAt(text string, i int) string {
	start := chars.PastQuote(text, i)
	if start == i {
		return ""
	}
	rest := text[start:min(len(text), start+lexicon.LongestName)]
	if end := strings.IndexByte(rest, text[start-1]); end >= 0 {
		return strings.TrimRight(rest[:end], `\`)
	}
	return rest
}

// loginArguments takes a literal after the first argument for a password: the last of two or three, or else one that looks like it.
func loginArguments(c *detect.Cursor, a Assignment, open int, isSure bool) {
	const mostArguments = 4
	text := c.Text
	a.Meaning = lexicon.Password
	// After a user as an object, a literal is the name of a realm or a method.
	isSure = isSure && !strings.HasPrefix(text[open:], "($user,")
	for count, i := 0, chars.JSONSpaceEnd(text, open+1); count < mostArguments; count++ {
		if chars.ByteAt(text, i) == '$' {
			i++
		}
		if count > 0 && strings.HasPrefix(text[min(i, len(text)):], "Some(") {
			i += len("Some(")
		}
		end := chars.Name.End(text, i)
		if count == 0 && (text[i:end] == "ctx" || text[i:end] == "request") && i <= chars.JSONSpaceEnd(text, open+1) {
			// Go passes a context before the user, and Django a request.
			count--
		}
		if chars.IsQuoteAt(text, i) {
			literal := literalAt(text, i)
			end = chars.PastQuote(text, chars.PastQuote(text, i)+len(literal))
			if isLast := chars.ByteAt(text, chars.JSONSpaceEnd(text, end)) == ')'; count > 0 && (isLast || count > 1) && !isAddress(literal) {
				isThird := count == 2 && strings.HasPrefix(a.name(text), "mysqli")
				a.WeakIf(!isSure || !isLast && !isThird || count > 2 || count == 2 && !takesLogin(a.name(text)) || strings.ContainsAny(literal, " /:") || keyPlaces.Has(literal)).Quoted(c, i)
			} else if count > 0 && isLast {
				a.WeakIf(true).Quoted(c, i)
			}
		}
		if end = chars.JSONSpaceEnd(text, end); chars.ByteAt(text, end) != ',' {
			return
		}
		i = chars.JSONSpaceEnd(text, end+1)
	}
}

// keyPlaces say where a request carries its key.
var keyPlaces = chars.NewWordSet("query header cookie body")

func isAddress(literal string) bool {
	_, domain, _ := strings.Cut(literal, "@")
	return strings.Contains(domain, ".")
}

// afterQuotedName reads what follows a string that ends in a name: fill("#password", "value"),
// find("#password").type("value") and the pair ["password", "value"].
func afterQuotedName(c *detect.Cursor, a Assignment, closing int) {
	const selector = chars.Name | chars.Other
	text := c.Text
	after := chars.PastQuote(text, closing)
	if strings.HasSuffix(text[:chars.BeforeQuote(text, a.Name.Start)], "form-data; name=") {
		formPart(c, a, after)
		return
	}
	if afterLaterName(c, a, after) {
		return
	}
	if a.Meaning == lexicon.Password && chars.ByteAt(text, after) == ' ' && chars.PastQuote(text, after+1)-after-1 == after-closing {
		// Two arguments of a command.
		a.WeakIf(true).Quoted(c, after+1)
		return
	}
	lead := text[selector.Start(text, a.Name.Start, max(0, a.Name.Start-lexicon.LongestName)):a.Name.Start]
	quote := strings.LastIndex(lead, text[closing:after])
	if a.Meaning != lexicon.Password || quote < 1 || !chars.OneOf(lead[quote-1], "([") {
		return
	}
	switch second := chars.Blank.End(text, after+1); chars.ByteAt(text, after) {
	case ',':
		value := literalAt(text, second)
		if end := chars.PastQuote(text, chars.PastQuote(text, second)+len(value)); chars.OneOf(chars.ByteAt(text, end), ")]") && !chars.HasSuffixFold(value, "_password") {
			a.WeakIf(true).Quoted(c, second)
		}
	case ')':
		a.separator = '='
		literalAhead(c, a.WeakIf(true), after, 1)
	}
}

// visitFirstArgument reads getenv("DB_PASSWORD", "value"), put("token", "value") and getenv("TOKEN") or "value".
func visitFirstArgument(c *detect.Cursor, open int) {
	text := c.Text
	quote := open + 1
	if text[quote] == ' ' {
		// WordPress's style.
		quote++
	}
	start := chars.PastQuote(text, quote)
	end := chars.Name.End(text, start)
	if start == quote || !chars.IsQuoteAt(text, end) || !c.Filter.MayEndInName(text[:chars.Digits.Start(text, end, start)]) {
		return
	}
	a, isWanted := Named(c, end)
	if !isWanted {
		return
	}
	after := chars.Blank.End(text, chars.PastQuote(text, end))
	second := chars.JSONSpaceEnd(text, after+1)
	if chars.ByteAt(text, after) != ',' || !chars.IsQuoteAt(text, second) {
		if a.separator = '='; a.Meaning.IsSecret() && strings.HasPrefix(text[after:], ") { ") && strings.HasSuffix(text[:open], ".fetch") {
			// Ruby gives a default in a block.
			a.isIndirect = true
			a.Quoted(c, after+len(") { "))
		} else if a.Meaning.IsSecret() {
			literalAhead(c, a, after, 1)
		}
		return
	}
	isSetting := settings.Has(text[chars.Word.Start(text, open, max(0, open-lexicon.LongestName)):open])
	if a.Meaning.IsSecret() || isSetting {
		hasSpace := strings.Contains(literalAt(text, second), " ") && a.Meaning != lexicon.Authorization
		a.WeakIf(!isSetting || hasSpace && a.Meaning.IsSecret()).Quoted(c, second)
	}
}

// declaresFlag recognises flag.String("name", …), given what stands around the literal. A conversion to a string has no second argument.
func declaresFlag(before, after string) bool {
	return strings.HasSuffix(before, ".String(") && strings.HasPrefix(after, ",")
}

// takesLogin tells login and basicAuth from add_auth and make_credential, whose last argument can be anything.
func takesLogin(function string) bool {
	rest, last := chars.LastWord(function)
	_, owner := chars.LastWord(rest)
	return !strings.EqualFold(last, "auth") && !chars.HasPrefixFold(last, "credential") || owner == "" || loginKinds.Has(owner)
}

var loginKinds = chars.NewWordSet("basic digest ntlm plain password network user login proxy http smtp set with check aws static ps")
