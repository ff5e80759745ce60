package lexicon

var bengali = Language{
	Names: []Name{
		{Password, "পাসওয়ার্ড"},
	},
}
