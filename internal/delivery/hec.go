package delivery

import (
	"encoding/json"
	"slices"

	"github.com/tidwall/gjson"
)

const hecScheme = "Splunk "

// hecSetUpCodes come with a 400 but blame the token's settings, which an administrator can mend: an
// incorrect index, a missing or invalid channel, and acknowledgements or a token in the query not enabled.
var hecSetUpCodes = []int64{7, 10, 11, 14, 16}

// hec is Splunk's HTTP Event Collector: JSON objects, one after another.
type hec struct{}

func (hec) split(body []byte) ([]event, error) {
	values, err := jsonValues(body)
	events := make([]event, len(values))
	for i, value := range values {
		events[i].HEC = value
	}
	return events, err
}

func (hec) join(events []event) ([]byte, error) {
	values := make([]json.RawMessage, len(events))
	for i, e := range events {
		values[i] = e.HEC
	}
	return jsonLines(values...)
}

func (hec) read(a *answer) {
	if a.fate == refused && slices.Contains(hecSetUpCodes, gjson.GetBytes(a.body, "code").Int()) {
		a.fate = delayed
	}
}
