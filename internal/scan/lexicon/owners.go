package lexicon

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// An owner is the word before "key", "token" or "pass". Names in code are English, whoever writes it.
var (
	// secretOwners make a key or a token a secret.
	secretOwners = chars.NewWordSet(`api access secret private signing encryption master license licence subscription
		auth oauth hmac ssh consumer functions webhook refresh bearer security bot jwt csrf xsrf personal deploy vault
		github gitlab slack npm hf openai anthropic azure mistral cohere stripe
		preshared sas totp otp aes fernet cipher datadog dd sendgrid mailgun twilio discord telegram registry ingest unseal`)
	// labelOwners are the secretOwners that mean the same in prose.
	labelOwners = chars.NewWordSet("api access secret private auth refresh bearer license openai anthropic github gitlab slack stripe wpa wpa2 wifi")
	// tokenOwners make a token a secret, and a key a likely one.
	tokenOwners = chars.NewWordSet("account app application shared admin service session id client")
	// harmlessOwners make it a name, a cursor or a model's token.
	harmlessOwners = chars.NewWordSet(`public publishable pub cache partition idempotency sort primary foreign object routing row
		hash dedup s3 message site next page continuation pagination sync cursor eos bos pad unk sep cls mask stop start
		end max min first last per top special prompt completion input output cancellation resume
		lock change request action starting continue marker paging delta skip checkpoint sequence version update creation creator idempotence
		idempotent after before previous prev forward backward correlation progress fencing consistency batch window purchase etag
		websocket authorized sku customer fingerprint postman`)
	passwordOwners = chars.NewWordSet(`db database smtp mail email ftp ssh redis mysql pg postgres admin root user proxy auth rabbitmq
		mongo mongodb mariadb sql oracle ldap bind imap mqtt amqp wifi login account store keystore key app master sudo become new old default basic`)
	// roundOwners make a pass a round of work, or a ticket.
	roundOwners = chars.NewWordSet(`first second third last next final single multi one two this each per render shadow compiler optimization
		analysis forward backward low high band all tests test fastcgi uwsgi grpc to boarding day season battle`)
)

// IsKindOfPass reports whether "pass" after a word is no password.
func IsKindOfPass(owner string) bool {
	return roundOwners.Has(owner) || owner == "1st" || owner == "2nd" || owner == "3rd" || modalVerbs.Has(owner)
}

var modalVerbs = chars.NewWordSet("may must can should will")

// namesNoSecret recognises the names that end as a secret's does, and hold the name of a Kubernetes Secret,
// AWS's token for idempotence, the id of a .NET assembly, Cosmos DB's position in its log, a library, a code that two users compare, or the commands that sudo runs without a password.
func namesNoSecret(name string) bool {
	name = name[strings.LastIndexByte(name, '.')+1:]
	return strings.HasPrefix(name, "existing") && strings.Contains(name, "Secret") || strings.HasSuffix(name, "FromSecret") || name == "from_secret" || strings.HasSuffix(name, "PullSecret") || strings.HasSuffix(name, "pull-secret") && strings.Contains(name, "image") ||
		strings.EqualFold(name, "clientToken") || name == "--client-token" || name == "NOPASSWD" || name == "auth0" || strings.HasPrefix(name, "libsecret") || name == "short_authentication_string" ||
		strings.EqualFold(name, "x-ms-session-token") || strings.EqualFold(name, "publicKeyToken")
}

// measures end the name of a field whose number is no card or phone.
var measures = chars.NewWordSet(`id ids uid guid uuid key hash checksum crc seq sequence serial nonce seed offset size length len bytes bits count counter total sum
	max min limit time timestamp ts at ns us ms nanos micros millis seconds duration elapsed epoch inode lsn version revision generation cursor position index
	octets packets pkts frames cycles ticks sectors blocks errors drops usec nsec nanoseconds microseconds uptime clock mtime ctime atime
	memory mem capacity ino scn xid txid rowid traceid spanid session sessionid jobid pid fingerprint digest snowflake ord rnd rand random correlator cachebuster vlan vlans flags mask`)

// looseMeasures are also words of prose, people's names or places, so they count only as the name of a field.
var looseMeasures = chars.NewWordSet("id ids key total sum max min len limit time at us ms position")

// units follow a quantity.
var units = chars.NewWordSet(`bytes octets bits packets pkts frames sectors blocks cycles instructions ticks iterations rows ops
	ns ms nsec usec msec nanoseconds microseconds milliseconds seconds hz kb kib`)

// IsUnit reports whether a word after a number makes it a quantity. In capitals, a short one may be a state or a title.
func IsUnit(word string) bool { return units.Has(word) && (len(word) > 2 || chars.Lower.Has(word[0])) }

// IsMeasureAnywhere is IsMeasure for a word that only a space or a table's border divides from the number.
func IsMeasureAnywhere(name string) bool { return IsMeasure(name) && !looseMeasures.Has(name) }

// IsMeasure reports whether a name is that of an id, a size, a count or a time.
func IsMeasure(name string) bool {
	rest, word := chars.LastWord(name)
	if chars.ContainsFold(rest, "card") {
		return false
	}
	// A unit counts anywhere, as in bytes_sent.
	return measures.Has(word) || slices.ContainsFunc(unitsInNames, func(unit string) bool { return chars.ContainsFold(name, unit) })
}

var unitsInNames = []string{"bytes", "octets", "packets", "seconds", "nanos", "units", "cycles", "timestamp", "uuid", "checksum"}

// IsCursor reports whether a name is that of a token which pages through a list.
func IsCursor(name string) bool {
	rest, word := chars.LastWord(name)
	_, owner := chars.LastWord(rest)
	return strings.EqualFold(word, "token") && cursorOwners.Has(owner)
}

var cursorOwners = chars.NewWordSet("next page continuation pagination paging skip sync")
