package lexicon

var chinese = Language{
	Cues: []CueWords{{phoneNoun, "电话 手机"}},
}
