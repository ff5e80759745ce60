package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// subcommands are words, and the way from their end to a secret.
var subcommands = []struct {
	words string
	read  func(c *detect.Cursor, end int)
}{
	{"ctl add_user ", secondArgument},
	{"ctl change_password ", secondArgument},
	{"ctl authenticate_user ", secondArgument},
	{"cf auth ", secondArgument},
	{"wpa_passphrase ", secondArgument},
	{"admin user add ", argument(3, whole, true)},
	{"reset-admin-password ", argument(1, whole, true)},
	{"set-initial-password ", argument(1, whole, true)},
	{"openssl passwd ", argument(1, whole, false)},
	{"mkpasswd ", argument(1, whole, false)},
	{"mkpasswd -m ", argument(2, whole, false)},
	{"wandb login ", argument(1, stored, false)},
	{"snyk auth ", argument(1, stored, false)},
	{"operator unseal ", argument(1, stored, false)},
	{"sqlplus ", argument(1, afterSlash, false)},
	{"net use", netArguments},
	{" alias set ", endpointKeys},
	{" config host add ", endpointKeys},
	{" /rp ", argument(1, whole, false)},
	{"ConvertTo-SecureString ", secureString},
	{"::add-mask::", argument(1, stored, false)},
	{"config http-basic.", argument(3, whole, true)},
	{"cargo login ", argument(1, stored, false)},
	{"rootpw --plaintext ", argument(1, whole, true)},
	{"addauth digest ", argument(1, afterColon, true)},

	{"user-secrets set ", namedSetting},
	{"config set --secret ", argument(2, stored, true)},
	{" secrets set ", assignedSecrets},
	{"kv put secret", vaultEntries},
	{"kv put -mount=secret ", vaultEntries},
	{"patch secret ", patchedData},

	{"get secret", printed("base64 -d", "base64 --d", "base64 -D", "base64decode")},
	{"get secret", printedData},
	{"= Secret Path =", vaultTable},
	{"kv get secret", vaultTable},
	{"get-secret-value ", printed("SecretString")},
	{"secrets versions access ", printed()},
	{"secret show ", printed("--query value")},
	{"bw get password ", printed()},
	{"get-login-password", printed()},
	{"-field=password ", printed()},
	{"find-generic-password ", printed(" -w")},

	{"sasl_passwd", accountsUnderHeading},
	{"name:password", accountsUnderHeading},
	{"user:password", accountsUnderHeading},
	{"mail:password", accountsUnderHeading},
	{"chpasswd", changedPasswords},
	{"passwd ", typedTwice},
	{"secret create ", storedFromPipe},
	{"secrets create ", storedFromPipe},
	{"secrets versions add ", storedFromPipe},
	{"secret put ", storedFromPipe},
	{"secret set ", storedFromPipe},

	// Scripts leave out the first letter of a prompt, which may be a capital.
	{"*assw", sentAnswer},
	{`"assw`, sentAnswer},
	{"password:", sentAnswer},
	{"Password:", sentAnswer},
	{"password for ", sentAnswer},
	{"Password for ", announcedValue},
	{"following password", announcedValue},

	{"snmp-server community ", argument(1, whole, false)},
	{"-server key ", argument(1, whole, false)},
	{": PSK ", argument(1, whole, true)},
	{"isakmp key ", argument(1, whole, false)},
	{"key-string ", argument(1, whole, false)},
	{" key 7 ", argument(1, whole, false)},
	{"stats auth ", argument(1, afterColon, true)},
	{"sentinel auth-pass ", secondArgument},

	{"sp_password ", func(c *detect.Cursor, end int) { procedureArguments(c, end, 0, 1) }},
	{"SETUSER ", redisUser},
	{"acl setuser ", redisUser},
	{"user default on ", redisUser},
	{"PASS ", mailOrFilePassword},
	{" USING ", db2Password},
}

// A sign is how a subcommand is found: by its first byte, offset bytes before the candidate.
type sign struct {
	index, offset int
	first         byte
}

// One that holds one of field.Words is found by that word, since each literal slows the kernel.
var ownSigns, wordSigns = func() (own, byWord []sign) {
	for i, subcommand := range subcommands {
		if offset := max(field.Words[0].Index(subcommand.words), field.Words[1].Index(subcommand.words)); offset >= 0 {
			byWord = append(byWord, sign{i, offset, subcommand.words[0]})
		} else {
			own = append(own, sign{i, 0, subcommand.words[0]})
		}
	}
	return own, byWord
}()

func subcommandLiterals() (literals []kernel.Literal) {
	for _, s := range ownSigns {
		literals = append(literals, kernel.Exactly(subcommands[s.index].words))
	}
	return literals
}

func visitSubcommand(c *detect.Cursor, at int) { visitSigns(c, ownSigns, at) }

func visitSubcommandsWord(c *detect.Cursor, at int) { visitSigns(c, wordSigns, at) }

func visitSigns(c *detect.Cursor, signs []sign, at int) {
	for _, s := range signs {
		if chars.ByteAt(c.Text, at-s.offset) == s.first {
			readSubcommand(c, s.index, at-s.offset)
		}
	}
}

func readSubcommand(c *detect.Cursor, index, start int) {
	if words := subcommands[index].words; strings.HasPrefix(c.Text[start:], words) {
		subcommands[index].read(c, start+len(words))
	}
}

// argument reads the argument at a place, which counts from 1 and leaves flags out.
func argument(place int, f form, isSure bool) func(*detect.Cursor, int) {
	const mostArguments = 6
	return func(c *detect.Cursor, i int) {
		for count, seen := 0, 0; seen < mostArguments && !chars.OneOf(chars.ByteAt(c.Text, i), "/*&|<>"); seen++ {
			if chars.ByteAt(c.Text, i) != '-' {
				if count++; count == place {
					offerArgument(c, f, i, isSure)
					return
				}
			}
			_, end := argumentAt(c.Text, i)
			if i = chars.Blank.End(c.Text, end); i == end {
				return
			}
		}
	}
}

var secondArgument = argument(2, whole, true)

func storedFromPipe(c *detect.Cursor, end int) { pipedValue(c, end, stored) }

// secureString reads the literal that PowerShell's ConvertTo-SecureString gets from a pipe or after its switches.
func secureString(c *detect.Cursor, i int) {
	const mostSwitches = 3
	text := c.Text
	if lead, isPiped := strings.CutSuffix(text[:i], " | ConvertTo-SecureString "); isPiped {
		floor, closing := max(0, len(lead)-lexicon.LongestName), chars.BeforeQuote(text, len(lead))
		if at := strings.LastIndex(text[floor:max(floor, closing)], lead[closing:]); at >= 0 && closing < len(lead) {
			password.Quoted(c, floor+at)
		}
	}
	for count := 0; count < mostSwitches && chars.ByteAt(text, i) == '-'; count++ {
		i = chars.Blank.End(text, chars.URL64.End(text, i))
	}
	password.Quoted(c, i)
}

// netArguments reads net user and net use, in which the password is any later argument that is no switch or share.
func netArguments(c *detect.Cursor, i int) {
	const mostArguments = 5
	text := c.Text
	if i = chars.Letters.End(text, i); !strings.HasSuffix(text[:i], " use") && !strings.HasSuffix(text[:i], " user") || strings.HasSuffix(text[:i], "-net user") {
		return
	}
	for count := 0; count < mostArguments && chars.Blank.At(text, i); count++ {
		start := chars.Blank.End(text, i)
		if _, i = argumentAt(text, start); chars.OneOf(chars.ByteAt(text, start), "&|") {
			return
		}
		if count > 0 && !chars.OneOf(chars.ByteAt(text, chars.PastQuote(text, start)), `/\`) {
			offerArgument(c, whole, start, count == 1 && chars.HasPrefixFold(text[i:], " /add"))
		}
	}
}
