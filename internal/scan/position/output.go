package position

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// printed reads what a store's client prints, if one of some options, where any are given, makes that the bare secret.
func printed(options ...string) func(*detect.Cursor, int) {
	return func(c *detect.Cursor, i int) {
		end := commandEnd(c.Text, i)
		if options == nil || slices.ContainsFunc(options, func(option string) bool { return strings.Contains(c.Text[i:end], option) }) {
			password.Output(c, end)
		}
	}
}

// printedData reads the object that kubectl prints for a Secret's .data.
func printedData(c *detect.Cursor, i int) {
	end := commandEnd(c.Text, i)
	if open := field.OutputStart(c.Text, end); open > 0 && chars.ByteAt(c.Text, open) == '{' && strings.Contains(c.Text[i:end], ".data") {
		jsonEntries(c, open+1)
	}
}

// commandEnd returns the end of a command's line, or of the string that holds it.
func commandEnd(text string, i int) int {
	text = text[:min(len(text), i+longestCommand/2)]
	end := chars.LineEnd(text, i)
	for next := chars.AfterContinuation(text, end); next > end; next = chars.AfterContinuation(text, end) {
		end = chars.LineEnd(text, next)
	}
	if quote := strings.Index(text[i:end], `",`); quote >= 0 {
		return max(i, chars.BackslashesStart(text, i+quote))
	}
	return end
}

// encodedLiteral reads echo -n value | base64, by which people make a header or a Secret, and what it prints.
func encodedLiteral(c *detect.Cursor, i int) {
	text := c.Text
	argument, next := argumentAt(text, i)
	pipe := chars.Blank.End(text, next)
	program, end := chars.WordAfter(text, min(len(text), pipe+1))
	if chars.ByteAt(text, pipe) != '|' || program != "base64" || strings.HasPrefix(text[end:], " -d") || strings.HasPrefix(text[end:], " --d") {
		return
	}
	start, count := argument.Start+max(0, afterColon.secretIn(textOf(text, argument))), len(c.Found)
	if password.WeakIf(true).Offer(c, start, argument.End); len(c.Found) > count {
		password.Output(c, commandEnd(text, end))
	}
}

// accountLines reads the lines that end in user:value, after one that announces them.
func accountLines(c *detect.Cursor, i int) {
	const mostOthers, mostLines = 2, 64
	text := c.Text
	line, ok := margin.Around(text, i).Next(text)
	for others, count := 0, 0; ok && others <= mostOthers && count < mostLines && line.End-line.Start < longestPrompt; line, ok = line.Next(text) {
		first := line.Content(text)
		if words := text[first:line.End]; strings.HasSuffix(words, "password") || strings.Contains(words, "passwd") {
			// It is read in its turn.
			return
		}
		// Postfix has a relay's address before each account.
		if relay, _, hasRelay := strings.Cut(text[first:line.End], " "); hasRelay && strings.Contains(relay, ".") {
			first = chars.Blank.End(text[:line.End], first+len(relay))
		}
		user, value, _ := strings.Cut(text[first:line.End], ":")
		if user == "" || value == "" || !(chars.Name | chars.Plus).Holds(strings.Replace(user, "@", "", 1)) || strings.ContainsAny(value, " :/") || chars.Digits.Holds(value) || value == "RANDOM" {
			if others++; count > 0 || first == line.End {
				return
			}
			continue
		}
		if count++; !looks.LikeNameOfSecret(value) {
			password.WeakIf(len(value) < len("123456")).Offer(c, line.End-len(value), line.End)
		}
	}
}

// accountsUnderHeading is accountLines for words that must end their line.
func accountsUnderHeading(c *detect.Cursor, i int) {
	if chars.LineBreakAt(c.Text, i) > 0 {
		accountLines(c, i)
	}
}

// changedPasswords reads what chpasswd gets from a pipe, a here-document or cloud-init's list.
func changedPasswords(c *detect.Cursor, i int) {
	if pipedValue(c, i, afterColon); chars.ByteAt(c.Text, i) == ':' || strings.HasPrefix(c.Text[i:], " <<") {
		accountLines(c, i)
	}
}

// typedTwice reads the echo -e "value\nvalue" that a program which asks twice gets from a pipe.
func typedTwice(c *detect.Cursor, i int) {
	text := c.Text
	floor := max(0, i-longestPrompt)
	lead := text[floor:i]
	echo, pipe := max(strings.LastIndex(lead, "echo -e "), strings.LastIndex(lead, "echo -ne "), strings.LastIndex(lead, "printf ")), strings.LastIndex(lead, " | ")
	if echo < 0 || pipe < echo || len(lead)-pipe > len(" | sudo smbpasswd ") {
		return
	}
	quote := strings.IndexAny(lead[echo:pipe], `"'`)
	end := chars.BeforeQuote(text, floor+pipe)
	for start := floor + echo + quote + 1; quote >= 0 && start < end; {
		lineEnd := chars.LineEnd(text[:end], start)
		password.Offer(c, start, lineEnd)
		start = max(lineEnd+1, chars.AfterLineBreak(text, lineEnd))
	}
}

// namedSetting reads the arguments name and value, of which the name may be in quotes.
func namedSetting(c *detect.Cursor, i int) {
	name, next := argumentAt(c.Text, i)
	if meaning := c.Lexicon.MeaningOf(textOf(c.Text, name)); meaning.IsSecret() && chars.ByteAt(c.Text, next) == ' ' {
		value, _ := argumentAt(c.Text, next+1)
		field.Assignment{Meaning: min(meaning, lexicon.Secret)}.Offer(c, value.Start, value.End)
	}
}

// assignedSecrets reads the arguments NAME=value of a command that stores secrets.
func assignedSecrets(c *detect.Cursor, i int) {
	const mostArguments = 8
	for range mostArguments {
		name := chars.Word.End(c.Text, i)
		if name == i || chars.ByteAt(c.Text, name) != '=' {
			return
		}
		offerArgument(c, afterEquals, i, true)
		_, end := argumentAt(c.Text, name+1)
		i = nextArgument(c.Text, end, false)
	}
}

// vaultEntries reads the arguments key=value after the path of vault kv put.
func vaultEntries(c *detect.Cursor, i int) {
	const mostArguments = 8
	text := c.Text
	_, end := argumentAt(text, i)
	for range mostArguments {
		i = nextArgument(text, end, false)
		key, equals := chars.WordAfter(text, i)
		if key == "" || chars.ByteAt(text, equals) != '=' {
			return
		}
		var value chars.Range
		value, end = argumentAt(text, equals+1)
		offerEntry(c, key, value)
	}
}

// offerEntry offers a value in Vault, unless its key only describes a secret.
func offerEntry(c *detect.Cursor, key string, value chars.Range) {
	if meaning, _ := lexicon.Inherited(lexicon.Secret, key); meaning != lexicon.Nothing && chars.ByteAt(c.Text, value.Start) != '@' {
		field.Assignment{Meaning: meaning, IsWeak: true}.Offer(c, value.Start, value.End)
	}
}

// vaultTable reads the keys and values under the heading "Data" of vault kv get, which follows the metadata.
func vaultTable(c *detect.Cursor, i int) {
	const longestMetadata, mostRows = 440, 64
	text := c.Text
	heading := strings.Index(text[i:min(len(text), i+longestMetadata)], "= Data =")
	if heading < 0 {
		return
	}
	line, ok := margin.Around(text, i+heading).Next(text)
	for count := 0; ok && count < mostRows && line.End-line.Start < longestCommand; count++ {
		r := byGap.split(text, line.Range)
		if r.count != 2 || strings.Contains(textOf(text, line.Range), "= Data =") {
			return
		}
		offerEntry(c, textOf(text, r.cells[0]), r.cells[1])
		line, ok = line.Next(text)
	}
}
