package lexicon

var german = Language{
	Cues: []CueWords{{phoneNoun, "telefon handy"}},
}
