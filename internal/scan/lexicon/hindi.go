package lexicon

var hindi = Language{
	Names: []Name{
		{Password, "पासवर्ड, कूटशब्द"},
	},
}
