package dialect

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// IDKind is what an id names.
type IDKind uint8

// The kinds of id.
const (
	User IDKind = iota
	Session
	Conversation
	Call
	IDKinds
)

// usualIDKeys are the keys that name each kind whoever sends them, the best first.
var usualIDKeys = [IDKinds][]string{
	User:         {decision.KeyUserID, "enduser.id", "user.name", "user.email", "user.hash", "enduser.pseudo.id"},
	Session:      {decision.KeySessionID},
	Conversation: {decision.KeyConversationID, "conversation.id"},
	Call:         {"gen_ai.tool.call.id", "gen_ai.response.id", decision.KeyCallID},
}

// ID names a person, session, conversation or call. Its Text is empty if nothing does.
type ID struct {
	Text string
	// Key is the attribute that holds the id.
	Key string
	// IsField is set where the id is only a field of that attribute.
	IsField bool
}

// IDs holds an id of each kind.
type IDs [IDKinds]ID

// idPlace is an entry of UserKeys or its like, split at each #.
type idPlace struct {
	kind   IDKind
	key    string
	fields []string
}

func idPlacesOf(d *Dialect) (places []idPlace) {
	for kind, keys := range [IDKinds][]string{User: d.UserKeys, Session: d.SessionKeys, Conversation: d.ConversationKeys, Call: d.CallKeys} {
		for _, key := range keys {
			parts := strings.Split(key, "#")
			places = append(places, idPlace{IDKind(kind), parts[0], parts[1:]})
		}
	}
	return places
}

// HasIDKeys reports whether one of the given dialects has keys of its own for ids.
func (x *Index) HasIDKeys(present Set) bool { return present.overlaps(x.withIDKeys) }

// Identify returns the ids in attrs, each from the best key of the given dialects, else from the usual keys.
func (x *Index) Identify(present Set, attrs pcommon.Map) IDs {
	ids := x.EmitterIDs(present, attrs, false)
	usual := usualIDs(attrs)
	for kind, id := range ids {
		if id.Text == "" || isAnonymous(id.Text) && usual[kind].Text != "" {
			ids[kind] = usual[kind]
		}
	}
	return ids
}

// EmitterIDs is Identify without the usual keys. With fieldsOnly it reads only the
// ids inside other values, which masking may drop, and so must be read before it.
func (x *Index) EmitterIDs(present Set, attrs pcommon.Map, fieldsOnly bool) (ids IDs) {
	for position := range present.intersection(x.withIDKeys).positions {
		for _, place := range x.idPlaces[position] {
			best, isField := &ids[place.kind], len(place.fields) > 0
			if fieldsOnly && !isField || best.Text != "" && !isAnonymous(best.Text) {
				continue
			}
			if text := place.read(attrs); text != "" && (best.Text == "" || !isAnonymous(text)) {
				*best = ID{Text: text, Key: place.key, IsField: isField}
			}
		}
	}
	return ids
}

func (p idPlace) read(attrs pcommon.Map) string {
	v := Attributes{Map: attrs}.Get(p.key)
	for _, field := range p.fields {
		v = v.Field(field)
	}
	switch text := v.id(); text {
	case "None", "null", "undefined", "__REDACTED__":
		return ""
	default:
		return text
	}
}

// usualIDs makes one pass over attrs, since most spans have none of the keys.
func usualIDs(attrs pcommon.Map) (ids IDs) {
	var ranks [IDKinds]int
	for key, v := range attrs.All() {
		if kind, rank := rankOfUsualKey(key); rank > ranks[kind] {
			if text := ValueOf(v).id(); text != "" {
				ids[kind], ranks[kind] = ID{Text: text, Key: key}, rank
			}
		}
	}
	return ids
}

// rankOfUsualKey is higher for a better key, and 0 for any other.
func rankOfUsualKey(key string) (IDKind, int) {
	if !strings.HasSuffix(key, "id") && !strings.HasPrefix(key, "user.") {
		return 0, 0
	}
	for kind, keys := range &usualIDKeys {
		if at := slices.Index(keys, key); at >= 0 {
			return IDKind(kind), len(keys) - at
		}
	}
	return 0, 0
}

// IsUsualIDKey reports whether a key names a person, session, conversation or call whoever sends it.
func IsUsualIDKey(key string) bool {
	_, rank := rankOfUsualKey(key)
	return rank > 0
}

// isAnonymous recognises a marker of masking that has no digest, and so is the same for everybody.
func isAnonymous(text string) bool {
	return strings.HasPrefix(text, "[REDACTED") && strings.Count(text, ":") < 2
}

// id returns a string or a number as text.
func (v Value) id() string {
	if v.holds(pcommon.ValueTypeInt) || v.holds(pcommon.ValueTypeDouble) {
		return v.typed.AsString()
	}
	if _, isNumber := v.Number(); v.form == encoded && isNumber {
		return v.Scalar()
	}
	return v.Text()
}
