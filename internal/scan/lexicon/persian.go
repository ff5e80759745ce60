package lexicon

var persian = Language{
	Names: []Name{
		{Password, "رمز عبور, گذرواژه, کلمه عبور, پاس ورڈ"},
	},
}
