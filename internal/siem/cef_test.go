package siem

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"pgregory.net/rapid"
)

var (
	cefLayout    = regexp.MustCompile(`^` + strings.Repeat(`((?:\\[\\|]|[^\\|])*)\|`, 7) + `(.*)$`)
	cefLastField = regexp.MustCompile(`(?:^| )(\w+)=((?:\\[\\=]|[^\\=])*)$`)
	cefEscape    = regexp.MustCompile(`\\(.)`)
	lineBreaking = regexp.MustCompile(`[\x00-\x1f\x7f-\x9f\x{2028}\x{2029}]`)
)

var awkwardPiece = rapid.OneOf(
	rapid.SampledFrom([]string{
		`\`, `=`, `|`, ` `, `\n`, `\=`, " act=allowed", "CEF:0|", "\n", "\r", "\x00", "\x1b", "\x7f",
		"\u0085", "\u2028", "\u2029", "語", "😀", "\xff", "\xe2\x82", "\xc2",
	}),
	rapid.StringN(1, 4, -1),
)

// shortText is within every limit; awkwardText is often over them.
var (
	shortText   = rapid.Map(rapid.SliceOfN(awkwardPiece, 1, 6), func(pieces []string) string { return strings.Join(pieces, "") })
	awkwardText = rapid.Custom(func(t *rapid.T) string {
		return strings.Repeat(shortText.Draw(t, "text"), rapid.SampledFrom([]int{1, 100, 3000}).Draw(t, "times"))
	})
)

type parsedCEF struct {
	header []string
	fields map[string]string
}

// parseCEF reads a line from its end, and fails on a repeated key or an unknown escape.
func parseCEF(t require.TestingT, record plog.LogRecord) parsedCEF {
	line := record.Body().Str()
	require.False(t, lineBreaking.MatchString(line), "%q", line)
	parts := cefLayout.FindStringSubmatch(line)
	require.NotNil(t, parts, line)
	parsed := parsedCEF{fields: map[string]string{}}
	for _, field := range parts[1:8] {
		parsed.header = append(parsed.header, cefEscape.ReplaceAllString(field, "$1"))
	}
	for rest := parts[8]; rest != ""; {
		field := cefLastField.FindStringSubmatch(rest)
		require.NotNil(t, field, rest)
		require.NotContains(t, parsed.fields, field[1])
		parsed.fields[field[1]] = cefEscape.ReplaceAllString(field[2], "$1")
		rest = strings.TrimSuffix(rest, field[0])
	}
	return parsed
}

// freeFields returns what a parser should read for each field that holds span text, had none been cut.
func freeFields(e Event, service string) map[string]string {
	fields := map[string]string{
		"suid": e.User, "sproc": e.AgentID, "sourceServiceName": service, "destinationServiceName": e.Tool,
		"cs1": e.AuditRecordID, "cs3": e.AuditChainHash, "cs5": e.Session, "OtelGuardrailCallId": e.CallID, "cs6": e.Emitter,
		"reason": e.Reason, "msg": e.Evidence, "cs4": strings.Join(e.Rules, ","),
	}
	for key, value := range fields {
		fields[key] = lineBreaking.ReplaceAllString(string([]rune(value)), " ")
	}
	return fields
}

func TestCEFHasEveryFact(t *testing.T) {
	record := write(CEF, fullDenial())
	want := "CEF:0|otel-guardrail|guardrailprocessor|0.1.0|tool_policy|Guardrail blocked: tool_policy|8|" +
		"cnt=1 rt=1790000000250 act=blocked cat=tool_policy suid=u-17 sproc=a-9 sourceServiceName=shop destinationServiceName=refund " +
		"cs1=rec-1 cs1Label=auditRecordId cs2=4bf92f3577b34da6a3ce929d0e0e4736 cs2Label=traceId cs3=9c1e cs3Label=auditChainHash " +
		"cs4=no-refunds,after-hours cs4Label=rules cs5=s-4 cs5Label=sessionId cs6=aumos cs6Label=emitter cn1=2 cn1Label=violationCount " +
		"flexString1=00f067aa0ba902b7 flexString1Label=spanId flexString2=tool_call flexString2Label=stage " +
		"reason=over the limit msg=refund it all externalId=" + eventID
	assert.Equal(t, want, record.Body().Str())
	host, err := os.Hostname()
	require.NoError(t, err)
	assert.Equal(t, map[string]any{"message": want, "hostname": host, "appname": "guardrail", "priority": int64(163)}, record.Attributes().AsRaw())
}

func TestCEFEscapes(t *testing.T) {
	e := bareDenial()
	e.Reason = "a|b\\ act=allowed\r\n\u0085\u2028\x00\xffé"
	assert.Contains(t, write(CEF, e).Body().Str(), ` reason=a|b\\ act\=allowed     �é externalId=`)
}

func TestCEFHeaderTakesAnyVersion(t *testing.T) {
	batch := NewBatch(CEF, "1|2\\=\n"+strings.Repeat("9", 40), now)
	batch.Add("shop", bareDenial())
	assert.Equal(t, "1|2\\= "+strings.Repeat("9", 25), parseCEF(t, firstRecord(batch.Logs())).header[3])
}

func TestCEFTextIsReadBackAsWritten(t *testing.T) {
	plain := parseCEF(t, write(CEF, withText(func() string { return "plain" })))
	rapid.Check(t, func(t *rapid.T) {
		e, service := withText(func() string { return shortText.Draw(t, "field") }), shortText.Draw(t, "service")
		got, want := parseCEF(t, firstRecord(writeLogs(CEF, service, e))), freeFields(e, service)
		for key, value := range plain.fields {
			if _, free := want[key]; !free {
				want[key] = value
			}
		}
		require.Equal(t, plain.header, got.header)
		require.Equal(t, want, got.fields)
	})
}

func TestCEFKeepsItsSizesAndItsFixedFields(t *testing.T) {
	plain := parseCEF(t, write(CEF, withText(func() string { return "plain" })))
	rapid.Check(t, func(t *rapid.T) {
		e, service := withText(func() string { return awkwardText.Draw(t, "field") }), awkwardText.Draw(t, "service")
		record := firstRecord(writeLogs(CEF, service, e))
		require.LessOrEqual(t, len(record.Body().Str()), 7680)
		got, uncut := parseCEF(t, record), freeFields(e, service)
		require.Len(t, got.fields, len(plain.fields))
		for key, value := range got.fields {
			switch whole, free := uncut[key]; {
			case !free:
				require.Equal(t, plain.fields[key], value, key)
			case key == "cs4": // Each rule is cut by itself.
				require.LessOrEqual(t, len(value), 4000)
			default:
				require.LessOrEqual(t, len(value), 1023, key)
				require.True(t, value != "" && strings.HasPrefix(whole, value), key)
			}
		}
	})
}
