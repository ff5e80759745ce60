package lexicon

var korean = Language{
	Names: []Name{
		{Password, "비밀번호, 패스워드, 암호"},
	},
	Cues: []CueWords{{phoneNoun, "전화"}},
}
