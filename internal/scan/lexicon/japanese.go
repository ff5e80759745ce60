package lexicon

var japanese = Language{
	Cues: []CueWords{{phoneNoun, "電話 携帯"}},
}
