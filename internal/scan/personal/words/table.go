package words

import (
	"embed"
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/ccojocar/zxcvbn-go/data"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

//go:embed lists/*.txt
var lists embed.FS

const (
	tableBits = 17
	classMask = 1<<classBits - 1
	mixer     = 0x9e3779b97f4a7c15
	// An ending is looked up by its last shortestEnding letters first.
	shortestEnding, longestEnding = 2, 9
)

// vocabulary is a hash table. A slot holds a word's classes, under more bits of its hash.
type vocabulary struct {
	slots [1 << tableBits]uint64
	// endingLengths has, for the last two letters of a word, a bit for the length of each ending that ends in them.
	endingLengths [1 << (shortestEnding * letterBits)]uint16
	hints         hints
}

var (
	known   *vocabulary
	loading sync.Once
)

// Load must be called before words are read.
func Load() { loading.Do(load) }

func load() {
	v := new(vocabulary)
	known = v
	v.addFrequencyLists()
	files, _ := lists.ReadDir("lists")
	var all string
	for _, file := range files {
		list, _ := lists.ReadFile("lists/" + file.Name())
		all += string(list)
	}
	v.addList(all)
	for w := range In(all, 0) {
		if w.Is(Never) && !w.Is(Particle|Month) {
			v.hints.addNever(&w)
		}
	}
	v.addFieldNames()
}

func (v *vocabulary) slot(key uint64) (slot *uint64, mark uint64) {
	hash := (key ^ key>>29) * mixer
	mark = (hash<<tableBits | 1<<63) &^ classMask
	for at := hash >> (64 - tableBits); ; at++ {
		if slot = &v.slots[at%(1<<tableBits)]; *slot == 0 || *slot&^classMask == mark {
			return slot, mark
		}
	}
}

func (v *vocabulary) classOf(key uint64) Class {
	slot, _ := v.slot(key)
	return Class(*slot & classMask)
}

func (v *vocabulary) add(word string, class, without Class) {
	w := Read(word, 0)
	if w.End < len(word) {
		return
	}
	key := w.key()
	if class&endings != 0 {
		key = endingKey(w.tail, w.Letters)
		v.endingLengths[w.tail%uint64(len(v.endingLengths))] |= 1 << w.Letters
	}
	v.hints.add(&w, hintsOf(class))
	slot, mark := v.slot(key)
	*slot = *slot&^uint64(without) | mark | uint64(class)
}

// addFieldNames gives hints to the words of the lexicon, which are cues in prose too.
func (v *vocabulary) addFieldNames() {
	for w := range In("i m am me", 0) {
		// These end "I,", "I'm", "I am" and "call me".
		v.hints.add(&w, LeadsName)
	}
	for name, meaning := range lexicon.PersonalNames() {
		hint := NamesNumber
		if meaning <= lexicon.Person {
			hint = LeadsName
		} else if meaning < lexicon.PostalCode {
			continue
		}
		for w := range In(name+" "+strings.ReplaceAll(name, " ", ""), 0) {
			if !w.Is(Filler) && (hint == NamesNumber || w.End >= len(name)) {
				v.hints.add(&w, hint)
			}
		}
	}
}

// addFrequencyLists relies on their order, most frequent first. A word stands in one list only.
func (v *vocabulary) addFrequencyLists() {
	const all = math.MaxInt
	for _, part := range []struct {
		list     string
		from, to int
		class    Class
	}{
		{"English", 0, 7000, Common},
		{"English", 7000, all, Rare},
		{"MaleNames", 0, all, FirstName},
		{"FemaleNames", 0, 2000, FirstName},
		{"FemaleNames", 2000, all, FirstName | Rare},
		{"Surnames", 0, 1000, Surname | Frequent},
		{"Surnames", 1000, 10000, Surname},
		{"Passwords", 0, all, Wordlike},
	} {
		var file struct{ List []string }
		if err := json.Unmarshal(data.MustAsset("data/"+part.list+".json"), &file); err != nil {
			panic(err)
		}
		for _, word := range file.List[part.from:min(part.to, len(file.List))] {
			v.add(word, part.class, 0)
		}
	}
}

// addList takes the files in the order of their names. Their names overrule the frequency lists, and later words those.
func (v *vocabulary) addList(list string) {
	var class, without Class
	for line := range strings.Lines(list) {
		switch line[0] {
		case '#':
		case '[':
			class, without = classesNamed(strings.Trim(line, "[]\n")), 0
			if class&(FirstName|Surname) != 0 {
				without = Common | Rare | Wordlike
			}
			if class&(Never|Title) != 0 {
				without = FirstName | Surname
			}
		default:
			for word := range strings.FieldsSeq(line) {
				v.add(word, class, without)
			}
		}
	}
}

func classesNamed(header string) (class Class) {
	classes := classNames()
	for name := range strings.FieldsSeq(header) {
		month, _ := strconv.Atoi(strings.TrimPrefix(name, "month-"))
		class |= classes[name] | Class(month)*firstMonth
	}
	return class
}
