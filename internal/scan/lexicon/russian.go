package lexicon

var russian = Language{
	Names: []Name{
		{Password, "пароль"},
		{Secret, "секретный ключ, ключ api, api ключ"},
		{LikelySecret, "токен"},
	},
	Cues: []CueWords{{phoneNoun, "елефон"}},
}
