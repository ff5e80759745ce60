package lexicon

var korean = Language{
	Cues: []CueWords{{phoneNoun, "전화"}},
}
