package lexicon

var polish = Language{
	Names: []Name{
		{Password, "hasło, heslo"},
	},
}
