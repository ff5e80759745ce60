package lexicon

var thai = Language{
	Names: []Name{
		{Password, "รหัสผ่าน"},
	},
}
