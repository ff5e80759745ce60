package lexicon

var russian = Language{
	Cues: []CueWords{{phoneNoun, "елефон"}},
}
