package lexicon

var vietnamese = Language{
	Names: []Name{
		{Password, "mật khẩu, mat khau"},
	},
}
