package delivery

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

// bulkSetUpErrors come with a 400 but blame the index or the cluster, which an administrator can mend.
var bulkSetUpErrors = []string{"index_closed_exception", "invalid_index_name_exception", "validation_exception"}

// bulk is the Bulk API of OpenSearch: for each event a line with an action, and a line with the document.
type bulk struct{}

func (bulk) split(body []byte) ([]event, error) {
	values, err := jsonValues(body)
	if len(values)%2 != 0 {
		return nil, errors.New("a bulk action has no document")
	}
	var events []event
	for pair := range slices.Chunk(values, 2) {
		events = append(events, event{Action: pair[0], Document: pair[1]})
	}
	return events, err
}

func (bulk) join(events []event) ([]byte, error) {
	var values []json.RawMessage
	for _, e := range events {
		values = append(values, e.Action, e.Document)
	}
	return jsonLines(values...)
}

func (bulk) read(a *answer) {
	if a.fate != taken {
		return
	}
	a.fate = itemised
	for _, item := range gjson.GetBytes(a.body, "items").Array() {
		// An item's one member is named after the action.
		a.items = append(a.items, readBulkItem(item.Get("*")))
	}
}

func readBulkItem(item gjson.Result) answer {
	status, kind := int(item.Get("status").Int()), item.Get("error.type").Str
	a := answer{fate: fateOf(status), status: status, message: item.Get("error").Raw}
	switch {
	case kind == "version_conflict_engine_exception":
		a.fate = taken // The event's id is there already.
	case slices.Contains(bulkSetUpErrors, kind), strings.HasPrefix(item.Get("error.reason").Str, "pipeline with id"):
		a.fate = delayed
	}
	return a
}

// bulkAnswer is the body that gives every one of count events the same status.
func bulkAnswer(count, status int) []byte {
	item := fmt.Sprintf(`{"create":{"status":%d}}`, status)
	return fmt.Appendf(nil, `{"errors":%t,"items":[%s]}`, fateOf(status) != taken, strings.Join(slices.Repeat([]string{item}, count), ","))
}
